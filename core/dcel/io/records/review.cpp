#include "dcel/io/records/review.hpp"

#include "dcel/geometry/conflicts.hpp"
#include "dcel/io/records/marker.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/builder.hpp"

namespace dcel {
namespace {

constexpr std::size_t mostConflicts = 100;

/// A pattern in a few of many wrong cells is chance.
void dropChanceMistakes(std::vector<WrongCell>& cells) {
  const auto count = [&](auto holds) { return std::count_if(cells.begin(), cells.end(), holds); };
  const auto wrongNexts = count([](const WrongCell& cell) { return cell.rule == "next"; });
  const auto wrongFaces = count([](const WrongCell& cell) { return cell.rule == "face"; });
  for (const Mistake mistake :
       {Mistake::twinOfNext, Mistake::turnsWrongWay, Mistake::nextForPrev, Mistake::staleFace}) {
    const auto nexts = count([&](const WrongCell& cell) { return cell.mistake == mistake && cell.rule == "next"; });
    const auto faces = count([&](const WrongCell& cell) { return cell.mistake == mistake && cell.rule == "face"; });
    const auto least = mistake == Mistake::twinOfNext ? 1 : 2;
    const bool isPattern =
        (nexts >= least && 2 * nexts > wrongNexts) ||
        (mistake == Mistake::staleFace ? 2 * faces > wrongFaces : faces > 5 && 4 * faces > 3 * wrongFaces);
    for (WrongCell& cell : cells) {
      if (cell.mistake == mistake && !isPattern) cell.mistake = Mistake::none;
    }
  }
}

/// One way to read the tables, and what is wrong if they are read so.
struct Reading {
  Recovery recovery;
  std::optional<Subdivision> subdivision = {};  // None if the drawing is not plane.
  bool hasFaceOnRight = false;
  std::vector<WrongCell> cells = {};
  std::vector<Index> nameOfFace = {};

  /// One mistake made throughout is likelier than as many separate slips.
  auto cost() const {
    const auto isSlip = [](const WrongCell& cell) { return cell.mistake == Mistake::none; };
    return std::pair{!subdivision,
                     cells.size() + 4 * static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), isSlip))};
  }
};

void markConflict(const Claims& claims, Conflict conflict, Reading& reading) {
  using Kind = Conflict::Kind;
  const Recovery& recovery = reading.recovery;
  const auto rowOfEdge = [&](Index e) {
    return std::min(recovery.rowOfHalfedge[std::size_t{2} * e], recovery.rowOfHalfedge[2 * e + 1]);
  };
  const auto edge = [&](Index e) { return shortened(claims.halfedges.names[rowOfEdge(e)], 40); };
  const auto vertex = [&](Index v) { return shortened(claims.vertices.names[recovery.rowOfVertex[v]], 40); };
  const auto [kind, first, second] = conflict;
  if (kind == Kind::equalVertices) {
    reading.cells.push_back({TableKind::vertices, recovery.rowOfVertex[second], 0, "crossing",
                             concat(vertex(first), " and ", vertex(second), " are at the same point.")});
    return;
  }
  std::string message = concat(edge(second), " starts and ends at the same point.");
  if (kind == Kind::equalEdges)
    message = concat(edge(first), " and ", edge(second), " are not twins, but join the same two vertices.");
  if (kind == Kind::vertexOnEdge)
    message = concat(edge(second), " runs through ", vertex(first), ", and must be split there.");
  if (kind == Kind::crossing)
    message = concat(edge(second), " crosses ", edge(first), ". Edges of a DCEL meet only at vertices.");
  reading.cells.push_back({TableKind::halfedges, rowOfEdge(second), 0, "crossing", std::move(message)});
}

