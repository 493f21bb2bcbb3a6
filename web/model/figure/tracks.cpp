#include "model/figure/tracks.hpp"

#include <algorithm>
#include <numbers>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {
namespace {

constexpr double sideways = 7;
constexpr double cornerGap = 8;

/// The angle that opens on the left between arriving along `in` and leaving along `out`, in (0, 2π].
double openingBetween(Point in, Point out) {
  const bool turnsBack = cross(in, out) == 0 && dot(in, out) < 0;
  return turnsBack ? 2 * std::numbers::pi : std::numbers::pi + std::atan2(cross(in, out), dot(in, out));
}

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

Point Tracks::heading(Halfedge h) const {
  const Point direction = normalized(scene_.finish(h) - scene_.start(h));
  return {direction.x, -direction.y};
}

Track Tracks::arrow(Halfedge h) const {
  const Subdivision& s = scene_.subdivision();
  const auto visible = clipSegment(scene_.start(h), scene_.finish(h), camera_.window(60));
  if (!visible) return {};
  const Point from = camera_.toScreen(visible->first);
  const Point to = camera_.toScreen(visible->second);
  const double pixels = scene_.length(edgeOf(h)) * camera_.scale();
  const double size = std::clamp(std::max(pixels, scene_.typicalLength() * camera_.scale()) / 70, 0.3, 1.0);
  const auto trim = [&](Halfedge in, Halfedge out) {
    return std::min((cornerGap + sideways * mitre(openingBetween(heading(in), heading(out)))) * size,
                    0.3 * distance(from, to));
  };
  const Station line{from, heading(h)};
  const Point shift = line.left() * (sideways * size);
  return {from + shift + line.heading * trim(s.prev(h), h), to + shift - line.heading * trim(h, s.next(h))};
}

Point Tracks::position(Face f) const {
  if (isBounded(scene_.subdivision(), f)) return camera_.toScreen(scene_.labelSpot(f).at);
  // Any point outside the graph's box will do.
  const Point corner = camera_.toScreen(scene_.bounds().min);
  const Box& view = camera_.viewport();
  const Point below{std::max(corner.x + 48, view.min.x + 48), std::max(corner.y + 20, view.max.y - 18)};
  const Point beside{view.min.x + 44, view.max.y - 22};
  return beside.x + 44 < corner.x ? beside : below;
}

Point Tracks::widestOpening(Vertex v) const {
  const Subdivision& s = scene_.subdivision();
  Point direction = normalized({1, -1});
  double widest = 0;
  for (const Halfedge out : s.outgoing(v)) {
    const double opening = openingBetween(heading(s.prev(out)), heading(out));
    if (opening <= widest + 1e-9) continue;
    widest = opening;
    const Station leaving{{}, heading(out)};
    direction = leaving.heading * std::cos(opening / 2) + leaving.left() * std::sin(opening / 2);
  }
  return direction;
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
