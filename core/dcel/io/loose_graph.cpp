#include "dcel/io/loose_graph.hpp"

#include <map>

#include "dcel/io/meshes/polygon_mesh.hpp"
#include "dcel/io/text/source.hpp"
#include "dcel/io/vertex_numbers.hpp"

namespace dcel {
namespace {

bool isFlatList(Json value) { return value.isArray() && value.size() > 0 && value[0].isNumber(); }

bool isPosition(Json value) { return isFlatList(value) || (value.isObject() && findAny(value, "x lon lng longitude")); }

std::string spelling(Json name) { return name.isString() ? std::string(name.string()) : name.dump(); }

class LooseReader {
 public:
  void readVertices(Json vertices) {
    if (vertices.isObject()) {
      for (const auto& [key, value] : vertices.members()) addVertex(value, std::string(key), "");
      return;
    }
    for (const Json vertex : vertices) {
      const auto member = [&](const char* keys) {
        const std::optional<Json> found = vertex.isObject() ? findAny(vertex, keys) : std::nullopt;
        return found ? spelling(*found) : std::string();
      };
      addVertex(vertex, member("id key name label"), member("name label"));
    }
  }

  void readColumns(Json xs, Json ys) {
    if (xs.size() != ys.size()) ys.fail(concat("There are ", xs.size(), " values of x, but ", ys.size(), " of y."));
    Json::Iterator y = ys.begin();
    for (const Json x : xs) {
      positions_.push_back({x.coordinate(), (*y).coordinate(), 0});
      ++y;
    }
  }

  /// Joins the vertices in their order.
  void addPath(bool isClosed) {
    const Index count = sizeOf(positions_);
    for (Index v = 1; v < count; ++v) drawing_.graph.edges.push_back({v - 1, v});
    if (isClosed && count > 2) drawing_.graph.edges.push_back({count - 1, 0});
    drawing_.repeatsPositions = true;
  }

  void readEdges(Json edges) {
    for (const Json edge : edges) {
      if (isFlatList(edge) && edge.size() == 4 && positions_.size() == segmentEnds_) {
        addSegment({edge[0].coordinate(), edge[1].coordinate(), 0}, {edge[2].coordinate(), edge[3].coordinate(), 0});
        continue;
      }
      const auto [from, to] = endsOf(edge);
      if (isPosition(from)) {
        addSegment(readLoosePoint(from), readLoosePoint(to));
      } else {
        drawing_.graph.edges.push_back({numberOf(from), numberOf(to)});
        noteHighest(from);
        noteHighest(to);
      }
      if (drawing_.graph.edges.size() > limits::edges) refuseTooManyEdges();
    }
  }

  Drawing finish(bool notesDoubt) && {
    drawing_.graph.points = flattened(positions_, drawing_.notes);
    if (highest_ && segmentEnds_ == 0) settleFirstNumber(drawing_, notesDoubt);
    const auto isPast = [&](Graph::Edge e) { return std::max(e.from, e.to) >= positions_.size(); };
    if (highest_ && std::any_of(drawing_.graph.edges.begin(), drawing_.graph.edges.end(), isPast))
      highest_->indexBelow(positions_.size(), "vertex");
    return std::move(drawing_);
  }

 private:
  void addVertex(Json vertex, std::string key, std::string name) {
    const Index v = sizeOf(positions_);
    positions_.push_back(readLoosePoint(vertex));
    if (name.empty() && !parseNumber(key)) name = key;
    if (!key.empty() && !vertexNamed_.emplace(std::move(key), v).second)
      vertex.fail("An earlier vertex has the same id.");
    if (name.empty()) return;
    drawing_.vertexLabels.push_back({v, v + 1, sizeOf(drawing_.labels)});
    drawing_.labels.push_back({std::move(name), {}});
  }

  void addSegment(const Point3& from, const Point3& to) {
    drawing_.repeatsPositions = true;
    drawing_.graph.edges.push_back({sizeOf(positions_), sizeOf(positions_) + 1});
    positions_.insert(positions_.end(), {from, to});
    segmentEnds_ += 2;
  }

  static std::pair<Json, Json> endsOf(Json edge) {
    if (edge.isArray() && edge.size() == 2) return {edge[0], edge[1]};
    const auto from = edge.isObject() ? findAny(edge, "from source start u a p v1 p1") : std::nullopt;
    const auto to = edge.isObject() ? findAny(edge, "to target end v b q v2 p2") : std::nullopt;
    if (!from || !to) edge.failExpecting("an edge [from, to]");
    return {*from, *to};
  }

  /// One past the last vertex is let through, for edges that count from 1.
  Index numberOf(Json end) const {
    if (!vertexNamed_.empty() && (end.isString() || hasNumbersAsNames())) {
      const auto found = vertexNamed_.find(spelling(end));
      if (found == vertexNamed_.end()) end.fail(concat("There is no vertex ", shortened(end.dump(), 40), "."));
      return found->second;
    }
    return end.isNumber() && end.number() == sizeOf(positions_) ? sizeOf(positions_)
                                                                : end.indexBelow(positions_.size(), "vertex");
  }