/// Turning the wrong way at every vertex gives the `next` of the other side, so the faces must say which is meant.
Reading readAs(const Claims& claims, Recovery recovery, std::optional<bool> hasFaceOnRight) {
  Reading reading{std::move(recovery), {}, hasFaceOnRight.value_or(false)};
  const Survey found = survey(reading.recovery.graph, mostConflicts);
  for (const Conflict conflict : std::span(found.conflicts).first(std::min(found.conflicts.size(), mostConflicts)))
    markConflict(claims, conflict, reading);
  if (!found.conflicts.empty()) return reading;
  const Subdivision& s = reading.subdivision.emplace(buildSwept(reading.recovery.graph, found.edgeBelow));
  std::size_t fewestOfFaces = 0;
  for (const bool isRight : {false, true}) {
    if (hasFaceOnRight.value_or(isRight) != isRight) continue;
    Marker marker{claims, reading.recovery, s, isRight};
    marker.markFaces();
    const std::size_t ofFaces = marker.cells.size();
    marker.markPointers();
    const bool isBetter =
        2 * ofFaces < fewestOfFaces || (ofFaces <= fewestOfFaces && 2 * marker.cells.size() < reading.cells.size());
    if (isRight && !hasFaceOnRight && !isBetter) continue;
    fewestOfFaces = ofFaces;
    reading.hasFaceOnRight = isRight;
    reading.cells = std::move(marker.cells);
    dropChanceMistakes(reading.cells);
    reading.nameOfFace = std::move(marker.nameOfFace);
    if (reading.cells.empty()) break;
  }
  return reading;
}

Reading bestReading(const Claims& claims, TableConvention convention) {
  const auto readBy = [&](Recovery::Method method) {
    return readAs(claims, Recovery(claims, method), convention.hasFaceOnRight);
  };
  Reading best = readBy({convention.storesTarget.value_or(false), false, false});
  for (unsigned choice = 1; choice < (convention.storesTarget ? 4U : 8U) && !best.cells.empty(); ++choice) {
    Reading other = readBy({convention.storesTarget.value_or(choice >= 4), (choice & 1U) != 0, (choice & 2U) != 0});
    if (other.cost() < best.cost()) best = std::move(other);
  }
  return best;
}

/// These come before all else: no pointer to such a name can be judged.
std::vector<WrongCell> markRepeatedNames(const Claims& claims) {
  std::vector<WrongCell> cells;
  const std::array rosters{&claims.vertices, &claims.halfedges, &claims.faces};
  for (const TableKind kind : {TableKind::vertices, TableKind::halfedges, TableKind::faces}) {
    for (const Index row : rosters[static_cast<std::size_t>(kind)]->repeats) {
      if (row < claims.tables[kind].rows.size())
        cells.push_back({kind, row, claims.tables[kind].column(Role::id), "name",
                         "An earlier row has this name too. Mend that first, and check again."});
    }
  }
  return cells;
}

void recordNames(const Claims& claims, const Reading& reading, Review& review) {
  auto& [vertexIds, halfedgeIds, faceIds] = review.idOfRow;
  auto& [vertexNames, halfedgeNames, faceNames] = review.nameOfId;
  for (const Vertex v : reading.recovery.vertexOf) vertexIds.push_back(v.index);
  for (const Halfedge h : reading.recovery.halfedgeOf) halfedgeIds.push_back(h.index);
  for (const Index row : reading.recovery.rowOfVertex) vertexNames.push_back(claims.vertices.names[row]);
  for (const Index row : reading.recovery.rowOfHalfedge)
    halfedgeNames.push_back(row == noIndex ? "" : claims.halfedges.names[row]);
  faceIds.assign(claims.tables[TableKind::faces].rows.size(), noIndex);
  for (const Index name : reading.nameOfFace) {
    if (name < faceIds.size()) faceIds[name] = sizeOf(faceNames);
    faceNames.push_back(claims.faces.has(name) ? claims.faces.names[name] : "");
  }
}

