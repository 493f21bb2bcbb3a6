#pragma once

#include <GLES3/gl3.h>

#include <array>
#include <map>
#include <span>
#include <string_view>

#include "dcel/geometry/point.hpp"
#include "dcel/geometry/point3.hpp"
#include "model/theme.hpp"

// Owners of WebGL objects. They belong to one context, and go when it is lost.
namespace dcel::render {

struct Unique {
  Unique() = default;
  Unique(const Unique&) = delete;
  Unique& operator=(const Unique&) = delete;
};

class Program : Unique {
 public:
  /// `surfaceSource` defines `spotOf` for the vertex shader. Does not wait for the compiler.
  Program(const char* surfaceSource, const char* vertexSource, const char* fragmentSource);
  ~Program();

  /// Throws an Error with the compiler's log.
  void use();

  // For the program in use. Precondition: `name` is a literal.
  void set(const char* name, double value) { glUniform1f(location(name), static_cast<float>(value)); }
  void set(const char* name, Point p) { glUniform2f(location(name), static_cast<float>(p.x), static_cast<float>(p.y)); }
  void set(const char* name, const Point3& p) {
    glUniform3f(location(name), static_cast<float>(p.x), static_cast<float>(p.y), static_cast<float>(p.z));
  }
  void setId(const char* name, Index id) { glUniform1ui(location(name), id); }
  void setColours(const char* name, std::span<const model::Rgb> colours);
  void setColour(const char* name, model::Rgb colour) { setColours(name, {&colour, 1}); }

 private:
  void requireLinked() const;
  GLint location(const char* name);

  GLuint id_;
  std::array<GLuint, 2> stages_;
  bool isChecked_ = false;
  std::map<std::string_view, GLint> locations_;
};

/// Items of four floats each, in a texture, for shaders that make a quad of each.
class QuadItems : Unique {
 public:
  template <class Item>
  explicit QuadItems(const std::vector<Item>& items) : QuadItems(items.data(), static_cast<GLsizei>(items.size())) {
    static_assert(sizeof(Item) == 4 * sizeof(float));
  }
  ~QuadItems() { glDeleteTextures(1, &texture_); }

  void draw() const;
  /// From now on these draw nothing.
  void hide(GLsizei first, GLsizei count);

 private:
  QuadItems(const void* items, GLsizei count);

  GLuint texture_ = 0;
  GLsizei count_;
  GLsizei width_ = 1;
};

/// Red, green and blue from 0 to 1.
std::array<float, 3> channelsOf(model::Rgb colour);

}  // namespace dcel::render
