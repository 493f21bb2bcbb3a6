#pragma once

#include "model/scene.hpp"

namespace dcel::model {

/// A point of the face with much room round it, within the scene's bounds if the face reaches into them. O(face size).
Scene::Spot findLabelSpot(const Scene& scene, Face f);

}  // namespace dcel::model
