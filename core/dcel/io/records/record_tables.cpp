#include "dcel/io/records/record_tables.hpp"

#include <algorithm>
#include <span>

#include "dcel/io/text/encoding.hpp"

namespace dcel {
namespace {

using Titles = std::pair<Role, std::string_view>;

constexpr std::array vertexTitles{
    Titles{Role::id, "id vertex vertices v vert index idx no key node"},
    Titles{Role::label, "name label"},
    Titles{Role::x, "x xcoord xcoordinate"},
    Titles{Role::y, "y ycoord ycoordinate"},
    Titles{Role::position, "coordinates coordinate coords coord position pos xy point location"},
    Titles{Role::edge, "edge halfedge hedge he e h incident inc leaving outgoing out incoming rep"},
    Titles{Role::face, "face"},
};
constexpr std::array halfedgeTitles{
    Titles{Role::id, "id halfedge halfedges edge hedge e h he index idx no key"},
    Titles{Role::label, "name label"},
    Titles{Role::origin, "origin orig org source src from start tail"},
    Titles{Role::target, "target dest destination dst to end head tip"},
    Titles{Role::end, "vertex vert v"},
    Titles{Role::twin, "twin opposite opp pair sym mate partner rev reverse"},
    Titles{Role::next, "next succ successor nxt lnext following"},
    Titles{Role::prev, "prev previous pred predecessor prv lprev preceding"},
    Titles{Role::face, "face f incident inc left right"},
    Titles{Role::dx, "dx"},
    Titles{Role::dy, "dy"},
    Titles{Role::x, "x"},
    Titles{Role::y, "y"},
};
constexpr std::array faceTitles{
    Titles{Role::id, "id face faces f index idx no key"},
    Titles{Role::label, "name label"},
    Titles{Role::outer, "outer exterior"},
    Titles{Role::holes, "holes hole inner inners interior interiors"},
    Titles{Role::isolated, "isolated"},
    Titles{Role::edge, "edge halfedge hedge he e h incident inc boundary rep"},
};

/// "IncidentFace(e)" and "next_id" count as "incident" and "next".
Role roleOf(std::string_view title, std::span<const Titles> known) {
  std::string key = keyOf(withoutMarkup(title.substr(0, title.find('(', 1))));
  for (const std::string_view suffix :
       {"", "id", "ids", "idx", "index", "ptr", "halfedge", "halfedges", "edge", "edges", "he", "vertex", "vertices",
        "face", "component", "components", "comp", "boundary", "boundaries"}) {
    if (key.size() <= suffix.size() || !key.ends_with(suffix)) continue;
    key.resize(key.size() - suffix.size());
    const auto found =
        std::find_if(known.begin(), known.end(), [&](const Titles& titles) { return isOneOf(key, titles.second); });
    if (found != known.end()) return found->first;
  }
  return Role::other;
}

/// Removes a command such as `\vec` or `\infty` from the start, and returns what it shows.
std::string_view takeCommand(std::string_view& text) {
  const auto length = static_cast<std::size_t>(std::find_if_not(text.begin() + 1, text.end(), isLetter) - text.begin());
  const std::string_view name = text.substr(1, length - 1);
  text.remove_prefix(length);
  if (name == "dcelchar") text.remove_prefix(std::min(text.find('}'), text.size()));
  if (!name.empty() && text.starts_with(' ')) text.remove_prefix(1);
  if (name == "infty") return "∞";
  return isOneOf(name, "prime textquotesingle") ? "'" : "";
}

}  // namespace

Index RecordTable::column(Role role) const {
  const auto found = std::find(roles.begin(), roles.end(), role);
  return found == roles.end() ? noIndex : static_cast<Index>(found - roles.begin());
}

void RecordTable::put(std::string_view title, std::string cell) {
  const auto column = static_cast<std::size_t>(std::find(titles.begin(), titles.end(), title) - titles.begin());
  if (column == mostFields) return;
  if (column == titles.size()) titles.emplace_back(title);
  rows.back().resize(titles.size());
  rows.back()[column] = std::move(cell);
}

void RecordTable::assignRoles(TableKind kind) {
  const std::array<std::span<const Titles>, 3> known{vertexTitles, halfedgeTitles, faceTitles};
  for (std::vector<std::string>& row : rows) row.resize(titles.size());
  roles.clear();
  for (const std::string& title : titles) {
    const Role role = roleOf(title, known[static_cast<std::size_t>(kind)]);
    roles.push_back(has(role) ? Role::other : role);
  }
  if (has(Role::id) || roles.empty()) return;
  if (has(Role::label) || roles[0] == Role::other) roles[has(Role::label) ? column(Role::label) : 0] = Role::id;
}

std::optional<TableKind> kindOfTable(const std::vector<std::string>& titles) {
  RecordTable table{titles, {}, {}};
  const auto count = [&](std::initializer_list<Role> roles) {
    return std::count_if(roles.begin(), roles.end(), [&](Role role) { return table.has(role); });
  };
  table.assignRoles(TableKind::halfedges);
  const auto pointers = count({Role::twin, Role::next, Role::prev});
  if (pointers > 1 || (pointers == 1 && count({Role::origin, Role::target, Role::end}) > 0 && count({Role::x}) == 0))
    return TableKind::halfedges;
  table.assignRoles(TableKind::vertices);
  if (count({Role::x, Role::y}) == 2 || (table.has(Role::position) && titles.size() > 1)) return TableKind::vertices;
  table.assignRoles(TableKind::faces);
  const bool namesFaces =
      !titles.empty() && isOneOf(keyOf(withoutMarkup(titles[0])), "id face faces f faceid name index");
  return titles.size() > 1 && (count({Role::outer, Role::holes}) > 0 || (namesFaces && table.has(Role::edge)))
             ? std::optional(TableKind::faces)
             : std::nullopt;
}

std::string withoutMarkup(std::string_view cell) {
  std::string plain;
  while (!cell.empty()) {
    const std::size_t entity = cell.starts_with("&#") ? cell.substr(0, 8).find(';') : std::string_view::npos;
    if (cell[0] == '\\') {
      plain += takeCommand(cell);
    } else if (cell.size() > 2 && cell.substr(0, 3) >= "₀" && cell.substr(0, 3) <= "₉") {
      plain += static_cast<char>(cell[2] - '\x80' + '0');
      cell.remove_prefix(3);
    } else if (entity != std::string_view::npos) {
      appendUtf8(plain,
                 static_cast<char32_t>(std::clamp(parseNumber(cell.substr(2, entity - 2)).value_or(0), 32.0, 1e6)));
      cell.remove_prefix(entity + 1);
    } else {
      if (std::string_view("${}_*`").find(cell[0]) == std::string_view::npos) plain += cell[0];
      cell.remove_prefix(1);
    }
  }
  return std::string(trimmed(plain));
}

}  // namespace dcel
