#include "model/demos/locating.hpp"

#include "dcel/choice.hpp"
#include "dcel/topology/editing/editor.hpp"
#include "model/intent.hpp"

namespace dcel::model {
namespace {

constexpr std::array<std::string_view, 5> algorithmNames{"triangulation", "scan", "kirkpatrick", "trapezoid",
                                                         "linking"};

/// A round one, well inside a face near the middle, and off that face's label.
Point firstQueryFor(const Scene& scene) {
  const Box& box = scene.bounds();
  Scene::Spot best{box.centre(), 0};
  for (const Point share : {Point{0.3, 0.4}, {0.7, 0.4}, {0.5, 0.6}}) {
    const Face f = scene.faceAt(box.min + Point{share.x * box.width(), share.y * box.height()});
    if (f != scene.outerFace() && scene.labelSpot(f).clearance > best.clearance) best = scene.labelSpot(f);
  }
  const Point p = snapped(best.at + Point{0.35, -0.45} * best.clearance,
                          roundStep(1 / (best.clearance > 0 ? best.clearance : box.extent()), 0.02));
  return Box::around({}, limits::largestCoordinate).clamp(p);
}

}  // namespace

std::string_view toText(Algorithm algorithm) { return algorithmNames[static_cast<std::size_t>(algorithm)]; }

Algorithm parseAlgorithm(std::string_view word) { return parseChoice<Algorithm>(algorithmNames, word, "algorithm"); }

Locating::Locating(const Scene& scene, Settings settings, std::optional<Point> query)
    : scene_(scene), query_(query ? *query : firstQueryFor(scene)) {
  choose(settings);
}

void Locating::choose(Settings settings) {
  // If memory runs out, a demo that needs no structure stays.
  demo_ = demoOfScan(scene_);
  demo_->ask(query_);
  hierarchy_ = nullptr;
  settings_ = {Algorithm::scan, settings.seed, settings.degreeBound};
  locator_.seed = settings.seed;
  locator_.degreeBound = settings.degreeBound;
  if (settings.algorithm == Algorithm::triangulation) demo_ = demoOfTriangulation(scene_);
  if (settings.algorithm == Algorithm::linking) demo_ = demoOfLinking(scene_);
  if (settings.algorithm == Algorithm::trapezoid)
    demo_ = demoOfTrapezoids(scene_, locator_.trapezoids(), settings.seed);
  if (settings.algorithm == Algorithm::kirkpatrick) {
    hierarchy_ = &locator_.hierarchy();
    demo_ = demoOfHierarchy(scene_, *hierarchy_);
  }
  settings_ = settings;
  ask(query_);
}

void Locating::ask(Point p) {
  constexpr Index quicklyBuilt = 30'000;
  query_ = admitted(p);
  demo_->ask(query_);
  answer_ = scene_.locator().locate(query_);
  for (std::size_t i = 0; i < tests_.size(); ++i) {
    const bool isAtHand =
        locator_.hasBuilt(comparedMethods[i]) || scene_.stats().edges + scene_.stats().vertices <= quicklyBuilt;
    tests_[i] = isAtHand ? std::optional(locator_.countTests(query_, comparedMethods[i])) : std::nullopt;
  }
}

}  // namespace dcel::model
