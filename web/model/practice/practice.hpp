#pragma once

#include "model/practice/attempt.hpp"
#include "model/scene.hpp"

namespace dcel::model {

/// An exercise on screen.
struct Practice {
  Practice(const Scene& base, const Convention& convention, Task task, Index ofNumber)
      : number(ofNumber),
        attempt(makeExercise(*base.loaded(), convention, task, number)),
        scene(attempt.exercise.drawn, base.colours()) {}

  Index number;
  Attempt attempt;
  Scene scene;
};

}  // namespace dcel::model
