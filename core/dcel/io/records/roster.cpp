#include "dcel/io/records/roster.hpp"

#include <algorithm>

#include "dcel/io/tables/rows.hpp"

namespace dcel {
namespace {

/// Data frames print whole numbers as "3.0" once a column has a blank.
std::string exactKey(std::string_view cell) {
  std::string key = withoutMarkup(cell);
  std::erase(key, ' ');
  if (key.ends_with(".0") && parseNumber(key)) key.resize(key.size() - 2);
  return key;
}

std::string inSmallLetters(std::string key) {
  std::transform(key.begin(), key.end(), key.begin(), lowered);
  return key;
}

/// "e12" gives "12". Empty for a name of any other form.
std::string_view numberIn(std::string_view key) {
  const std::string_view rest =
      key.substr(static_cast<std::size_t>(std::find_if_not(key.begin(), key.end(), isLetter) - key.begin()));
  return std::all_of(rest.begin(), rest.end(), isDigit) ? rest : "";
}

bool isNull(const std::string& key) {
  return key.empty() ||
         isOneOf(inSmallLetters(key), "- – — -- / nil null none nullptr undefined nan na n/a -1 −1 ∅ ⊥ [] ()");
}

}  // namespace

Roster::Roster(const RecordTable& table, Index firstNumber) {
  for (Index row = 0; row < table.rows.size(); ++row)
    add(table.has(Role::id) ? std::string(table.cell(row, Role::id)) : toText(row + firstNumber));
}

void Roster::add(std::string name) {
  const Index number = sizeOf(names);
  const std::string key = exactKey(name);
  if (!key.empty() && !exact_.emplace(key, number).second) repeats.push_back(number);
  for (const std::string& form : {inSmallLetters(key), std::string(numberIn(key))}) {
    const auto [entry, isNew] = loose_.emplace(form, number);
    if (entry->second != number) entry->second = unknown;
  }
  names.push_back(name.find_first_of("$\\`*") == std::string::npos ? std::move(name) : withoutMarkup(name));
}

Index Roster::find(std::string_view cell) const {
  const std::string key = exactKey(cell);
  if (const auto found = exact_.find(key); found != exact_.end()) return found->second;
  if (isNull(key)) return noIndex;
  if (const auto found = loose_.find(inSmallLetters(key)); found != loose_.end()) return found->second;
  const auto found = exact_.find(numberIn(key));
  return found == exact_.end() ? unknown : found->second;
}

std::vector<Index> Roster::findAll(std::string_view cell) const {
  std::string list = withoutMarkup(cell);
  if (list.starts_with('[') || list.starts_with('(')) list = list.substr(1, list.size() - 2);
  if (const Index only = find(list); has(only) && list.find(", ") == std::string::npos) return {only};
  std::replace(list.begin(), list.end(), ';', ' ');
  std::erase(list, '"');
  std::vector<Index> found;
  for (std::string_view rest = list; !rest.empty();) {
    const std::vector<std::string_view> parts = split(takeWord(rest), ',');
    for (std::size_t i = 0; i < parts.size(); ++i) {
      // A name may have a comma, as in e1,2.
      const Index joined = i + 1 < parts.size() ? find(concat(parts[i], ",", parts[i + 1])) : unknown;
      const bool isQuoted = parts[i].size() > 2 && parts[i].starts_with('\'');
      found.push_back(has(joined) ? joined : find(isQuoted ? parts[i].substr(1, parts[i].size() - 2) : parts[i]));
      if (has(joined)) ++i;
    }
  }
  std::erase(found, noIndex);
  return found;
}

Index Roster::enrol(std::string_view cell) {
  const Index found = find(cell);
  if (found != unknown) return found;
  add(std::string(cell));
  return sizeOf(names) - 1;
}

}  // namespace dcel
