#pragma once

#include <emscripten/val.h>

#include <memory>
#include <new>

#include "dcel/error.hpp"
#include "dcel/io/drawing.hpp"

namespace dcel::bindings {

/// JavaScript's hold on a subdivision. The page can hold the same one.
struct Handle {
  std::shared_ptr<const Loaded> loaded;
};

emscripten::val refusal(const char* code, const std::string& message);

/// `{value}` or `{code, message}`. A C++ exception would reach JavaScript as an opaque object.
template <class Action>
emscripten::val attempt(Action action) {
  try {
    emscripten::val result = emscripten::val::object();
    result.set("value", action());
    return result;
  } catch (const Error& error) {
    return refusal(error.code(), error.what());
  } catch (const std::bad_alloc&) {
    return refusal("memory", "There is not enough memory for this graph.");
  } catch (const std::length_error&) {
    return refusal("memory", "There is not enough memory for this graph.");
  }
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
