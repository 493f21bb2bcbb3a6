#include "render/fonts.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>

namespace dcel::render {
namespace {

/// In CSS pixels, by style.
constexpr std::array<double, 4> lineHeights{17, 17, 16, 16};

/// Bounds the atlas. Past it the characters are forgotten, and those in use are rasterised again.
constexpr int longestSide = 4096;

}  // namespace

Fonts::Fonts(std::vector<char> regular, std::vector<char> bold, Borrow borrow)
    : regular_(std::move(regular)), bold_(std::move(bold)), borrow_(std::move(borrow)) {}

bool Fonts::update(double pixelRatio) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  const bool wasFull = std::exchange(isFull_, false);
  // If a single frame overfills the largest atlas, another would do no better.
  const bool isHopeless = std::exchange(isNew_, false) && atlas.TexHeight >= longestSide;
  if (pixelRatio == pixelRatio_ && (!wasFull || isHopeless)) return false;
  // Texture coordinates are exact with powers of two.
  const auto sideFor = [](double least) {
    return std::min(ImUpperPowerOfTwo(static_cast<int>(std::ceil(least))), longestSide);
  };
  const int rows = sideFor(pixelRatio == pixelRatio_ ? 2 * atlas.TexHeight : 340 * std::max(pixelRatio, 1.0));
  pixelRatio_ = pixelRatio;
  isNew_ = true;

  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors;
  atlas.TexDesiredWidth = sideFor(512 * std::max(pixelRatio, 1.0));
  const int rowsOfImGui = 66 + static_cast<int>(16 * pixelRatio);
  const int shelves = atlas.AddCustomRectRegular(atlas.TexDesiredWidth - 2, rows - rowsOfImGui);
  // ImGui makes the tab of the first, and falls back on the second.
  static constexpr std::array<ImWchar, 5> atStart{' ', ' ', '?', '?', 0};
  for (std::size_t i = 0; i < fonts_.size(); ++i) {
    std::vector<char>& file = typefaceOf(static_cast<Style>(i)).file();
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 2;
    config.RasterizerMultiply = pixelRatio < 1.5 ? 1.2F : 1.0F;
    const auto height = static_cast<float>(std::round(lineHeights[i] * pixelRatio));
    fonts_[i] = atlas.AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()), height, &config, atStart.data());
  }
  atlas.Build();
  shelves_ = GlyphShelves(atlas, shelves);
  return true;
}

/// With its corners from the top of the line.
std::optional<Glyph> Fonts::glyphOf(Style style, unsigned character) {
  const ImFont& font = *(*this)[style];
  // In a name such as e₁,₂ the subscripts say everything, so they are larger than the font's own.
  const bool isSubscript = character >= u'₀' && character <= u'₉';
  std::optional<Glyph> glyph = typefaceOf(style).rasterise(character, (isSubscript ? 1.3F : 1) * font.FontSize,
                                                           font.ConfigData->RasterizerMultiply);
  if (glyph) {
    const float baseline = font.Ascent - (isSubscript ? static_cast<float>(std::round(pixelRatio_)) : 0);
    glyph->min.y += baseline;
    glyph->max.y += baseline;
  } else if (borrow_ && character >= 0xA0) {
    const auto height = static_cast<int>(font.FontSize);
    Borrowed borrowed = borrow_(character, height);
    const auto width = static_cast<float>(borrowed.width);
    glyph = {borrowed.width, height, std::move(borrowed.coverage), {}, {width, font.FontSize}, width};
  }
  return glyph;
}

// `ImFont::BuildLookupTable` would go through all code points up to this one.
void Fonts::add(Style style, unsigned character) {
  ImFont& font = *(*this)[style];
  ImWchar place = font.IndexLookup[static_cast<int>(font.FallbackChar)];
  if (const std::optional<Glyph> glyph = glyphOf(style, character)) {
    const std::optional<ImVec4> stored = shelves_.store(*glyph);
    isFull_ = isFull_ || !stored;
    const ImVec2 max = stored ? glyph->max : glyph->min;
    const ImVec4 texture = stored.value_or(ImVec4());
    place = static_cast<ImWchar>(font.Glyphs.Size);
    font.AddGlyph(nullptr, character, glyph->min.x, glyph->min.y, max.x, max.y, texture.x, texture.y, texture.z,
                  texture.w, glyph->advance);
    font.FallbackGlyph = font.FindGlyphNoFallback(font.FallbackChar);
  }
  const auto index = static_cast<int>(character);
  font.GrowIndex(index + 1);
  font.IndexLookup[index] = place;
  font.IndexAdvanceX[index] = font.Glyphs[static_cast<int>(place)].AdvanceX;
}

void Fonts::addMissing(Style style, std::string_view text) {
  const ImVector<ImWchar>& places = (*this)[style]->IndexLookup;
  const char* end = text.data() + text.size();
  for (const char* at = text.data(); at < end;) {
    unsigned character = static_cast<unsigned char>(*at);
    at += character < 0x80 ? 1 : ImTextCharFromUtf8(&character, at, end);
    const auto index = static_cast<int>(character);
    if (index >= places.Size || places[index] == static_cast<ImWchar>(-1)) add(style, character);
  }
}

ImVec2 Fonts::measure(Style style, std::string_view text, float wrapWidth) {
  const ImFont& font = *(*this)[style];
  if (text.empty()) return {0, font.FontSize};
  addMissing(style, text);
  return font.CalcTextSizeA(font.FontSize, FLT_MAX, wrapWidth, text.data(), text.data() + text.size());
}

void Fonts::draw(ImDrawList& list, Style style, ImVec2 topLeft, ImU32 colour, std::string_view text, float wrapWidth) {
  if (text.empty()) return;
  addMissing(style, text);
  const ImFont* font = (*this)[style];
  list.AddText(font, font->FontSize, topLeft + ImVec2(0.5F, 0.5F), colour, text.data(), text.data() + text.size(),
               wrapWidth);
}

}  // namespace dcel::render
