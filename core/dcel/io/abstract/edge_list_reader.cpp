#include <algorithm>
#include <utility>

#include "dcel/io/abstract/abstract_graph.hpp"

namespace dcel {
namespace {

struct Lexeme {
  enum class Kind : std::uint8_t { word, quoted, connector };

  Kind kind;
  std::string_view text;
  bool followsSpace;

  bool isConnector() const { return kind == Kind::connector; }
};
using Item = std::vector<Lexeme>;

std::size_t connectorLength(std::string_view text) {
  for (const std::string_view connector : {"<->", "-->", "->", "--", "-", "–", "—", "−", "→", "↔"}) {
    if (text.starts_with(connector)) return connector.size();
  }
  return 0;
}

bool endsItem(char c) { return c == ',' || c == ';' || c == '\n' || c == '\r'; }

/// 0 if no closed quotation begins here.
std::size_t quotationLength(std::string_view text) {
  for (const auto& [opening, closing] : {std::pair<std::string_view, std::string_view>{"\"", "\""}, {"“", "”"}}) {
    if (!text.starts_with(opening)) continue;
    std::string_view rest = text.substr(opening.size(), 1000);
    const std::size_t end = takeLine(rest).find(closing);
    return end == std::string_view::npos ? 0 : opening.size() + end + closing.size();
  }
  return 0;
}

/// Up to the next comma, semicolon or line end.
Item takeItem(std::string_view& text) {
  Item item;
  for (bool followsSpace = false; !text.empty() && !endsItem(text[0]) && item.size() <= 4 * limits::abstractEdges;) {
    std::size_t length = spaceLength(text);
    if (length > 0) {
      followsSpace = true;
    } else if (text.starts_with('#') || text.starts_with("//")) {
      length = std::min(text.find_first_of("\r\n"), text.size());
    } else {
      const std::size_t quoted = quotationLength(text);
      length = std::max(quoted, connectorLength(text));
      const auto kind = quoted > 0 ? Lexeme::Kind::quoted : (length > 0 ? Lexeme::Kind::connector : Lexeme::Kind::word);
      while (kind == Lexeme::Kind::word && length < text.size() && !endsItem(text[length]) &&
             spaceLength(text.substr(length)) + connectorLength(text.substr(length)) == 0)
        ++length;
      item.push_back({kind, text.substr(0, length), std::exchange(followsSpace, false)});
    }
    text.remove_prefix(length);
  }
  if (!text.empty() && endsItem(text[0])) text.remove_prefix(1);
  return item;
}

std::string_view spanning(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() - first.data()) + last.size()};
}

/// In "a-b b-c" the spaces part chains. In "Bad Ems - Baden-Baden" they and the hyphen belong to names.
void addChains(const Item& item, std::vector<Item>& chains) {
  const auto isTight = [&](std::size_t i) {
    return !item[i].followsSpace && (i + 1 == item.size() || !item[i + 1].followsSpace);
  };
  bool hasTight = false;
  bool hasSpaced = false;
  for (std::size_t i = 1; i + 1 < item.size(); ++i) {
    hasTight = hasTight || (item[i].isConnector() && isTight(i));
    hasSpaced = hasSpaced || (item[i].isConnector() && item[i].followsSpace && item[i + 1].followsSpace);
  }
  for (std::size_t i = 0; i < item.size(); ++i) {
    Lexeme piece = item[i];
    if (hasSpaced && piece.text == "-" && isTight(i) && i + 1 < item.size()) piece.kind = Lexeme::Kind::word;
    const bool followsName = i > 0 && !piece.isConnector() && !chains.back().back().isConnector();
    if (i == 0 || (followsName && hasTight && !hasSpaced && piece.followsSpace)) chains.emplace_back();
    Item& chain = chains.back();
    if (!chain.empty() && piece.kind == Lexeme::Kind::word && chain.back().kind == Lexeme::Kind::word) {
      chain.back().text = spanning(chain.back().text, piece.text);
    } else {
      chain.push_back(piece);
    }
  }
}

bool hasEdge(const Item& chain) {
  return chain.size() > 1 && !chain[0].isConnector() && chain[1].isConnector() &&
         !parseNumber(spanning(chain[0].text, chain.back().text));
}

