#include "render/glyph_shelves.hpp"

#include <algorithm>
#include <utility>

namespace dcel::render {

GlyphShelves::GlyphShelves(ImFontAtlas& atlas, int rectangle)
    : atlas_(&atlas), area_(*atlas.GetCustomRectByIndex(rectangle)) {}

std::optional<ImVec4> GlyphShelves::store(const Glyph& glyph) {
  // Filtering reads one texel past a glyph, so one stays empty all round it.
  const int width = glyph.columns + 1;
  const int height = glyph.rows + 1;
  if (x_ + width >= area_.Width) {
    x_ = 0;
    y_ = foot_;
  }
  if (width >= area_.Width || y_ + height >= area_.Height) return std::nullopt;

  const int left = area_.X + x_ + 1;
  const int top = area_.Y + y_ + 1;
  for (std::ptrdiff_t row = 0; row < glyph.rows; ++row) {
    std::copy_n(glyph.coverage.data() + row * glyph.columns, glyph.columns,
                atlas_->TexPixelsAlpha8 + (top + row) * atlas_->TexWidth + left);
  }
  x_ += width;
  foot_ = std::max(foot_, y_ + height);
  if (!firstChangedRow_) firstChangedRow_ = top;
  const ImVec2 min = ImVec2(static_cast<float>(left), static_cast<float>(top)) * atlas_->TexUvScale;
  const ImVec2 max =
      ImVec2(static_cast<float>(left + glyph.columns), static_cast<float>(top + glyph.rows)) * atlas_->TexUvScale;
  return ImVec4(min.x, min.y, max.x, max.y);
}

GlyphShelves::Band GlyphShelves::takeChanges() {
  const int bottom = area_.Y + foot_;
  return {std::exchange(firstChangedRow_, std::nullopt).value_or(bottom), bottom};
}

}  // namespace dcel::render
