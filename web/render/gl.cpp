#include "render/gl.hpp"

#include <emscripten/html5_webgl.h>

#include "dcel/error.hpp"
#include "shaders.hpp"

namespace dcel::render {
namespace {

GLuint compile(GLenum stage, const char* shared, const char* surface, const char* source) {
  const std::array parts{"#version 300 es\nprecision highp float;\nprecision highp int;\n", shared, surface, source};
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, parts.size(), parts.data(), nullptr);
  glCompileShader(shader);
  return shader;
}

}  // namespace

Program::Program(const char* surfaceSource, const char* vertexSource, const char* fragmentSource)
    : id_(glCreateProgram()),
      stages_{compile(GL_VERTEX_SHADER, shaders::view_glsl, surfaceSource, vertexSource),
              compile(GL_FRAGMENT_SHADER, "", "", fragmentSource)} {
  for (const GLuint stage : stages_) glAttachShader(id_, stage);
  glLinkProgram(id_);
}

Program::~Program() {
  glDeleteProgram(id_);
  for (const GLuint stage : stages_) glDeleteShader(stage);
}

void Program::requireLinked() const {
  GLint isLinked = 0;
  glGetProgramiv(id_, GL_LINK_STATUS, &isLinked);
  if (isLinked != 0 || emscripten_is_webgl_context_lost(emscripten_webgl_get_current_context()) != 0) return;
  std::array<std::array<char, 512>, 3> logs{};
  glGetShaderInfoLog(stages_[0], logs[0].size(), nullptr, logs[0].data());
  glGetShaderInfoLog(stages_[1], logs[1].size(), nullptr, logs[1].data());
  glGetProgramInfoLog(id_, logs[2].size(), nullptr, logs[2].data());
  throw Error("graphics", concat("A shader did not compile: ", logs[0].data(), logs[1].data(), logs[2].data()));
}

void Program::use() {
  if (!isChecked_) requireLinked();
  isChecked_ = true;
  glUseProgram(id_);
}

GLint Program::location(const char* name) {
  const auto [entry, isNew] = locations_.try_emplace(name);
  if (isNew) entry->second = glGetUniformLocation(id_, name);
  return entry->second;
}

void Program::setColours(const char* name, std::span<const model::Rgb> colours) {
  std::vector<std::array<float, 3>> channels;
  for (const model::Rgb colour : colours) channels.push_back(channelsOf(colour));
  glUniform3fv(location(name), static_cast<GLsizei>(colours.size()), channels[0].data());
}

QuadItems::QuadItems(const void* items, GLsizei count) : count_(count) {
  // Every WebGL2 has 2,048, and asking for the limit waits for the GPU.
  GLint widest = 2048;
  if (count > 2048 * 2047) glGetIntegerv(GL_MAX_TEXTURE_SIZE, &widest);
  const GLsizei width = width_ = std::clamp(count, 1, std::clamp(widest, 2048, 4096));
  const GLsizei fullRows = count / width;
  glGenTextures(1, &texture_);
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA32F, width, fullRows + 1);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  if (fullRows > 0) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, fullRows, GL_RGBA, GL_FLOAT, items);
  if (const GLsizei rest = count % width; rest > 0) {
    const auto* lastRow = static_cast<const std::array<float, 4>*>(items) + (count - rest);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, fullRows, rest, 1, GL_RGBA, GL_FLOAT, lastRow);
  }
}

void QuadItems::hide(GLsizei first, GLsizei count) {
  // Outside every mesh, which view.glsl tests for.
  constexpr std::array<float, 4> hidden{4, 0, 0, 0};
  glBindTexture(GL_TEXTURE_2D, texture_);
  for (GLsizei item = first; item < first + count; ++item)
    glTexSubImage2D(GL_TEXTURE_2D, 0, item % width_, item / width_, 1, 1, GL_RGBA, GL_FLOAT, hidden.data());
}

void QuadItems::draw() const {
  if (count_ == 0) return;
  glBindTexture(GL_TEXTURE_2D, texture_);
  glDrawArrays(GL_TRIANGLES, 0, 6 * count_);
}

std::array<float, 3> channelsOf(model::Rgb colour) {
  const auto channel = [&](unsigned shift) { return static_cast<float>((colour >> shift) & 0xFFU) / 255; };
  return {channel(16), channel(8), channel(0)};
}

}  // namespace dcel::render
