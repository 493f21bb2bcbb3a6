#include "model/lessons/script.hpp"

#include "dcel/topology/editing/pseudocode.hpp"

namespace dcel::model {
namespace {

/// The field that says whether the record of this one exists.
Field existenceOf(Field field) {
  if (field < Field::edgeExists) return Field::vertexExists;
  return field < Field::faceExists ? Field::edgeExists : Field::faceExists;
}

bool isOfSameRecord(const Write& a, const Write& b) {
  const auto recordOf = [](const Write& write) {
    return write.field >= Field::origin && write.field <= Field::face ? write.record / 2 : write.record;
  };
  return existenceOf(a.field) == existenceOf(b.field) && recordOf(a) == recordOf(b);
}

bool deletes(const Write& write) {
  return write.field == existenceOf(write.field) && std::get<Index>(write.after) == 0;
}

/// Whether it belongs to the step of the write before it.
bool isDetail(const Write& write, const Write& before) {
  return write.field == Field::anchor || (before.field == Field::vertexExists && !deletes(before) &&
                                          (write.field == Field::point || write.field == Field::isInfinite));
}

}  // namespace

Script::Script(const Journal& journal) {
  std::vector<std::size_t> positions;  // In the journal.
  for (const Write& write : journal.writes()) {
    if (write.before == write.after) continue;
    writes.push_back(write);
    positions.push_back(static_cast<std::size_t>(&write - journal.writes().data()));
  }
  auto binding = journal.bindings().begin();
  for (std::size_t i = 0; i < writes.size(); ++i) {
    const Write& write = writes[i];
    if (i == 0 || beginsProcedure(static_cast<Line>(writes[i - 1].line), static_cast<Line>(write.line)))
      runs.push_back({i, i});
    runs.back().end = i + 1;
    for (; binding != journal.bindings().end() && binding->position <= positions[i]; ++binding)
      runs.back().bindings.push_back(*binding);
    if (i > 0 && isDetail(write, writes[i - 1])) {
      steps.back().end = i + 1;
      continue;
    }
    const auto clearsIt = [&](const Step& step) {
      return writes[step.main].line == write.line && isOfSameRecord(writes[step.main], write);
    };
    while (deletes(write) && !steps.empty() && clearsIt(steps.back())) steps.pop_back();
    steps.push_back({i, i + 1, runs.size() - 1});
  }
}

}  // namespace dcel::model
