#include "dcel/algorithms/covering.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

/// A depth-first tour of the faces, from the outer face and back, as the half-edges that it steps onto.
struct Tour {
  struct Step {
    Halfedge onto;
    bool isFirstVisit;
  };
  std::vector<Step> steps;

  explicit Tour(const Subdivision& s) {
    std::vector<bool> visited(s.faceBound());
    std::vector<Step> pending;
    const auto enter = [&](Face f) {
      visited[f.index] = true;
      s.forEachHalfedgeOf(f, [&](Halfedge h) { pending.push_back({Subdivision::twin(h), true}); });
    };
    const auto faces = s.faces();
    enter(*std::find_if(faces.begin(), faces.end(), [&](Face f) { return !isBounded(s, f); }));
    while (!pending.empty()) {
      const Step step = pending.back();
      pending.pop_back();
      if (step.isFirstVisit && visited[s.face(step.onto).index]) continue;
      steps.push_back(step);
      if (!step.isFirstVisit) continue;
      pending.push_back({Subdivision::twin(step.onto), false});
      enter(s.face(step.onto));
    }
  }
};

}  // namespace

std::vector<Index> smallestCovers(const Subdivision& s, std::span<const RingEdge> ringEdges,
                                  std::span<const Index> featureOfPolygon) {
  std::vector<Index> covers(s.faceBound(), noIndex);
  if (featureOfPolygon.empty()) return covers;
  const Index featureCount = *std::max_element(featureOfPolygon.begin(), featureOfPolygon.end()) + 1;
  const Groups ringsAlong(s.edgeBound(), sizeOf(ringEdges), [&](Index i) { return ringEdges[i].edge.index; });
  const Tour tour(s);

  std::vector<bool> isInside(featureOfPolygon.size());
  std::vector<Index> depth(featureCount);  // How many of the feature's polygons the tour is in.
  const auto travel = [&](auto enterFeature, auto leaveFeature, auto visitFace) {
    for (const auto [onto, isFirstVisit] : tour.steps) {
      for (const Index ring : ringsAlong[edgeOf(onto).index]) {
        const Index polygon = ringEdges[ring].polygon;
        const Index feature = featureOfPolygon[polygon];
        isInside[polygon].flip();
        if (isInside[polygon] && depth[feature]++ == 0) enterFeature(feature);
        if (!isInside[polygon] && --depth[feature] == 0) leaveFeature(feature);
      }
      if (isFirstVisit && isBounded(s, s.face(onto))) visitFace(s.face(onto));
    }
  };

  // A feature's area is what the tour passes while inside it. Unlike the area of its rings, that is right for
  // polygons that overlap or cross themselves.
  std::vector<double> areas(featureCount);
  std::vector<double> passedOnEntry(featureCount);
  double passed = 0;
  travel([&](Index feature) { passedOnEntry[feature] = passed; },
         [&](Index feature) { areas[feature] += passed - passedOnEntry[feature]; },
         [&](Face f) { passed += area(s, f); });

  std::set<std::pair<double, Index>> around;
  travel([&](Index feature) { around.emplace(areas[feature], feature); },
         [&](Index feature) {
           around.erase({areas[feature], feature});
         },
         [&](Face f) { covers[f.index] = around.empty() ? noIndex : around.begin()->second; });
  return covers;
}

}  // namespace dcel