/// The subdivision of a drawing that is not plane. Each row goes to the first piece of its edge.
Subdivision repaired(Recovery& recovery) {
  const NodedGraph noded = node(recovery.graph);
  Subdivision s = buildSwept(noded.graph, noded.edgeBelow);
  const std::vector<Index> halves =
      std::exchange(recovery.rowOfHalfedge, std::vector<Index>(s.halfedgeBound(), noIndex));
  recovery.halfedgeOf.assign(recovery.halfedgeOf.size(), {});
  for (const auto [source, edge] : noded.pieces) {
    const Index turn =
        dot(noded.graph.stretch(edge).direction(), recovery.graph.stretch(source).direction()) > 0 ? 0 : 1;
    for (Index half = 0; half < 2; ++half) {
      const Index row = halves[2 * source + half];
      recovery.rowOfHalfedge[2 * edge + (half ^ turn)] = row;
      if (row != noIndex && !recovery.halfedgeOf[row]) recovery.halfedgeOf[row] = Halfedge(2 * edge + (half ^ turn));
    }
  }
  recovery.rowOfVertex.clear();
  for (Index row = 0; row < recovery.vertexOf.size(); ++row) {
    Vertex& v = recovery.vertexOf[row];
    v = Vertex(v.index < noded.vertexOf.size() ? noded.vertexOf[v.index] : noIndex);
    if (v.index == recovery.rowOfVertex.size()) recovery.rowOfVertex.push_back(row);
  }
  return s;
}

/// Names that are more than a number stay with their records, through edits and saving.
template <class IdType>
void giveLabels(const Review& review, TableKind kind, Subdivision& s) {
  const RecordTable& table = review.given[kind];
  for (Index row = 0; row < table.rows.size(); ++row) {
    const IdType id(review.recordIn(kind, row).id);
    const std::string_view own = review.nameOf(refTo(id));
    const bool isNumbered =
        std::any_of(own.begin(), own.end(), isDigit) || own.find("\xE2\x82") != std::string_view::npos;
    const std::string_view name = table.has(Role::label) ? table.cell(row, Role::label) : (isNumbered ? "" : own);
    if (id && !name.empty() && withoutMarkup(name) != "∞") s.setLabel(id, s.addLabel({std::string(name), {}}));
  }
}

}  // namespace

Loaded reviewTables(RecordTables tables, TableConvention convention) {
  const auto review = std::make_shared<Review>(Review{std::move(tables)});
  const Claims claims(review->given);
  const RecordTable& sides = review->given[TableKind::halfedges];
  if (sides.has(Role::origin) || sides.has(Role::target)) convention.storesTarget = !sides.has(Role::origin);
  const std::string faceTitle = sides.has(Role::face) ? keyOf(sides.titles[sides.column(Role::face)]) : "";
  if (!convention.hasFaceOnRight && (faceTitle.starts_with("left") || faceTitle.starts_with("right")))
    convention.hasFaceOnRight = faceTitle[0] == 'r';

  Reading reading = bestReading(claims, convention);
  review->storesTarget = reading.recovery.storesTarget;
  review->hasFaceOnRight = reading.hasFaceOnRight;
  review->isSideDetected = !convention.hasFaceOnRight;
  review->isPlane = reading.subdivision.has_value();
  Loaded loaded{reading.subdivision ? std::move(*reading.subdivision) : repaired(reading.recovery), {}};
  recordNames(claims, reading, *review);
  std::vector<WrongCell>& cells = review->cells = std::move(reading.cells);
  if (std::vector<WrongCell> repeats = markRepeatedNames(claims); !repeats.empty()) cells = std::move(repeats);
  for (WrongCell& cell : cells) {
    if (cell.row >= review->given[cell.table].rows.size()) cell.row = noIndex;
  }
  sortBy(cells, [](const WrongCell& a, const WrongCell& b) {
    return std::tie(a.table, a.row, a.column) < std::tie(b.table, b.row, b.column);
  });
  giveLabels<Vertex>(*review, TableKind::vertices, loaded.subdivision);
  giveLabels<Face>(*review, TableKind::faces, loaded.subdivision);
  if (!cells.empty())
    loaded.notes.push_back(
        {"wrong-cells", cells.size(), "mended " + counted(cells.size(), "wrong cell", "wrong cells")});
  loaded.review = review;
  return loaded;
}

}  // namespace dcel
