#pragma once

#include <string>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// JSON that loads back with the same ids, names, attributes and exact coordinates. O(n).
/// Precondition: the ids are as the builder gave them.
std::string writeDocument(const Subdivision& s, bool yPointsDown = false);

/// The attributes as a JSON object.
std::string writeAttributes(const Label& label);

}  // namespace dcel
