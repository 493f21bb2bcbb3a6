#include "dcel/location/edge_grid.hpp"

#include "dcel/topology/measures.hpp"

namespace dcel {

EdgeGrid::Axis::Axis(double least, double greatest, double wanted) : start(least) {
  const double magnitude = std::max({std::abs(least), std::abs(greatest), 1e-20});
  count = static_cast<Index>(std::max(std::min(wanted, (greatest - least) / (1e-9 * magnitude)), 1.0));
  step = count > 1 ? (greatest - least) / count : magnitude;
  density = 1 / step;
  slack = 1e-14 * magnitude;
}

template <class Visit>
void EdgeGrid::forEachCellOf(Index entry, Visit visit) const {
  const auto visitColumn = [&](Index column, double low, double high) {
    for (Index row = up_.cellOf(low), last = up_.cellOf(high); row <= last; ++row) visit(column * up_.count + row);
  };
  if (entry >= vertexMark) {
    const Point p = s_.point(Vertex(entry - vertexMark));
    return visitColumn(across_.cellOf(p.x), p.y, p.y);
  }
  const Stretch edge = s_.stretch(firstHalf(Edge(entry)));
  const auto reach = [](const Place& end) {
    return Point{end.toward.x == 0 ? end.at.x : end.toward.x * Box::infinity,
                 end.toward.y == 0 ? end.at.y : end.toward.y * Box::infinity};
  };
  const Box box = Box::spanning(reach(edge.from), reach(edge.to));
  const Index first = across_.cellOf(box.min.x);
  const Index last = across_.cellOf(box.max.x);
  for (Index column = first; column <= last; ++column) {
    if (first == last || box.height() == 0) {
      visitColumn(column, box.min.y, box.max.y);
      continue;
    }
    Box part;
    for (const double x : {column == first ? box.min.x : across_.border(column) - across_.slack,
                           column == last ? box.max.x : across_.border(column + 1) + across_.slack}) {
      const double rise = (x - edge.from.at.x) * (edge.direction().y / edge.direction().x);
      part.add(Box::around({0, edge.from.at.y + rise},
                           std::isinf(rise) ? 0 : 1e-14 * (std::abs(edge.from.at.y) + std::abs(rise))));
    }
    visitColumn(column, std::max(part.min.y, box.min.y), std::min(part.max.y, box.max.y));
  }
}

EdgeGrid::EdgeGrid(const Subdivision& s) : s_(s) {
  std::vector<Index> records;
  Box box = bounds(s);
  if (box.isEmpty()) box.add(Point{});
  // The sum of the edges' extents, as shares of the box.
  Point travel;
  for (const Edge e : s.edges()) {
    records.push_back(e.index);
    const Stretch edge = s.stretch(firstHalf(e));
    const auto share = [&](double part, double whole) {
      return edge.isBounded() && whole > 0 ? std::abs(part) / whole : 1;
    };
    travel = travel + Point{share(edge.direction().x, box.width()), share(edge.direction().y, box.height())};
  }
  for (const Vertex v : s.vertices()) {
    if (!s.halfedge(v)) records.push_back(vertexMark + v.index);
  }
  // About two cells for each record, but so few borders that long edges make no more than eight entries on average.
  const auto count = static_cast<double>(records.size() + 1);
  const double aspect = box.height() > 0 ? std::clamp(box.width() / box.height(), 0.5 / count, 2 * count) : 2 * count;
  across_ = Axis(box.min.x, box.max.x, std::min(std::sqrt(2 * count * aspect), 4 * count / (travel.x + 1e-9)));
  up_ = Axis(box.min.y, box.max.y, std::min(std::sqrt(2 * count / aspect), 4 * count / (travel.y + 1e-9)));

  cells_.resize(std::size_t{across_.count} * up_.count + 1);
  for (const Index record : records) forEachCellOf(record, [&](Index cell) { ++cells_[cell].firstEntry; });
  for (std::size_t cell = 1; cell < cells_.size(); ++cell) cells_[cell].firstEntry += cells_[cell - 1].firstEntry;
  entries_.resize(cells_.back().firstEntry);
  for (const Index record : records)
    forEachCellOf(record, [&](Index cell) { entries_[--cells_[cell].firstEntry] = record; });
}

void EdgeGrid::prepare(Index column, std::size_t queries) {
  prepared_ = noIndex;
  const Index first = cells_[std::size_t{column} * up_.count].firstEntry;
  const Index count = cells_[std::size_t{column + 1} * up_.count].firstEntry - first;
  if (count > 8 * queries || additions_ > 0) return;
  ends_.resize(count);
  for (Index i = 0; i < count; ++i) {
    if (entries_[first + i] >= vertexMark) return;
    const Halfedge h = firstHalf(Edge(entries_[first + i]));
    if (!s_.has(h) || s_.isInfinite(s_.origin(h)) || s_.isInfinite(s_.target(h))) return;
    ends_[i] = {s_.point(s_.origin(h)), s_.point(s_.target(h))};
  }
  prepared_ = column * up_.count;
}

void EdgeGrid::update(const Region& changed) {
  prepared_ = noIndex;
  const auto add = [&](Index entry) {
    forEachCellOf(entry, [&](Index cell) {
      cells_[cell].memo = noIndex;
      added_[cell].push_back(entry);
      ++additions_;
    });
  };
  for (const Edge e : changed.edges) {
    if (s_.has(e)) add(e.index);
  }
  for (const Vertex v : changed.vertices) {
    if (s_.has(v) && !s_.halfedge(v)) add(vertexMark + v.index);
  }
  epoch_ = nextEpoch_;
  if (epoch_ > vertexMark) additions_ = vertexMark;
}

[[gnu::always_inline]] inline void EdgeGrid::offer(Index entry, UpwardRay& ray) const {
  if (entry < vertexMark) {
    if (s_.has(Edge(entry))) ray.offer(Edge(entry));
  } else if (const Vertex v(entry - vertexMark); s_.has(v) && !s_.isInfinite(v)) {
    ray.offer(v);
  }
}

[[gnu::noinline]] void EdgeGrid::offerAdditions(Index cell, UpwardRay& ray) {
  for (const Index entry : added_[cell]) offer(entry, ray);
}

std::optional<Location> EdgeGrid::locate(Point p, const Horizon& horizon, std::size_t& budget) {
  const Index column = across_.cellOf(p.x) * up_.count;
  const Index firstRow = up_.cellOf(p.y);
  const auto isEmpty = [&](Index cell) {
    return cells_[cell].firstEntry == cells_[cell + 1].firstEntry && cells_[cell].memo != noIndex;
  };
  UpwardRay ray(s_, p);
  Face known;
  Index row = firstRow;
  for (; row < up_.count; ++row) {
    const Index cell = column + row;
    const auto listed =
        std::span(entries_).subspan(cells_[cell].firstEntry, cells_[cell + 1].firstEntry - cells_[cell].firstEntry);
    if (listed.size() >= budget) return budget = 0, std::nullopt;
    budget -= listed.size() + 1;
    if (column == prepared_) {
      const auto* ends = ends_.data() + (cells_[cell].firstEntry - cells_[column].firstEntry);
      for (std::size_t i = 0; i < listed.size(); ++i) ray.offer(Edge(listed[i]), ends[i][0], ends[i][1]);
    } else {
      for (const Index entry : listed) offer(entry, ray);
    }
    if (cells_[cell].memo == noIndex) offerAdditions(cell, ray);
    if (ray.start.vertex || ray.start.edge) return ray.start;
    // A hit further up may be hidden by a record that is listed only there.
    if (ray.hitsBy(up_.border(row + 1) - up_.slack)) break;
    if (isEmpty(cell) && cells_[cell].memo >= epoch_) known = Face(cells_[cell].memo - epoch_);
    if (known) break;
  }
  const Face f = known ? known : ray.locate(horizon).face;
  for (Index cell = column + firstRow; cell < column + row; ++cell) {
    if (isEmpty(cell)) cells_[cell].memo = epoch_ + f.index;
  }
  nextEpoch_ = std::max(nextEpoch_, epoch_ + f.index + 1);
  return Location{.face = f};
}

}  // namespace dcel
