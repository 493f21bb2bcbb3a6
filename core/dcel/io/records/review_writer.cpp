// A review in words and as JSON.
#include "dcel/io/records/review.hpp"

namespace dcel {
namespace {

struct Lesson {
  std::string_view code;
  std::string_view message;
};

/// In the order of `Mistake`.
constexpr std::array lessons{
    Lesson{"", ""},
    Lesson{"twin-of-next",
           "next is set to the twin of the right half-edge. It must leave the vertex where this one ends, not arrive "
           "there."},
    Lesson{
        "turns-wrong-way",
        "Clockwise and counter-clockwise are swapped. With faces on the left, next is the first half-edge clockwise "
        "from the twin, and outer boundaries run counter-clockwise. With faces on the right, both turn the other way."},
    Lesson{"next-for-prev", "next and prev are swapped, or else origin and target are."},
    Lesson{"stale-face",
           "A half-edge still has the face from before a split. Every half-edge round the new face must be relabelled, "
           "the one where the loop starts too."},
    Lesson{"hole-as-face",
           "A hole has been given a face of its own. Its cycle is an inner boundary of the face round it, and belongs "
           "in that face's list of holes."},
};

constexpr std::array tableKeys{"vertices", "halfedges", "faces"};

template <class Range, class Write>
std::string jsonList(const Range& items, Write write) {
  std::string text;
  for (const auto& item : items) text += concat(text.empty() ? "" : ",", write(item));
  return concat("[", text, "]");
}

std::string jsonStrings(const std::vector<std::string>& texts) { return jsonList(texts, jsonString); }

std::string orNull(std::string_view text) { return text.empty() ? "null" : jsonString(text); }

std::string writeCell(const Review& review, const WrongCell& cell) {
  const RecordTable& table = review.given[cell.table];
  const bool hasRow = cell.row != noIndex;
  return concat("{\"rule\":", jsonString(cell.rule), ",\"table\":\"", tableKeys[static_cast<std::size_t>(cell.table)],
                "\",\"row\":", hasRow ? toText(cell.row) : "null",
                ",\"column\":", hasRow ? toText(cell.column) : "null", ",\"record\":",
                orNull(hasRow ? (table.has(Role::id) ? table.cell(cell.row, Role::id)
                                                     : review.nameOf(review.recordIn(cell.table, cell.row)))
                              : ""),
                ",\"field\":", hasRow ? jsonString(table.titles[cell.column]) : "null",
                ",\"given\":", hasRow ? jsonString(table.rows[cell.row][cell.column]) : "null",
                ",\"expected\":", orNull(cell.expected),
                ",\"mistake\":", orNull(lessons[static_cast<std::size_t>(cell.mistake)].code),
                ",\"message\":", jsonString(cell.message), "}");
}

std::vector<std::string> uncheckedTitles(const Review& review) {
  std::vector<std::string> titles;
  for (const RecordTable& table : review.given.tables) {
    for (std::size_t column = 0; column < table.titles.size(); ++column) {
      if (table.roles[column] == Role::other && !table.titles[column].empty()) titles.push_back(table.titles[column]);
    }
  }
  return titles;
}

std::string verdictOn(const Review& review, bool isWhole) {
  if (!review.isPlane) return "The drawing is not plane. Mend that first: the right pointers depend on it.";
  if (!review.cells.empty()) return counted(review.cells.size(), "cell is wrong.", "cells are wrong.");
  if (!review.hasFaceOnRight || !review.isSideDetected)
    return isWhole ? "Every cell is right." : "The cells that were checked are right.";
  return "Every cell is right, if faces lie on the right. If your course has them on the left, clockwise and "
         "counter-clockwise are swapped.";
}

}  // namespace

std::string summarize(const Review& review) {
  std::string titles;
  for (const std::string& title : uncheckedTitles(review))
    titles += concat(titles.empty() ? "" : ", ", "\"", shortened(title, 24), "\"");
  return verdictOn(review, titles.empty()) +
         (titles.empty() ? "" : concat(" Not checked, since the title is unknown: ", titles, "."));
}

std::string writeReview(const Review& review) {
  std::array<std::size_t, lessons.size()> counts{};
  for (const WrongCell& cell : review.cells) ++counts[static_cast<std::size_t>(cell.mistake)];
  std::vector<Index> made = indicesBelow(lessons.size());
  std::erase_if(made, [&](Index mistake) { return mistake == 0 || counts[mistake] == 0; });
  const auto writeMistake = [&](Index mistake) {
    return concat("{\"code\":\"", lessons[mistake].code, "\",\"cells\":", counts[mistake],
                  ",\"message\":", jsonString(lessons[mistake].message), "}");
  };
  std::string tables;
  for (std::size_t kind = 0; kind < tableKeys.size(); ++kind) {
    const RecordTable& table = review.given.tables[kind];
    tables += concat(kind == 0 ? "\"" : ",\"", tableKeys[kind], "\":{\"columns\":", jsonStrings(table.titles),
                     ",\"rows\":", jsonList(table.rows, jsonStrings), "}");
  }
  return concat("{\"valid\":", review.cells.empty() ? "true" : "false", ",\"summary\":", jsonString(summarize(review)),
                ",\"end\":\"", review.storesTarget ? "target" : "origin", "\",\"side\":\"",
                review.hasFaceOnRight ? "right" : "left", "\",\"unchecked\":", jsonStrings(uncheckedTitles(review)),
                ",\"mistakes\":", jsonList(made, writeMistake), ",\"violations\":",
                jsonList(review.cells, [&](const WrongCell& cell) { return writeCell(review, cell); }), ",\"tables\":{",
                tables, "}}");
}

}  // namespace dcel
