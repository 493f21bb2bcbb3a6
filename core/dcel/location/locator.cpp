#include "dcel/location/locator.hpp"

#include <algorithm>

#include "dcel/choice.hpp"

namespace dcel {
namespace {

constexpr std::array<std::string_view, 4> methodNames{"auto", "scan", "trapezoid", "kirkpatrick"};

/// About what a search of the trapezoidal map costs, and so what building it costs for each record.
constexpr std::size_t usualWork = 200;

}  // namespace

std::string_view toText(Method method) { return methodNames[static_cast<std::size_t>(method)]; }

Method parseMethod(std::string_view word) { return parseChoice<Method>(methodNames, word, "method"); }

const Horizon& Locator::horizon() { return horizon_ ? *horizon_ : horizon_.emplace(Horizon::ofSound(s_)); }

const TrapezoidalMap& Locator::trapezoids() {
  if (map_ && mapSeed_ == seed && map_->nodes().size() <= mostNodes_ && mapWaste_ <= usualWork * records())
    return *map_;
  map_.reset();
  map_ = std::make_unique<TrapezoidalMap>(s_, seed);
  mapSeed_ = seed;
  mostNodes_ = 2 * map_->nodes().size() + 1000;
  mapWaste_ = 0;
  return *map_;
}

const KirkpatrickHierarchy& Locator::hierarchy() {
  if (!hierarchy_ || hierarchy_->degreeBound != degreeBound)
    hierarchy_ = std::make_unique<KirkpatrickHierarchy>(s_, degreeBound);
  return *hierarchy_;
}

Location Locator::locateByMap(Point p) {
  const TrapezoidalMap& map = trapezoids();
  std::size_t tests = 0;
  const Index leaf = map.search(p, [&](Index) { ++tests; });
  // Many edits in one place make the DAG deep there.
  if (tests > usualWork) mapWaste_ += tests - usualWork;
  return map.locate(p, leaf, horizon());
}

Location Locator::locateByGrid(Point p) {
  if (!grid_) grid_ = std::make_unique<EdgeGrid>(s_);
  const bool prefersMap = gridWaste_ > usualWork * records();
  const std::size_t allowed = prefersMap ? usualWork : noIndex;
  std::size_t budget = allowed;
  const std::optional<Location> found = grid_->locate(p, horizon(), budget);
  const std::size_t work = allowed - budget;
  if (work > usualWork) gridWaste_ += work - usualWork;
  return found ? *found : locateByMap(p);
}

Location Locator::locate(Point p, Method method) {
  p = flushedToZero(p);
  if (method == Method::fastest) return locateByGrid(p);
  if (method == Method::trapezoid) return locateByMap(p);
  if (method == Method::scan) return locateByScan(s_, p);
  return hierarchy().locate(p, hierarchy().search(p, [](Index, bool) {}));
}

Face Locator::faceAt(Point p) {
  const auto [v, e, f] = locate(p);
  if (v) return s_.halfedge(v) ? s_.face(s_.halfedge(v)) : s_.enclosingFace(v);
  return e ? s_.face(firstHalf(e)) : f;
}

std::vector<Face> Locator::facesAt(std::span<const Point> points) {
  if (!grid_) grid_ = std::make_unique<EdgeGrid>(s_);
  const Index columns = std::min(grid_->columns(), sizeOf(points));
  struct Query {
    Point point;
    Index place;
  };
  const Buckets<Query> byColumn(
      columns, sizeOf(points), [&](Index i) { return std::min(grid_->columnOf(points[i]), columns - 1); },
      [&](Index i) {
        return Query{points[i], i};
      });
  std::vector<Face> faces(points.size());
  for (Index column = 0; column < columns; ++column) {
    grid_->prepare(column, byColumn[column].size());
    for (const Query& query : byColumn[column]) faces[query.place] = faceAt(query.point);
  }
  return faces;
}

std::size_t Locator::countTests(Point p, Method method) {
  std::size_t tests = 0;
  if (method == Method::trapezoid) trapezoids().search(p, [&](Index) { ++tests; });
  if (method == Method::kirkpatrick) hierarchy().search(p, [&](Index, bool) { ++tests; });
  if (method != Method::scan) return tests;
  for (const Face f : s_.faces()) tests += s_.isolatedVertices(f).size();
  return tests + s_.edgeCount();
}

void Locator::follow(const Region& touched) {
  if (touched.size() == 0) return;
  horizon_.reset();
  hierarchy_.reset();
  // Whatever is under way when memory runs out is dropped with its owner here.
  std::unique_ptr<EdgeGrid> grid = std::move(grid_);
  std::unique_ptr<TrapezoidalMap> map = std::move(map_);
  if (touched.edges.size() > records() / 4 + 100) return;
  if (grid) grid->update(touched);
  if (grid && !grid->isWorn()) grid_ = std::move(grid);
  if (map) map->update(touched);
  if (map && map->nodes().size() <= mostNodes_) map_ = std::move(map);
}

}  // namespace dcel
