#pragma once

#include <imgui.h>
#include <imstb_truetype.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace dcel::render {

/// The picture of one character. Lengths are in device pixels.
struct Glyph {
  int columns = 0;
  int rows = 0;
  std::vector<std::uint8_t> coverage;
  /// The corners of the picture, from the pen on the baseline.
  ImVec2 min, max;
  float advance = 0;
};

/// A TrueType file.
class Typeface {
 public:
  explicit Typeface(std::vector<char> file);
  Typeface(Typeface&&) = default;

  std::vector<char>& file() { return file_; }

  /// Nothing if the file lacks it. `boost` multiplies the coverage.
  std::optional<Glyph> rasterise(unsigned character, float lineHeight, float boost) const;

 private:
  std::vector<char> file_;
  /// Points into the file.
  stbtt_fontinfo font_{};
};

}  // namespace dcel::render
