#pragma once

#include "model/demos/demo.hpp"

namespace dcel::model {

/// Which nodes of a search DAG stand out.
struct DagMarks {
  std::vector<Index> path;  // From the root on.
  Index firstNew = noIndex;
  std::vector<Index> doomed = {};
  Index pointedAt = noIndex;
};

/// A leaf is "t" and its number; a test is named after its vertex or half-edge.
std::string nameOfNode(const TrapezoidalMap& map, Index node, const Notation& n);

/// The DAG in layers, each node below all its parents. Of a large one, only the path and where it does not go.
/// The items are the nodes.
Diagram drawDag(const TrapezoidalMap& map, const DagMarks& marks, const Box& box, const Notation& n, const Theme& theme,
                const MeasureText& measure);

}  // namespace dcel::model
