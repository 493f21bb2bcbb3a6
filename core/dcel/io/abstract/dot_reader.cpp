#include <algorithm>

#include "dcel/io/abstract/abstract_graph.hpp"
#include "dcel/io/abstract/dot_lexer.hpp"

namespace dcel {
namespace {

class DotReader {
 public:
  explicit DotReader(const Source& source) : source_(source), lexer_(source) {}

  AbstractGraph read() && {
    lexer_.accept("strict");
    if (!lexer_.accept("digraph")) lexer_.expect("graph");
    readBlock(0);
    if (!lexer_.token().empty()) source_.failExpecting(lexer_.token(), "the end, after one graph");
    if (hasPositions_)
      graph_.notes.push_back({"ignored-keys", 1, "ignored the positions, and made a drawing of its own"});
    return std::move(graph_);
  }

 private:
  using Nodes = std::vector<Index>;

  static void include(Nodes& nodes, const Nodes& more) {
    for (const Index v : more) {
      if (std::find(nodes.begin(), nodes.end(), v) == nodes.end()) nodes.push_back(v);
    }
  }

  /// An optional name, and statements in braces. Gives every node that they mention.
  Nodes readBlock(std::size_t depth) {
    if (depth > limits::nesting)
      source_.fail(lexer_.token(), concat("Subgraphs are nested more than ", limits::nesting, " deep."), "limit");
    Nodes unnamed;
    // A subgraph can be opened again by its name.
    Nodes& nodes = lexer_.isAtId() ? subgraphs_[concat(depth, " ", lexer_.takeId("a name"))] : unnamed;
    lexer_.expect("{");
    while (!lexer_.accept("}")) {
      if (lexer_.token().empty()) source_.failExpecting(lexer_.token(), "}");
      if (!lexer_.accept(";")) readStatement(nodes, depth);
    }
    return nodes;
  }

  void readStatement(Nodes& mentioned, std::size_t depth) {
    if (lexer_.accept("graph") || lexer_.accept("node") || lexer_.accept("edge")) return readAttributes({});
    Nodes tails = readEnd(depth, false);
    include(mentioned, tails);
    bool isEdge = false;
    for (std::string_view place = lexer_.token(); lexer_.accept("--") || lexer_.accept("->"); place = lexer_.token()) {
      Nodes heads = readEnd(depth, true);
      include(mentioned, heads);
      for (const Index tail : tails) {
        for (const Index head : heads) graph_.connect(tail, head, source_, place);
      }
      tails = std::move(heads);
      isEdge = true;
    }
    readAttributes(isEdge ? Nodes() : tails);
  }

  /// A subgraph, or nodes with commas between. None for a setting such as `rankdir = LR`.
  Nodes readEnd(std::size_t depth, bool isHead) {
    if (lexer_.accept("subgraph") || lexer_.isAt("{")) return readBlock(depth + 1);
    Nodes nodes;
    do {
      const std::string_view place = lexer_.token();
      const std::string id = lexer_.takeId("a node");
      if (nodes.empty() && lexer_.accept("=")) {
        lexer_.takeId("a value");
        break;
      }
      while (lexer_.accept(":")) lexer_.takeId("a port");
      // Graphviz reads "a -- b, c -- d" as four edges, which is seldom meant.
      if (isHead && !nodes.empty() && (lexer_.isAt("--") || lexer_.isAt("->")))
        source_.fail(place, "Put a semicolon between edges, not a comma, or braces round a group of nodes.", "syntax");
      include(nodes, {graph_.vertex(id, source_, place)});
    } while (lexer_.accept(","));
    return nodes;
  }

  void readAttributes(const Nodes& owners) {
    while (lexer_.accept("[")) {
      while (!lexer_.accept("]")) {
        const std::string key = lexer_.takeId("an attribute or ]");
        const std::string value = lexer_.accept("=") ? lexer_.takeId("a value") : "";
        if (!lexer_.accept(",")) lexer_.accept(";");
        hasPositions_ = hasPositions_ || (key == "pos" && !owners.empty());
        if (key != "label" || value == "\\N") continue;
        for (const Index v : owners) graph_.names[v] = shortened(trimmed(value), 1000);
      }
    }
  }

  const Source& source_;
  DotLexer lexer_;
  AbstractGraph graph_;
  std::map<std::string, Nodes> subgraphs_;
  bool hasPositions_ = false;
};

}  // namespace

bool isDot(std::string_view text) {
  const auto takeKeyword = [&] {
    text = withoutDotComments(text);
    std::string word;
    for (; !text.empty() && isLetter(text[0]) && word.size() < 8; text.remove_prefix(1)) word += lowered(text[0]);
    return word;
  };
  std::string word = takeKeyword();
  if (word == "strict") word = takeKeyword();
  if (word != "graph" && word != "digraph") return false;
  // Unlike `graph = {` and `graph: {`, and a title above a table.
  text = withoutDotComments(text);
  const std::size_t name = text.starts_with('"') ? text.find('"', 1) + 1 : text.find_first_of(" \t\r\n{=:");
  return withoutDotComments(text.substr(std::min(name, text.size()))).starts_with('{');
}

AbstractGraph readDot(const Source& source) { return DotReader(source).read(); }

}  // namespace dcel
