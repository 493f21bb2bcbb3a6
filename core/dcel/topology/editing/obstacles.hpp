#pragma once

#include <span>
#include <string>

#include "dcel/error.hpp"
#include "dcel/topology/embedding.hpp"
#include "dcel/topology/subdivision.hpp"

// The geometric preconditions of the edits. All are exact.

namespace dcel {

/// An edit that cannot be made, with the record that is in its way, if one is.
class Refusal : public Error {
 public:
  explicit Refusal(const std::string& message, Vertex blockingVertex = {}, Edge blockingEdge = {})
      : Error("refused", message), vertex(blockingVertex), edge(blockingEdge) {}

  Vertex vertex;
  Edge edge;
};

/// "v1–v3", or "v1–∞".
std::string endsOf(const Subdivision& s, Edge e);

/// An edge that does not exist yet, or is about to change. An end is none if it is far or a new vertex.
struct Proposal {
  Stretch stretch;
  Vertex from;
  Vertex to;
  bool isNew = true;
};

/// Throws a Refusal that starts with `attempt` if the edge would touch anything round or in `f` but its own ends.
/// O(face size).
void requireClear(const Subdivision& s, Face f, const Proposal& proposal, const std::string& attempt, Edge except = {});

/// For edges whose geometry has changed under the same pointers: throws a Refusal unless those are still the right
/// ones. Looks at the faces beside them only. O(edges × face sizes), and O(cycle) for each hole of those faces.
void requireStillPlane(const Subdivision& s, std::span<const Halfedge> changed, const std::string& attempt);

}  // namespace dcel
