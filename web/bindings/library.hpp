#pragma once

#include <emscripten/bind.h>

#include <memory>

#include "dcel/error.hpp"
#include "dcel/io/document.hpp"

namespace dcel::bindings {

/// JavaScript's hold on a subdivision. The page can hold the same one.
struct Handle {
  std::shared_ptr<Document> document;

  static Handle of(Loaded loaded) { return {std::make_shared<Document>(std::move(loaded))}; }
  const Loaded& loaded() const { return document->loaded(); }
};

/// A Uint32Array of the numbers that start there.
emscripten::val copyOut(const void* ids, std::size_t count);

template <class Range>
emscripten::val copyOut(const Range& ids) {
  static_assert(sizeof(*ids.data()) == sizeof(Index));
  return copyOut(ids.data(), ids.size());
}

template <class IdType, class Step>
emscripten::val copyOut(const Orbit<IdType, Step>& ids) {
  return copyOut(collect(ids));
}

/// Calls `action` with the id of the kind whose letter is given. A half-edge stands for its edge.
template <class Action>
auto withId(char letter, Index index, Action action) {
  if (letter == 'v') return action(Vertex(index));
  if (letter == 'f') return action(Face(index));
  return action(edgeOf(Halfedge(index)));
}

/// Adds the functions of editing.cpp.
void bindEdits(const emscripten::class_<Handle>& handle);
/// And those of location.cpp.
void bindLocation(const emscripten::class_<Handle>& handle);

/// Precondition: an exception is being handled. One that is no refusal goes on.
emscripten::val refusalOfCurrentException();

/// `{value}` or `{code, message}`. A C++ exception would reach JavaScript as an opaque object.
template <class Action>
emscripten::val attempt(Action action) {
  try {
    emscripten::val result = emscripten::val::object();
    result.set("value", action());
    return result;
  } catch (...) {
    return refusalOfCurrentException();
  }
}

/// For commands with no result.
template <class Command>
emscripten::val run(Command command) {
  return attempt([&] {
    command();
    return true;
  });
}

/// Copies a typed array whose elements are `Scalar` into items that are made of those.
template <class Item, class Scalar = Item>
std::vector<Item> copyIn(const emscripten::val& array) {
  const auto length = array["length"].as<std::size_t>();
  const std::size_t bytes = length * sizeof(Scalar);
  std::vector<Item> items(bytes / sizeof(Item));
  emscripten::val(emscripten::typed_memory_view(length, reinterpret_cast<Scalar*>(items.data())))
      .call<void>("set", array);
  return items;
}

}  // namespace dcel::bindings
