#pragma once

#include <imgui.h>

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "model/theme.hpp"
#include "render/glyph_shelves.hpp"

namespace dcel::render {

enum class Style : std::uint8_t { body, bold, label, tag };

inline ImU32 toImGui(model::Rgb colour, double opacity = 1) {
  return IM_COL32((colour >> 16U) & 0xFFU, (colour >> 8U) & 0xFFU, colour & 0xFFU, std::lround(opacity * 255));
}

/// The font atlas, for the device's pixels. A character is rasterised when it is first measured or drawn, so all text
/// goes through here, and never through a format string.
class Fonts {
 public:
  /// A character that the bundled font lacks, as the browser draws it: `width` × line height values of coverage.
  struct Borrowed {
    int width = 0;
    std::vector<std::uint8_t> coverage;
  };
  using Borrow = std::function<Borrowed(unsigned codePoint, int lineHeight)>;

  /// Without `borrow`, such a character is a question mark.
  Fonts(std::vector<char> regular, std::vector<char> bold, Borrow borrow);

  /// Call between frames. Starts a new atlas if this one is full or the ratio has changed, and says whether it did.
  bool update(double pixelRatio);

  /// A character has found no room, and shows only after the next update.
  bool isFull() const { return isFull_; }
  GlyphShelves::Band takeChanges() { return shelves_.takeChanges(); }
  /// 0 before the first update.
  double pixelRatio() const { return pixelRatio_; }

  ImFont* operator[](Style style) const { return fonts_[static_cast<std::size_t>(style)]; }

  // In device pixels.
  ImVec2 measure(Style style, std::string_view text, float wrapWidth = 0);
  void draw(ImDrawList& list, Style style, ImVec2 topLeft, ImU32 colour, std::string_view text, float wrapWidth = 0);

 private:
  Typeface& typefaceOf(Style style) { return style == Style::bold || style == Style::tag ? bold_ : regular_; }
  std::optional<Glyph> glyphOf(Style style, unsigned character);
  void add(Style style, unsigned character);
  void addMissing(Style style, std::string_view text);

  Typeface regular_;
  Typeface bold_;
  Borrow borrow_;
  std::array<ImFont*, 4> fonts_{};
  GlyphShelves shelves_;
  double pixelRatio_ = 0;
  bool isFull_ = false;
  /// The last update started this atlas.
  bool isNew_ = false;
};

}  // namespace dcel::render
