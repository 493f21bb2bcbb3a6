#include "model/figure/tracks.hpp"

#include <algorithm>
#include <numbers>

#include "model/views/plane_view.hpp"

namespace dcel::model {
namespace {

constexpr double sideways = 7;
constexpr double cornerGap = 8;

/// Without so many pixels at each end. Precondition: some are left.
Track trimmed(const Track& track, double atStart, double atEnd) {
  const double total = lengthOf(track);
  Track result;
  result.reserve(track.size());
  result.push_back(stationOn(track, atStart / total).at);
  double covered = 0;
  for (std::size_t i = 1; i + 1 < track.size(); ++i) {
    covered += distance(track[i - 1], track[i]);
    if (covered > atStart + 1 && covered < total - atEnd - 1 && distance(result.back(), track[i]) > 2)
      result.push_back(track[i]);
  }
  result.push_back(stationOn(track, 1 - atEnd / total).at);
  return result;
}

}  // namespace

Track longestOf(std::span<const Track> tracks) {
  const auto isShorter = [](const Track& a, const Track& b) { return lengthOf(a) < lengthOf(b); };
  return tracks.empty() ? Track() : *std::max_element(tracks.begin(), tracks.end(), isShorter);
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

/// The angle of the face's corner between two half-edges, in (0, 2π].
double Tracks::opening(Halfedge in, Halfedge out) const {
  if (out == Subdivision::twin(in)) return 2 * std::numbers::pi;
  const Point arriving = view_.heading(Subdivision::twin(in)) * -1;
  const Point leaving = view_.heading(out);
  return std::numbers::pi - std::atan2(dot(leftOf(arriving), leaving), dot(arriving, leaving));
}

/// How far from the vertex two arrows would meet in that corner, if they were one pixel from their edges.
double Tracks::mitre(Halfedge in, Halfedge out) const {
  if (out == Subdivision::twin(in)) return 0;
  const Point arriving = view_.heading(Subdivision::twin(in)) * -1;
  const Point leaving = view_.heading(out);
  // The tangent of half the turn.
  const double sine = dot(leftOf(arriving), leaving);
  return std::max(sine, 0.0) / std::max(1 + dot(arriving, leaving), 1e-9);
}

double Tracks::sizeOf(Halfedge h) const {
  const double typical = view_.scene.typicalLength() * view_.scaleAt(view_.scene.middle(edgeOf(h)));
  return std::clamp(std::max(view_.room(edgeOf(h)), typical) / 70, 0.3, 1.0);
}

std::vector<Track> Tracks::leftArrows(Halfedge h) const {
  std::vector<Track> result = view_.linesWithRoom(h);
  std::erase_if(result, [](const Track& line) { return lengthOf(line) == 0; });
  for (Track& line : result) {
    const double total = lengthOf(line);
    const double size = sizeOf(h);
    // An end that is only where the edge goes out of sight has no corner to keep clear of.
    const auto trim = [&](Point end, Halfedge in, Halfedge out) {
      const std::optional<Point> corner = view_.position(s_.origin(out));
      const bool isCorner = corner && distance(*corner, end) < 1;
      return std::min((cornerGap + std::min(sideways * (isCorner ? mitre(in, out) : 1), 90.0)) * size, 0.3 * total);
    };
    const Track centre = trimmed(line, trim(line.front(), s_.prev(h), h), trim(line.back(), h, s_.next(h)));
    line = shiftedLeft(centre, sideways * size);
  }
  return result;
}

Track Tracks::shiftedLeft(const Track& track, double pixels) const {
  Track shifted = track;
  for (std::size_t i = 0; i < track.size(); ++i) {
    shifted[i] =
        track[i] + leftOf(normalized(track[std::min(i + 1, track.size() - 1)] - track[i == 0 ? 0 : i - 1])) * pixels;
  }
  return shifted;
}

std::vector<Track> Tracks::dualLines(Halfedge h) const {
  const auto halfOf = [&](Halfedge side) {
    const std::span<const Point> path = view_.scene.dualPath(side);
    if (!path.empty()) return std::vector(path.begin(), path.end());
    // In a face too large to route, only a stub shows.
    const Point middle = view_.scene.crossing(edgeOf(side));
    return std::vector{middle, middle + perpendicular(normalized(s_.stretch(side).direction())) *
                                            (0.3 * view_.scene.room(edgeOf(side)))};
  };
  std::vector<Point> path = halfOf(Subdivision::twin(h));
  std::reverse(path.begin(), path.end());
  const std::vector<Point> onward = halfOf(h);
  path.insert(path.end(), onward.begin() + 1, onward.end());
  return view_.tracksOf(path);
}

std::vector<Track> Tracks::arrows(Record halfedge) const {
  std::vector<Track> result;
  if (halfedge.isDual) {
    for (const Track& line : dualLines(halfedge.halfedge())) {
      if (lengthOf(line) > 40) result.push_back(shiftedLeft(trimmed(line, 14, 14), 3));
    }
    return result;
  }
  result = leftArrows(n_.stored(halfedge.halfedge()));
  if (!n_.convention.hasFaceOnRight) return result;
  for (Track& track : result) std::reverse(track.begin(), track.end());
  return result;
}

Track Tracks::arrow(Record halfedge) const { return longestOf(arrows(halfedge)); }

Track Tracks::detour(Halfedge h) const {
  if (view_.inSpace() != nullptr || !s_.isInfinite(s_.target(h))) return {};
  const std::vector<Track> leaving = view_.lines(h);
  const std::vector<Track> returning = view_.lines(n_.next(h));
  if (leaving.empty() || returning.empty()) return {};
  return alongFrame(view_.horizon(), leaving.back().back(), returning.front().front(),
                    view_.isMirrored() != n_.convention.hasFaceOnRight);
}

Point Tracks::widestOpening(Vertex v) const {
  Point direction = normalized(Point{1, -1});
  if (s_.isInfinite(v) && view_.inSpace() == nullptr) return normalized(Point{-1, -1});
  double widest = 0;
  for (const Halfedge out : s_.outgoing(v)) {
    const double angle = opening(s_.prev(out), out);
    if (angle <= widest + 1e-9) continue;
    widest = angle;
    direction = view_.heading(out) * std::cos(angle / 2) + leftOf(view_.heading(out)) * std::sin(angle / 2);
  }
  return direction;
}

Point Tracks::widestOpening(Face f) const {
  const std::optional<Point> hub = view_.position(f);
  std::vector<double> angles;
  if (!hub || !view_.scene.isFigureSized()) return {0, -1};
  s_.forEachHalfedgeOf(f, [&](Halfedge h) {
    const std::span<const Point> path = view_.scene.dualPath(h);
    const std::optional<Point> near = path.size() > 3 ? view_.toScreen(path[path.size() - 3]) : std::nullopt;
    if (near) angles.push_back(std::atan2(near->y - hub->y, near->x - hub->x));
  });
  if (angles.empty()) return {0, -1};
  sortBy(angles, std::less<>());
  angles.push_back(angles.front() + 2 * std::numbers::pi);
  std::size_t widest = 1;
  for (std::size_t i = 2; i < angles.size(); ++i) {
    if (angles[i] - angles[i - 1] > angles[widest] - angles[widest - 1]) widest = i;
  }
  const double middle = (angles[widest - 1] + angles[widest]) / 2;
  return {std::cos(middle), std::sin(middle)};
}

std::optional<Point> Tracks::restingPlace(Record record) const {
  if (record.vertex()) return view_.position(record.vertex());
  if (record.face()) return view_.position(record.face());
  const Track track = arrow(record);
  return track.empty() ? std::nullopt : std::optional(stationOn(track, 0.5).at);
}

std::optional<Point> Tracks::token(const Leg& leg) const {
  if (const SpaceView* space = view_.inSpace()) {
    const Bead bead = beadOn(*space, leg);
    if (space->facing(bead.mark) < 0 && !view_.stage.options.isSeeThrough) return std::nullopt;
    const double size = leg.to.halfedge() ? sizeOf(leg.to.halfedge()) : 1;
    return space->lens.project(bead.mark.at) +
           inward(normalized(space->lens.direction(bead.heading))) * (sideways * size * bead.aside);
  }

  const std::optional<Point> start = restingPlace(leg.from);
  const std::optional<Point> finish = restingPlace(leg.to);
  if (!start || !finish) return finish;
  Track way{*start, *finish};
  if (const Halfedge arriving = leg.arriving()) {
    Track corner = detour(arriving);
    corner.insert(corner.begin(), arrow(arriving).back());
    corner.push_back(arrow(n_.next(arriving)).front());
    if (leg.via == Pointer::prev) std::reverse(corner.begin(), corner.end());
    way.insert(way.begin() + 1, corner.begin(), corner.end());
  }
  return stationOn(way, leg.progress).at;
}

}  // namespace dcel::model
