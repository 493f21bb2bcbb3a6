#include <array>

#include "dcel/io/json.hpp"
#include "model/practice/attempt.hpp"

namespace dcel::model {
namespace {

const char* jsonBoolean(bool value) { return value ? "true" : "false"; }

std::string cellsOf(const Attempt& attempt, const Notation& n) {
  std::string json;
  for (Index i = 0; i < attempt.slots().size(); ++i) {
    const Exercise::Slot& slot = attempt.slots()[i];
    const Record value = attempt.values()[i];
    json += concat(i == 0 ? "" : ",", "{\"owner\":\"", slot.owner, "\",\"row\":", jsonString(n.name(slot.owner)),
                   ",\"column\":\"", n.name(slot.field), "\",\"value\":\"", value ? toText(value) : "",
                   "\",\"text\":", jsonString(value ? n.name(value) : ""), ",\"isOpen\":", jsonBoolean(slot.isOpen),
                   ",\"isGone\":", jsonBoolean(!slot.right), ",\"isWritten\":", jsonBoolean(value != slot.given),
                   ",\"isWrong\":", jsonBoolean(attempt.isMarkedWrong(i)), "}");
  }
  return json;
}

std::string choicesOf(Record::Kind kind, const Notation& n) {
  std::string json;
  const auto addAll = [&](const auto& ids) {
    for (const Record record : ids) {
      if (record.kind == kind)
        json += concat(json.empty() ? "" : ",", "[\"", record, "\",", jsonString(n.name(record)), "]");
    }
  };
  addAll(n.s.vertices());
  addAll(n.s.halfedges());
  addAll(n.s.faces());
  return json;
}

}  // namespace

std::string describeAttempt(const Attempt& attempt, Index number) {
  constexpr std::array verdicts{"open", "wrong", "right", "shown"};
  const Exercise& exercise = attempt.exercise;
  const Notation n(exercise.drawn->subdivision, exercise.convention);
  return concat("{\"exercise\":\"", exercise.task, "\",\"question\":", number,
                ",\"text\":", jsonString(exercise.question), ",\"verdict\":\"",
                verdicts[static_cast<std::size_t>(attempt.verdict())], "\",\"tries\":", attempt.tries(),
                ",\"message\":", jsonString(attempt.message()), ",\"active\":", static_cast<int>(attempt.active()),
                ",\"progress\":\"", attempt.progress(), "\",\"cells\":[", cellsOf(attempt, n), "],\"choices\":[",
                choicesOf(attempt.wanted(), n), "]}");
}

}  // namespace dcel::model
