#pragma once

#include "dcel/io/document.hpp"
#include "model/scene.hpp"

// How a worker hands a graph to the page with all the work of opening it done. The bytes are memory as it lies, so only
// the same program can read them.

namespace dcel::model {

struct Parcel {
  std::shared_ptr<Document> document;
  std::unique_ptr<Scene> scene;
};

std::vector<char> packParcel(const std::shared_ptr<Document>& document);

/// O(n), and mostly plain copies.
Parcel unpackParcel(std::span<const char> bytes);

}  // namespace dcel::model
