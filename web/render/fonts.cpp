#include "render/fonts.hpp"

#include <imgui_internal.h>

#include <cstring>
#include <utility>

namespace dcel::render {
namespace {

/// In CSS pixels, by style.
constexpr std::array<double, 4> lineHeights{17, 17, 16, 16};

/// Bounds the atlas. Past it the borrowed characters are forgotten, and those in use are asked for again.
constexpr std::size_t mostBorrowed = 1500;

}  // namespace

Fonts::Fonts(std::vector<char> regular, std::vector<char> bold, Rasterise rasterise)
    : regular_(std::move(regular)), bold_(std::move(bold)), rasterise_(std::move(rasterise)) {}

bool Fonts::update(double pixelRatio) {
  if (!isStale_ && pixelRatio == pixelRatio_) return false;
  pixelRatio_ = pixelRatio;
  isStale_ = false;

  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors;
  static constexpr std::array<ImWchar, 7> whole{0x20, 0xFF, 0x2000, 0x207F, 0x208A, 0x22FF, 0};
  static constexpr std::array<ImWchar, 11> lean{0x20, 0x7E, u'·', u'·', u'×', u'×', 0x2000, 0x207F, 0x208A, 0x22FF, 0};
  static constexpr std::array<ImWchar, 3> subscripts{0x2080, 0x2089, 0};
  std::vector<std::pair<int, Glyph>> extras;
  for (std::size_t i = 0; i < fonts_.size(); ++i) {
    const auto style = static_cast<Style>(i);
    std::vector<char>& file = style == Style::bold || style == Style::tag ? bold_ : regular_;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 2;
    config.RasterizerMultiply = pixelRatio < 1.5 ? 1.2F : 1.0F;
    const auto height = static_cast<int>(std::lround(lineHeights[i] * pixelRatio));
    fonts_[i] = atlas.AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()), static_cast<float>(height),
                                           &config, hasLatin1_ ? whole.data() : lean.data());
    // In a name such as e₁,₂ the subscripts say everything, so they are larger than the font's own.
    config.MergeMode = true;
    config.GlyphOffset.y = static_cast<float>(-std::round(pixelRatio));
    atlas.AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()), 1.3F * static_cast<float>(height), &config,
                               subscripts.data());
    for (const ImWchar character : borrowed_) {
      Glyph glyph = rasterise_(character, height);
      const int rect =
          atlas.AddCustomRectFontGlyph(fonts_[i], character, glyph.width, height, static_cast<float>(glyph.width));
      extras.emplace_back(rect, std::move(glyph));
    }
  }
  atlas.Build();
  for (const auto& [index, glyph] : extras) {
    const ImFontAtlasCustomRect& rect = *atlas.GetCustomRectByIndex(index);
    for (int row = 0; row < rect.Height; ++row) {
      std::memcpy(atlas.TexPixelsAlpha8 + std::ptrdiff_t{rect.Y + row} * atlas.TexWidth + rect.X,
                  glyph.coverage.data() + std::ptrdiff_t{row} * rect.Width, rect.Width);
    }
  }
  return true;
}

void Fonts::requestCharacters(std::string_view text) {
  const char* end = text.data() + text.size();
  for (const char* at = text.data(); at < end;) {
    unsigned character = 0;
    at += ImTextCharFromUtf8(&character, at, end);
    if (character < 0xA0 || fonts_[0]->FindGlyphNoFallback(character) != nullptr || borrowed_.contains(character))
      continue;
    if (character <= 0xFF && (isStale_ || !hasLatin1_)) {
      hasLatin1_ = isStale_ = true;
      continue;
    }
    if (borrowed_.size() >= mostBorrowed) {
      if (isStale_) return;
      borrowed_.clear();
    }
    borrowed_.insert(character);
    isStale_ = true;
  }
}

ImVec2 Fonts::measure(Style style, std::string_view text, float wrapWidth) {
  const ImFont& font = *(*this)[style];
  if (text.empty()) return {0, font.FontSize};
  return font.CalcTextSizeA(font.FontSize, FLT_MAX, wrapWidth, text.data(), text.data() + text.size());
}

void Fonts::draw(ImDrawList& list, Style style, ImVec2 topLeft, ImU32 colour, std::string_view text, float wrapWidth) {
  if (text.empty()) return;
  requestCharacters(text);
  const ImFont* font = (*this)[style];
  list.AddText(font, font->FontSize, topLeft + ImVec2(0.5F, 0.5F), colour, text.data(), text.data() + text.size(),
               wrapWidth);
}

}  // namespace dcel::render
