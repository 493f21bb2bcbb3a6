#include "model/typed_intent.hpp"

namespace dcel::model {
namespace {

/// A comma parts numbers, but belongs to a name such as e1,2.
std::vector<std::string> tokensOf(std::string text) {
  for (std::size_t minus = 0; (minus = text.find("−")) != std::string::npos;)
    text.replace(minus, std::string_view("−").size(), "-");
  std::vector<std::string> tokens(1);
  for (const char c : text) {
    const bool isInEdgeName =
        c == ',' && tokens.back().starts_with('e') && tokens.back().find(',') == std::string::npos;
    if (isInEdgeName || std::string_view(" \t,;()").find(c) == std::string_view::npos) {
      tokens.back() += c;
    } else if (!tokens.back().empty()) {
      tokens.emplace_back();
    }
  }
  if (tokens.back().empty()) tokens.pop_back();
  return tokens;
}

Aim aimAtRecord(const Subdivision& s, Record record) {
  if (const Vertex v = record.vertex()) return {v, s.point(v)};
  if (!record.halfedge()) return {record, {}};
  const Stretch edge = s.stretch(record.halfedge());
  return {record.halfedge(),
          edge.isBounded() ? lerp(edge.from.at, edge.to.at, 0.5) : edge.from.at + edge.from.toward + edge.to.toward};
}

std::vector<Aim> aimsIn(const Document& document, const Notation& n, std::string_view text) {
  const std::vector<std::string> tokens = tokensOf(plainly(text));
  std::vector<Aim> aims;
  for (std::size_t i = 0; i < tokens.size() && aims.size() < 3; ++i) {
    if (const std::optional<double> x = parseNumber(tokens[i])) {
      const std::optional<double> y = ++i < tokens.size() ? parseNumber(tokens[i]) : std::nullopt;
      if (!y) throw Error("invalid", concat("The x coordinate ", shortened(tokens[i - 1], 24), " needs a y after it."));
      const Point p = admitted({*x, *y});
      aims.push_back(aimAt(document.locate(p), p));
      continue;
    }
    const Record record = n.find(tokens[i]);
    if (!record)
      throw Error("invalid", concat("\"", shortened(tokens[i], 24),
                                    "\" is neither a number nor a record of this graph, whose names start at ",
                                    n.name(Vertex(0)), "."));
    if (record.face() || (record.vertex() && n.s.isInfinite(record.vertex())))
      throw Error("invalid", concat(n.shown(record), " has no one place. Type a point, a finite vertex or an edge."));
    aims.push_back(aimAtRecord(n.s, record));
  }
  return aims;
}

}  // namespace

Intent parseIntent(const Document& document, const Notation& n, Tool tool, std::string_view text, Record selection) {
  std::vector<Aim> aims = aimsIn(document, n, text);
  const bool isTap = tool == Tool::flip || tool == Tool::erase;
  if (selection && (isTap ? aims.empty() : tool == Tool::move && aims.size() == 1))
    aims.insert(aims.begin(), aimAtRecord(n.s, selection));
  if (aims.size() == 1 && (isTap || tool == Tool::draw)) return {tool, {}, aims[0]};
  if (aims.size() == 2 && !isTap && (tool != Tool::move || aims[0].record.vertex())) return {tool, aims[0], aims[1]};
  throw Error("invalid", concat("This tool expects ", typedForm(n, tool), "."));
}

Point parsePlace(const Document& document, const Notation& n, std::string_view text) {
  const std::vector<Aim> aims = aimsIn(document, n, text);
  if (aims.size() != 1) throw Error("invalid", "Type one point, such as 2, 1.");
  return aims[0].at;
}

std::string typedForm(const Notation& n, Tool tool) {
  switch (tool) {
    case Tool::draw: return n.retell("a point 2, 1 or an edge v0 v1");
    case Tool::move: return n.retell("a vertex and a point: v0 2, 1");
    case Tool::flip: return n.s.edgeCount() > 0 ? "an edge: " + n.name(*n.s.halfedges().begin()) : "an edge";
    case Tool::erase: return n.retell("a vertex or an edge");
    default: return "two points: 0, 0; 2, 1";
  }
}

}  // namespace dcel::model
