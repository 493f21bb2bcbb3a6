#pragma once

#include <memory>

#include "model/meshes/mesh.hpp"
#include "render/gl.hpp"

namespace dcel::render {

/// A mesh on the GPU.
class MeshBuffers : Unique {
 public:
  explicit MeshBuffers(model::Mesh mesh);
  ~MeshBuffers();

  /// Hides the items of these records, and from now on draws `changed` with the rest, in place of an earlier one.
  void replace(const Region& records, model::Mesh changed);

  void drawFills(bool withBackdrop) const;
  void drawLines() const;
  void drawDots() const;

  QuadItems sideLines;
  QuadItems sites;

 private:
  QuadItems lines_;
  QuadItems dots_;
  model::Mesh::Runs runs_;
  std::unique_ptr<MeshBuffers> changed_;
  GLuint fillArray_ = 0;
  GLuint fillBuffer_ = 0;
  GLsizei fillVertices_;
  GLsizei backdrop_;
};

}  // namespace dcel::render
