#include "model/demos/dag_diagram.hpp"

#include <map>

#include "dcel/sort.hpp"

namespace dcel::model {
namespace {

using Node = TrapezoidalMap::Node;

constexpr std::size_t mostNodes = 700;

struct DagLayout {
  std::map<Index, Point> places;
  std::map<Index, double> rooms;  // The width that each node has to itself.
  std::vector<std::pair<Index, Index>> links;
  double rowHeight = 0;
  Index depth = 0;
};

/// Each node wants to be under its parents, on the side of its answer, and the row is then spread to make room.
void spreadRow(std::vector<Index> row, const Box& box, double y, DagLayout& layout) {
  sortBy(row, [&](Index a, Index b) { return layout.places[a].x < layout.places[b].x; });
  const double room = std::min(box.width() / static_cast<double>(row.size()), 38.0);
  double least = box.min.x + room / 2;
  for (const Index node : row) least = (layout.places[node].x = std::max(layout.places[node].x, least)) + room;
  double most = box.max.x - room / 2;
  for (auto node = row.rbegin(); node != row.rend(); ++node) {
    layout.places[*node] = {std::min(layout.places[*node].x, most), y};
    layout.rooms[*node] = room;
    most = layout.places[*node].x - room;
  }
}

DagLayout layOutWhole(std::span<const Node> nodes, const Box& box) {
  DagLayout layout;
  std::vector<Index> waiting(nodes.size());
  for (const Node& node : nodes) {
    for (const Index child : node.children) waiting[child] += node.kind == Node::leaf ? 0U : 1U;
  }
  const std::vector<Index> parents = waiting;
  std::vector<std::vector<Index>> rows{{0}};
  while (!rows.back().empty()) {
    std::vector<Index> following;
    for (const Index node : rows.back()) {
      for (const Index child : nodes[node].children) {
        if (nodes[node].kind != Node::leaf && --waiting[child] == 0) following.push_back(child);
      }
    }
    rows.push_back(std::move(following));
  }
  layout.depth = sizeOf(rows) - 2;
  layout.rowHeight = std::min(box.height() / (layout.depth + 1), 46.0);
  layout.places[0] = box.centre();
  for (Index row = 0; row <= layout.depth; ++row) {
    spreadRow(rows[row], box, box.min.y + (row + 0.5) * layout.rowHeight, layout);
    const double reach = std::max(box.width() / (4 + 3.0 * row), 19.0);
    for (const Index node : rows[row]) {
      for (std::size_t side = 0; side < 2 && nodes[node].kind != Node::leaf; ++side) {
        const Index child = nodes[node].children[side];
        layout.places[child].x += (layout.places[node].x + (side == 0 ? -reach : reach)) / parents[child];
        layout.links.emplace_back(node, child);
      }
    }
  }
  return layout;
}

/// In as many columns as it takes.
DagLayout layOutPath(std::span<const Node> nodes, std::span<const Index> path, const Box& box) {
  DagLayout layout;
  const auto columns = static_cast<std::size_t>(std::clamp(
      std::ceil(static_cast<double>(path.size()) * 22 / box.height()), 1.0, std::max(box.width() / 90, 1.0)));
  const std::size_t rows = std::max<std::size_t>((path.size() + columns - 1) / columns, 1);
  const double width = box.width() / static_cast<double>(columns);
  layout.rowHeight = std::min(box.height() / static_cast<double>(rows), 46.0);
  for (std::size_t i = 0; i < path.size(); ++i) {
    const std::size_t column = i / rows;
    const double turn = i == 0 ? 0 : (nodes[path[i - 1]].children[1] == path[i] ? 8 : -8);
    layout.places[path[i]] = box.min + Point{(static_cast<double>(column) + 0.5) * width + turn,
                                             (static_cast<double>(i % rows) + 0.5) * layout.rowHeight};
    layout.rooms[path[i]] = width;
    if (i % rows > 0) layout.links.emplace_back(path[i - 1], path[i]);
  }
  return layout;
}

bool isAmong(const std::vector<Index>& some, Index node) {
  return std::find(some.begin(), some.end(), node) != some.end();
}

Rgb colourOfNode(Node::Kind kind, Index node, const DagMarks& marks, const Theme& theme) {
  if (isAmong(marks.doomed, node)) return theme.error;
  if (node == marks.pointedAt) return theme.next;
  if (isAmong(marks.path, node)) return theme.trail;
  return node >= marks.firstNew && kind == Node::leaf ? theme.twin
                                                      : std::array{theme.muted, theme.prev, theme.ink}[kind];
}

}  // namespace

std::string nameOfNode(const TrapezoidalMap& map, Index node, const Notation& n) {
  const Node& own = map.nodes()[node];
  if (own.kind == Node::leaf) return concat("t", node);
  if (own.kind == Node::segment) return n.name(map.halfedge(own.item));
  return map.vertex(own.item) ? n.name(map.vertex(own.item)) : "∞";
}

Diagram drawDag(const TrapezoidalMap& map, const DagMarks& marks, const Box& box, const Notation& n, const Theme& theme,
                const MeasureText& measure) {
  const std::span<const Node> nodes = map.nodes();
  const bool isWhole = nodes.size() <= mostNodes;
  const Box inner{box.min + Point{8, 26}, box.max - Point{8, 6}};
  DagLayout layout = isWhole ? layOutWhole(nodes, inner) : layOutPath(nodes, marks.path, inner);
  Diagram diagram;
  Figure& figure = diagram.figure;
  diagram.description = concat(isWhole ? "Search DAG: " : "The path in a DAG of ",
                               counted(nodes.size(), "node", "nodes"), isWhole ? concat(", depth ", layout.depth) : "");
  figure.texts.push_back(textAt({box.centre().x, box.min.y + 14}, diagram.description, theme.muted, measure));

  for (const auto& [from, to] : layout.links)
    figure.strokes.push_back({{layout.places[from], layout.places[to]}, 1, 0, theme.muted, 0.4});
  for (std::size_t i = 1; i < marks.path.size(); ++i) {
    const Point from = layout.places[marks.path[i - 1]];
    const Point to = layout.places[marks.path[i]];
    if (to.y > from.y) figure.strokes.push_back({{from, to}, 2.6, 0, theme.trail});
  }
  std::vector<Figure::Text> onTop;
  for (const auto& [node, at] : layout.places) {
    const bool isLit = isAmong(marks.path, node) || node == marks.pointedAt;
    const Rgb colour = colourOfNode(nodes[node].kind, node, marks, theme);
    const Figure::Text label = textAt(at, nameOfNode(map, node, n), colour, measure, true);
    const bool hasLabel =
        node == marks.pointedAt || (layout.rowHeight >= 17 && (isLit || label.box.width() <= layout.rooms[node]));
    if (hasLabel) (isLit ? onTop : figure.texts).push_back(label);
    if (!hasLabel && nodes[node].kind != Node::leaf) figure.discs.push_back({at, 3.5, colour});
    if (!hasLabel && nodes[node].kind == Node::leaf)
      figure.strokes.push_back({{at - Point{3, 0}, at + Point{3, 0}}, 6, 0, colour});
    const Point half{std::min(layout.rooms[node], 60.0) / 2, layout.rowHeight / 2};
    const std::array corners = Box{at - half, at + half}.corners();
    diagram.spots.push_back({{corners.begin(), corners.end()}, node});
  }
  figure.texts.insert(figure.texts.end(), onTop.begin(), onTop.end());
  return diagram;
}

}  // namespace dcel::model
