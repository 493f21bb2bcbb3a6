#pragma once

#include <imgui.h>

#include <optional>

#include "render/typeface.hpp"

namespace dcel::render {

/// A part of ImGui's atlas that is filled later, from left to right and shelf by shelf.
class GlyphShelves {
 public:
  /// Rows of the atlas.
  struct Band {
    int top = 0;
    int bottom = 0;
  };

  GlyphShelves() = default;
  /// Precondition: the atlas is built, and has this custom rectangle.
  GlyphShelves(ImFontAtlas& atlas, int rectangle);

  /// Gives the texture coordinates of two corners, or nothing if there is no room.
  std::optional<ImVec4> store(const Glyph& glyph);

  /// What has changed since the last call.
  Band takeChanges();

 private:
  ImFontAtlas* atlas_ = nullptr;
  ImFontAtlasCustomRect area_;
  /// The next place, and the foot of its shelf, in the area.
  int x_ = 0;
  int y_ = 0;
  int foot_ = 0;
  std::optional<int> firstChangedRow_;
};

}  // namespace dcel::render
