#pragma once

#include <optional>

#include "render/mesh_cache.hpp"

namespace dcel::render {

/// The canvas, in device pixels.
struct Surface {
  int width = 1;
  int height = 1;
  double pixelRatio = 1;
};

/// The shaders for one kind of surface.
struct Programs {
  explicit Programs(const char* surfaceSource);

  Program fill;
  Program line;
  Program dot;
};

/// Draws the fills, edges and dots.
class GraphRenderer {
 public:
  GraphRenderer();

  void draw(const model::Explorer& explorer, const model::Theme& theme, const Surface& surface);

 private:
  Programs flat_;
  std::optional<Programs> round_;  // Compiled on first use.
  MeshCache meshes_;
};

}  // namespace dcel::render
