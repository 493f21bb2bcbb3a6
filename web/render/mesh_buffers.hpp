#pragma once

#include "model/meshes/mesh.hpp"
#include "render/gl.hpp"

namespace dcel::render {

/// A mesh on the GPU.
class MeshBuffers : Unique {
 public:
  explicit MeshBuffers(const model::Mesh& mesh);
  ~MeshBuffers();

  void drawFills(bool withBackdrop) const;

  QuadItems lines;
  QuadItems sideLines;
  QuadItems dots;
  QuadItems sites;

 private:
  GLuint fillArray_ = 0;
  GLuint fillBuffer_ = 0;
  GLsizei fillVertices_;
  GLsizei backdrop_;
};

}  // namespace dcel::render
