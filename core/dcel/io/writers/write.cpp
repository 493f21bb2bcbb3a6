#include "dcel/io/writers/write.hpp"

#include <algorithm>

#include "dcel/error.hpp"
#include "dcel/io/writers/parts.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

template <class Range, class Holds>
std::size_t countOf(const Range& ids, Holds holds) {
  return static_cast<std::size_t>(std::count_if(ids.begin(), ids.end(), holds));
}

std::size_t countLabelsLost(const Subdivision& s, const Parts& parts, std::string_view format) {
  const auto isLabelled = [&](auto id) { return !s.label(id).name.empty() || !s.label(id).attributes.empty(); };
  const std::size_t all =
      countOf(s.vertices(), isLabelled) + countOf(s.edges(), isLabelled) + countOf(s.faces(), isLabelled);
  if (format == "obj")
    return all - countOf(parts.polygons, [&](Face f) { return isLabelled(f) && s.label(f).attributes.empty(); });
  if (format != "geojson") return all;
  return all - countOf(parts.polygons, isLabelled) - countOf(parts.points, isLabelled) -
         countOf(parts.lines, [&](Halfedge h) { return isLabelled(edgeOf(h)); });
}

Written writeAs(const Loaded& loaded, const Parts& parts, std::string_view format) {
  if (format == "geojson") return writeGeoJson(loaded.subdivision, parts);
  if (format == "wkt") return writeWkt(loaded.subdivision, parts);
  if (format == "obj") return writeObj(loaded, parts);
  if (format == "poly") return writePoly(loaded.subdivision);
  throw Error("unsupported", concat("There is no format \"", shortened(format, 24),
                                    "\" to write. There are geojson, wkt, obj and poly."));
}

}  // namespace

Parts::Parts(const Subdivision& s) {
  std::vector<bool> isPolygon(s.faceBound());
  for (const Face f : s.faces()) {
    isPolygon[f.index] = isBounded(s, f) && !s.label(f).isGap;
    if (isPolygon[f.index]) polygons.push_back(f);
  }
  std::vector<bool> isOnSegment(s.vertexBound());
  std::size_t unbounded = 0;
  for (const Edge e : s.edges()) {
    const Halfedge h = firstHalf(e);
    if (s.hasCarrier(e)) {
      ++unbounded;
      continue;
    }
    isOnSegment[s.origin(h).index] = isOnSegment[s.target(h).index] = true;
    const Face left = s.face(h);
    const Face right = s.face(Subdivision::twin(h));
    if (left == right || !(isPolygon[left.index] || isPolygon[right.index])) lines.push_back(h);
  }
  for (const Vertex v : s.vertices()) {
    if (!s.isInfinite(v) && !isOnSegment[v.index]) points.push_back(v);
  }
  if (unbounded > 0)
    notes.push_back(
        {"left-out", unbounded,
         concat("left out ", counted(unbounded, "ray or line", "rays and lines"), ", and the unbounded faces")});
}

Written write(const Loaded& loaded, std::string_view format) {
  const Parts parts(loaded.subdivision);
  Written written = writeAs(loaded, parts, format);
  written.notes.insert(written.notes.begin(), parts.notes.begin(), parts.notes.end());
  if (const std::size_t count = parts.lines.size(); count > 0 && format != "poly") {
    written.notes.push_back({"loose-edges", count,
                             concat("took ", counted(count, "isthmus or dangling edge", "isthmuses and dangling edges"),
                                    " out of the polygons, as ", count == 1 ? "a line" : "lines")});
  }
  if (const std::size_t count = countLabelsLost(loaded.subdivision, parts, format); count > 0)
    written.notes.push_back(
        {"labels", count, concat("left out names or attributes of ", counted(count, "record", "records"))});
  return written;
}

}  // namespace dcel