void addChain(const Source& source, const Item& chain, AbstractGraph& graph) {
  Index previous = noIndex;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    std::string_view name = chain[i].text;
    if (chain[i].isConnector() != (i % 2 == 1)) source.failExpecting(name, i % 2 == 1 ? "a dash or a comma" : "a name");
    if (i % 2 == 1) continue;
    if (chain[i].kind == Lexeme::Kind::quoted) {
      const std::size_t mark = name[0] == '"' ? 1 : 3;
      name = name.substr(mark, name.size() - 2 * mark);
    } else if (const std::size_t odd = name.find_first_of("\"[]{}=:<>"); odd != std::string_view::npos) {
      source.fail(name.substr(odd), concat("A name with ", name.substr(odd, 1), " in it needs quotes round it."),
                  "syntax");
    } else if (graph.notes.empty() && name.find_first_of(" \t-") != std::string_view::npos) {
      graph.notes.push_back({"assumed", 1, concat("read \"", shortened(name, 40), "\" as one name")});
    }
    const Index v = graph.vertex(std::string(name), source, name);
    if (previous != noIndex) graph.connect(previous, v, source, name);
    previous = v;
  }
  if (chain.back().isConnector()) source.failExpecting(chain.back().text.substr(chain.back().text.size()), "a name");
}

/// They may be weights, or stray words.
void noteLoneVertices(AbstractGraph& graph) {
  std::vector<bool> hasEdge(graph.names.size());
  for (const auto [from, to] : graph.edges) hasEdge[from] = hasEdge[to] = true;
  const auto count = static_cast<std::size_t>(std::count(hasEdge.begin(), hasEdge.end(), false));
  if (count == 0) return;
  const std::string& first =
      graph.names[static_cast<std::size_t>(std::find(hasEdge.begin(), hasEdge.end(), false) - hasEdge.begin())];
  graph.notes.push_back(
      {"assumed", count,
       concat("read \"", shortened(first, 40),
              count > 1 ? concat("\" and ", count - 1, " more as vertices") : "\" as a vertex", " without edges")});
}

}  // namespace

std::optional<AbstractGraph> readEdgeList(const Source& source, double leastShare) {
  std::vector<Item> chains;
  std::size_t withEdge = 0;
  std::string_view rest = trimmed(source.text);
  // As at the end of a sentence.
  if (rest.ends_with('.')) rest.remove_suffix(1);
  for (std::size_t pieces = 0; !rest.empty() && pieces <= 4 * limits::abstractEdges;) {
    const std::size_t known = chains.size();
    const Item item = takeItem(rest);
    pieces += item.size();
    addChains(item, chains);
    for (const Item& chain : std::span(chains).subspan(known)) withEdge += hasEdge(chain) ? 1 : 0;
    if (!chains.empty() && !hasEdge(chains[0])) return std::nullopt;
  }
  if (chains.empty() || static_cast<double>(withEdge) < leastShare * sizeOf(chains)) return std::nullopt;
  AbstractGraph graph;
  for (const Item& chain : chains) addChain(source, chain, graph);
  if (!rest.empty()) source.fail(rest, "This is too long for a graph without coordinates.", "limit");
  noteLoneVertices(graph);
  return graph;
}

std::optional<AbstractGraph> readNamePairs(const Source& source) {
  std::vector<std::string_view> ends;
  for (std::string_view rest = source.text; !rest.empty() && ends.size() <= 2 * limits::abstractEdges;) {
    std::string_view line = takeLine(rest);
    const std::size_t known = ends.size();
    for (line = line.substr(0, line.find('#')); !line.empty() && ends.size() <= known + 2;) {
      const std::string_view word = takeWord(line);
      for (const std::string_view name : split(word, word.find(';') == std::string_view::npos ? ',' : ';')) {
        if (name.find_first_of("\"'()[]{}=:<>") != std::string_view::npos) return std::nullopt;
        if (!name.empty()) ends.push_back(name);
      }
    }
    if (ends.size() != known && ends.size() != known + 2) return std::nullopt;
  }
  AbstractGraph graph;
  for (std::size_t i = 0; i < ends.size(); i += 2) {
    const Index from = graph.vertex(std::string(ends[i]), source, ends[i]);
    graph.connect(from, graph.vertex(std::string(ends[i + 1]), source, ends[i + 1]), source, ends[i]);
  }
  // Where no name comes twice, it is more likely prose.
  if (graph.names.size() == ends.size()) return std::nullopt;
  graph.notes.push_back({"assumed", 1,
                         concat("read each line as an edge, the first from \"", shortened(ends[0], 24), "\" to \"",
                                shortened(ends[1], 24), "\"")});
  return graph;
}

}  // namespace dcel
