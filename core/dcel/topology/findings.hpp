#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "dcel/text.hpp"
#include "dcel/topology/checker.hpp"

// Shared by the two halves of the checker.
namespace dcel::checking {

class Findings {
 public:
  /// The parts make up the message. The ids among them are the records involved.
  template <class... Parts>
  void report(Rule rule, const Parts&... parts) {
    violations.push_back({rule, concat(parts...), {}, {}, {}});
    (involve(parts), ...);
  }

  // These add a record to the latest violation.
  void involve(Vertex v) { addOnce(violations.back().vertices, v); }
  void involve(Halfedge h) { addOnce(violations.back().halfedges, h); }
  void involve(Face f) { addOnce(violations.back().faces, f); }

  std::vector<Violation> violations;

 private:
  template <class Other>
  void involve(const Other& /*text*/) {}

  template <class IdType>
  static void addOnce(std::vector<IdType>& ids, IdType id) {
    if (id && std::find(ids.begin(), ids.end(), id) == ids.end()) ids.push_back(id);
  }
};

/// The cycles of `next` that close.
struct Cycles {
  std::vector<Halfedge> starts;
  std::vector<Index> of;  // By half-edge: a position in `starts`, or `noIndex` if it lies on no cycle.

  bool closes(Halfedge h) const { return h.index < of.size() && of[h.index] != noIndex; }
};

/// The rules that read coordinates. Precondition: every `origin` exists.
void checkGeometry(const Subdivision& s, const Cycles& cycles, Findings& findings);

}  // namespace dcel::checking
