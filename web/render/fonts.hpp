#pragma once

#include <imgui.h>

#include <array>
#include <cstdint>
#include <functional>
#include <set>
#include <string_view>
#include <vector>

#include "model/theme.hpp"

namespace dcel::render {

enum class Style : std::uint8_t { body, bold, label, tag };

inline ImU32 toImGui(model::Rgb colour, double opacity = 1) {
  return IM_COL32((colour >> 16U) & 0xFFU, (colour >> 8U) & 0xFFU, colour & 0xFFU, std::lround(opacity * 255));
}

/// The font atlas, rasterised for the device's pixels. All text goes through here, never through a format string.
class Fonts {
 public:
  /// A character that the bundled font lacks, as the browser draws it: `width` × line height values of coverage.
  struct Glyph {
    int width = 0;
    std::vector<std::uint8_t> coverage;
  };
  using Rasterise = std::function<Glyph(unsigned codePoint, int lineHeight)>;

  Fonts(std::vector<char> regular, std::vector<char> bold, Rasterise rasterise);

  /// Leaves most of Latin-1 out of the atlas until a text is drawn with it, which shortens the first update.
  void deferLatin1() { hasLatin1_ = false; }

  /// Call between frames. Rebuilds the atlas if it is stale or the ratio has changed, and says whether it did.
  bool update(double pixelRatio);

  /// Text has been drawn whose characters the atlas lacks.
  bool isStale() const { return isStale_; }
  /// 0 before the first update.
  double pixelRatio() const { return pixelRatio_; }

  ImFont* operator[](Style style) const { return fonts_[static_cast<std::size_t>(style)]; }

  // In device pixels.
  ImVec2 measure(Style style, std::string_view text, float wrapWidth = 0);
  void draw(ImDrawList& list, Style style, ImVec2 topLeft, ImU32 colour, std::string_view text, float wrapWidth = 0);

 private:
  void requestCharacters(std::string_view text);

  std::vector<char> regular_;
  std::vector<char> bold_;
  Rasterise rasterise_;
  std::array<ImFont*, 4> fonts_{};
  std::set<ImWchar> borrowed_;
  double pixelRatio_ = 0;
  bool hasLatin1_ = true;
  bool isStale_ = true;
};

}  // namespace dcel::render
