#pragma once

#include <map>

#include "dcel/io/records/record_tables.hpp"

namespace dcel {

/// The names of one kind of record, numbered like the rows of their table.
class Roster {
 public:
  /// What `find` gives for a name that no row has. A null pointer gives `noIndex`.
  static constexpr Index unknown = noIndex - 1;

  /// Rows without ids are numbered from `firstNumber`.
  Roster(const RecordTable& table, Index firstNumber);

  /// Forgives markup, and where that leaves no doubt also case and a letter before a number.
  Index find(std::string_view cell) const;
  /// The same for each name in a list. Null pointers are left out.
  std::vector<Index> findAll(std::string_view cell) const;
  /// Like `find`, but an unknown name gets the next number.
  Index enrol(std::string_view cell);

  bool has(Index number) const { return number < names.size(); }

  std::vector<std::string> names;
  std::vector<Index> repeats;  // Rows whose name an earlier one has.

 private:
  void add(std::string name);

  std::map<std::string, Index, std::less<>> exact_;
  std::map<std::string, Index, std::less<>> loose_;
};

}  // namespace dcel