  bool hasNumbersAsNames() const { return !vertexNamed_.empty() && parseNumber(vertexNamed_.begin()->first); }

  void noteHighest(Json end) {
    if (end.isNumber() && !hasNumbersAsNames() && (!highest_ || end.number() > highest_->number())) highest_ = end;
  }

  Drawing drawing_;
  std::vector<Point3> positions_;
  std::size_t segmentEnds_ = 0;
  std::map<std::string, Index> vertexNamed_;
  std::optional<Json> highest_;  // Of the ends that are positions in the list.
};

bool isSegment(Json item) {
  if (item.isObject()) return !isPosition(item);
  return item.isArray() && (isFlatList(item) ? item.size() == 4 : item.size() == 2 && isPosition(item[0]));
}

/// Two segments look like two vertices and two edges, which only their numbers can tell apart.
bool isPair(Json root) {
  if (root.size() != 2 || isPosition(root[0]) || !root[1].isArray() || (root[0].isObject() && isFlatList(root[1])))
    return false;
  if (!isSegment(root[0]) || !isSegment(root[1]) || root[0].isObject()) return true;
  const auto isEdge = [](Json edge) { return edge.dump() == "[0,1]" || edge.dump() == "[1,0]"; };
  return isEdge(root[1][0]) && (isEdge(root[1][1]) || root[1][1].dump() == "[0,0]" || root[1][1].dump() == "[1,1]");
}

}  // namespace

std::optional<Json> findAny(Json object, std::string_view words) {
  const std::vector<Json::Member> members = object.members();
  std::vector<std::string> keys;
  keys.reserve(members.size());
  for (const Json::Member& member : members) keys.push_back(member.value.isNull() ? "" : keyOf(member.key));
  while (!words.empty()) {
    const auto found = std::find(keys.rbegin(), keys.rend(), takeWord(words));
    if (found != keys.rend()) return members[static_cast<std::size_t>(keys.rend() - found) - 1].value;
  }
  return std::nullopt;
}

Point3 readLoosePoint(Json point) {
  if (point.isObject()) {
    const auto x = findAny(point, "x lon lng longitude");
    const auto y = findAny(point, "y lat latitude");
    const auto z = findAny(point, "z");
    if (x && y) return {x->coordinate(), y->coordinate(), z ? z->coordinate() : 0};
    if (const auto inner = findAny(point, "position pos point coordinates coords xy")) return readLoosePoint(*inner);
  }
  if (!point.isArray() || point.size() < 2 || point.size() > 3) point.failExpecting("a vertex [x, y]");
  return {point[0].coordinate(), point[1].coordinate(), point.size() == 3 ? point[2].coordinate() : 0};
}

std::optional<Drawing> readLoosePoints(Json root) {
  const std::vector<Json::Member> members = root.members();
  const std::optional<Json> xs = findAny(root, "x xs");
  const std::optional<Json> ys = findAny(root, "y ys");
  const std::optional<Json> path =
      members.size() == 1 ? findAny(root, "polygon poly ring polyline path chain") : std::nullopt;
  const auto isPoint = [](const Json::Member& member) { return isFlatList(member.value) && member.value.size() == 2; };
  LooseReader reader;
  if (members.size() == 2 && xs && ys && isFlatList(*xs)) {
    reader.readColumns(*xs, *ys);
  } else if (path && path->isArray() && path->size() > 0 && isPosition((*path)[0])) {
    reader.readVertices(*path);
    reader.addPath(isOneOf(keyOf(members[0].key), "polygon poly ring"));
  } else if (!members.empty() && std::all_of(members.begin(), members.end(), isPoint)) {
    reader.readVertices(root);
  } else {
    return std::nullopt;
  }
  return std::move(reader).finish(false);
}

std::optional<Drawing> readLooseGraph(Json root, bool notesDoubt) {
  std::optional<Json> vertices;
  std::optional<Json> edges;
  if (root.isObject()) {
    vertices = findAny(root, vertexKeys);
    edges = findAny(root, edgeKeys);
  } else if (root.isArray() && root.size() > 0 && !isFlatList(root)) {
    if (isPair(root)) {
      vertices = root[0];
      edges = root[1];
    } else {
      (isSegment(root[0]) ? edges : vertices) = root;
    }
  }
  if (!vertices && !edges) return std::nullopt;
  LooseReader reader;
  if (vertices) reader.readVertices(*vertices);
  if (edges) reader.readEdges(*edges);
  Drawing drawing = std::move(reader).finish(notesDoubt);
  if (!vertices && root.isArray() && root.size() == 2)
    drawing.notes.push_back({"assumed", 1, "took the two lists as two segments, not as vertices and edges"});
  return drawing;
}

}  // namespace dcel
