#include "model/figure/tracks.hpp"

#include <algorithm>
#include <numbers>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {
namespace {

constexpr double sideways = 7;
constexpr double cornerGap = 8;

/// How far from the vertex two arrows in a corner would meet.
double mitre(double opening) { return opening < std::numbers::pi ? 1 / std::tan(std::max(opening, 1e-3) / 2) : 0; }

}  // namespace

double lengthOf(const Track& track) {
  double total = 0;
  for (std::size_t i = 1; i < track.size(); ++i) total += distance(track[i - 1], track[i]);
  return total;
}

Station stationOn(const Track& track, double fraction) {
  double remaining = fraction * lengthOf(track);
  for (std::size_t i = 1; i < track.size(); ++i) {
    const double leg = distance(track[i - 1], track[i]);
    const Point heading = normalized(track[i] - track[i - 1]);
    if (remaining <= leg || i + 1 == track.size()) return {track[i - 1] + heading * remaining, heading};
    remaining -= leg;
  }
  return {track.front(), {1, 0}};
}

Point Tracks::heading(Halfedge h) const { return camera_.oriented(normalized(scene_.finish(h) - scene_.start(h))); }

/// The angle of the face's corner between two half-edges, in (0, 2π].
double Tracks::opening(Halfedge in, Halfedge out) const {
  if (out == Subdivision::twin(in)) return 2 * std::numbers::pi;
  return std::numbers::pi - std::atan2(dot(inward(heading(in)), heading(out)), dot(heading(in), heading(out)));
}

Track Tracks::line(Halfedge h) const {
  const auto visible = clipSegment(scene_.start(h), scene_.finish(h), camera_.window(60));
  return visible ? Track{camera_.toScreen(visible->first), camera_.toScreen(visible->second)} : Track{};
}

Track Tracks::arrow(Halfedge h) const {
  const Subdivision& s = scene_.subdivision();
  const Track visible = line(h);
  if (visible.empty()) return {};
  const Point from = visible.front();
  const Point to = visible.back();
  const double pixels = scene_.length(edgeOf(h)) * camera_.scale();
  const double size = std::clamp(std::max(pixels, scene_.typicalLength() * camera_.scale()) / 70, 0.3, 1.0);
  const auto trim = [&](Halfedge in, Halfedge out) {
    return std::min((cornerGap + sideways * mitre(opening(in, out))) * size, 0.3 * distance(from, to));
  };
  const Point shift = inward(heading(h)) * (sideways * size);
  return {from + shift + heading(h) * trim(s.prev(h), h), to + shift - heading(h) * trim(h, s.next(h))};
}

Point Tracks::position(Face f) const {
  if (isBounded(scene_.subdivision(), f)) return camera_.toScreen(scene_.labelSpot(f).at);
  // Any point outside the graph's box will do.
  const Box box = Box::spanning(camera_.toScreen(scene_.bounds().min), camera_.toScreen(scene_.bounds().max));
  const Box& view = camera_.viewport();
  const double x = std::min(std::max(box.min.x + 0.25 * box.width(), view.min.x + 70), view.max.x - 70);
  return {x, std::max(std::min(box.max.y + 44, view.max.y - 14), box.max.y + 12)};
}

Point Tracks::widestOpening(Vertex v) const {
  const Subdivision& s = scene_.subdivision();
  Point direction = normalized({1, -1});
  double widest = 0;
  for (const Halfedge out : s.outgoing(v)) {
    const double angle = opening(s.prev(out), out);
    if (angle <= widest + 1e-9) continue;
    widest = angle;
    direction = heading(out) * std::cos(angle / 2) + inward(heading(out)) * std::sin(angle / 2);
  }
  return direction;
}

bool Tracks::isCrossed(const Box& box) const {
  const Box window = Box::spanning(camera_.toPlane(box.min), camera_.toPlane(box.max));
  return !scene_.edgeTree().search(window, 0, [&](Index edge) {
    const Halfedge h = firstHalf(Edge(edge));
    return !clipSegment(scene_.start(h), scene_.finish(h), window);
  });
}

Track Tracks::restingPlace(Record record) const {
  if (record.vertex()) return {position(record.vertex())};
  if (record.face()) return {position(record.face())};
  const Track track = arrow(record.halfedge());
  return track.empty() ? track : Track{stationOn(track, 0.5).at};
}

Track Tracks::route(Record from, Record to, Pointer via) const {
  Track way = restingPlace(from);
  Track arrival = restingPlace(to);
  if (way.empty() || arrival.empty()) return arrival;
  if (via == Pointer::next || via == Pointer::prev) {
    const Track leaving = arrow(from.halfedge());
    const Track joining = arrow(to.halfedge());
    way.push_back(via == Pointer::next ? leaving.back() : leaving.front());
    way.push_back(via == Pointer::next ? joining.front() : joining.back());
  }
  way.push_back(arrival.front());
  return way;
}

}  // namespace dcel::model
