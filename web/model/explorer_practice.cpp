// The commands of the explorer that set exercises.
#include "dcel/error.hpp"
#include "model/explorer.hpp"
#include "model/reveal.hpp"

namespace dcel::model {

void Explorer::startPractice(Task task, Index number) {
  auto practice = std::make_unique<Practice>(*scene_, convention(), task, number);
  setTool(Tool::none);
  stage_.options.convention = practice->attempt.exercise.convention;
  stage_.options.showsDual = false;
  stage_.scrub(0);
  practice_ = std::move(practice);
  latestTask_ = task;
  beginLesson(0);
  rebound();
  camera().reset(camera().bounds());
  if (subdivision().edgeCount() > 30) reveal(stage_, scene(), practice_->attempt.exercise.subject);
}

void Explorer::offerPractice(Task task, Index number) {
  try {
    startPractice(task, number);
  } catch (const Error& error) {
    if (practice_) return notify({Notice::Kind::error, concat(error.what(), " Try a new graph.")});
    if (task != Task::follow) return offerPractice(Task::follow, number);
    notify({Notice::Kind::error, concat(error.what(), " Examples has a graph for practice.")});
  }
}

void Explorer::practiseOnNewGraph() {
  if (!practice_) return;
  const Task task = practice_->attempt.exercise.task;
  const Example& example = findExample("practice");
  const Index seed = source_.example == &example ? source_.seed + 1 : practice_->number;
  open(example, seed);
  startPractice(task, seed);
}

}  // namespace dcel::model
