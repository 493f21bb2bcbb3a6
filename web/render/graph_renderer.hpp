#pragma once

#include <optional>

#include "model/explorer.hpp"
#include "model/mesh.hpp"
#include "render/gl.hpp"

namespace dcel::render {

/// The canvas, in device pixels.
struct Surface {
  int width = 1;
  int height = 1;
  double pixelRatio = 1;
};

/// Draws the fills, edges and dots in three calls, from buffers uploaded once for each graph.
///
/// Zoomed in too far for single precision, it draws a second mesh of the surroundings of the view.
class GraphRenderer {
 public:
  GraphRenderer();

  void draw(const model::Explorer& explorer, const model::Theme& theme, const Surface& surface);

 private:
  class Buffers : Unique {
   public:
    Buffers(const model::Mesh& mesh, model::Patch covered);
    ~Buffers();

    void drawFills() const;

    model::Patch patch;
    QuadItems lines;
    QuadItems dots;

   private:
    GLuint fillArray_ = 0;
    GLuint fillBuffer_ = 0;
    GLsizei fillVertices_;
  };

  const Buffers& buffersFor(const model::Explorer& explorer);

  Program fillProgram_;
  Program lineProgram_;
  Program dotProgram_;
  Index generation_ = noIndex;
  std::optional<Buffers> whole_;
  std::optional<Buffers> closeUp_;
};

}  // namespace dcel::render
