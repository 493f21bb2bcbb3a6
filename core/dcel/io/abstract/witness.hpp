#pragma once

#include <functional>

#include "dcel/planarity/planarity.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// The ends of the paths: all five of K5, or the three on one side of K3,3 and then the others. None if the paths are
/// no such subdivision.
std::vector<Index> branchVertices(const Witness& witness);

/// As in "K3,3 between a, b, c and x, y, z" or "a subdivision of K5 on a, b, c, d, e". Precondition: it is one.
std::string describeWitness(const Witness& witness, const std::function<std::string(Index)>& nameOf);
/// With the names of the vertices, or else their ids.
std::string describeWitness(const Witness& witness, const Subdivision& s);

}  // namespace dcel
