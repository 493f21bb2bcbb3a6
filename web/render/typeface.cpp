#include "render/typeface.hpp"

#include <algorithm>
#include <utility>

#include "dcel/error.hpp"

namespace dcel::render {

Typeface::Typeface(std::vector<char> file) : file_(std::move(file)) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(file_.data());
  if (file_.size() < 12 || stbtt_GetFontOffsetForIndex(bytes, 0) != 0 || stbtt_InitFont(&font_, bytes, 0) == 0)
    throw Error("startup", "A font of the page is not a TrueType file.");
}

std::optional<Glyph> Typeface::rasterise(unsigned character, float lineHeight, float boost) const {
  const int index = stbtt_FindGlyphIndex(&font_, static_cast<int>(character));
  if (index == 0) return std::nullopt;

  // Two columns for each pixel keep a letter sharp between pixels.
  constexpr int fineness = 2;
  const float scale = stbtt_ScaleForPixelHeight(&font_, lineHeight);
  int left = 0, top = 0, right = 0, bottom = 0, advance = 0;
  stbtt_GetGlyphBitmapBox(&font_, index, fineness * scale, scale, &left, &top, &right, &bottom);
  stbtt_GetGlyphHMetrics(&font_, index, &advance, nullptr);

  Glyph glyph;
  glyph.columns = right - left + fineness - 1;
  glyph.rows = bottom - top;
  glyph.coverage.resize(static_cast<std::size_t>(glyph.columns) * static_cast<std::size_t>(glyph.rows));
  ImVec2 shift;
  stbtt_MakeGlyphBitmapSubpixelPrefilter(&font_, glyph.coverage.data(), glyph.columns, glyph.rows, glyph.columns,
                                         fineness * scale, scale, 0, 0, fineness, 1, &shift.x, &shift.y, index);
  for (std::uint8_t& value : glyph.coverage)
    value = static_cast<std::uint8_t>(std::min(static_cast<float>(value) * boost, 255.0F));
  const auto corner = [&](int x, int y) {
    return ImVec2(static_cast<float>(x) / fineness, static_cast<float>(y)) + shift;
  };
  glyph.min = corner(left, top);
  glyph.max = corner(left + glyph.columns, bottom);
  glyph.advance = scale * static_cast<float>(advance);
  return glyph;
}

}  // namespace dcel::render
