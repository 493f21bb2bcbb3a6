#include "model/gestures.hpp"

#include <algorithm>

#include "model/picking.hpp"

namespace dcel::model {

std::vector<Gestures::Contact>::iterator Gestures::find(int pointer) {
  return std::find_if(contacts_.begin(), contacts_.end(), [&](const Contact& c) { return c.pointer == pointer; });
}

Record Gestures::pickAt(Point at, bool isTouch) const {
  return pick(explorer_.scene(), explorer_.camera(), at, isTouch ? 18 : 13);
}

void Gestures::press(int pointer, Point at, bool isTouch) {
  if (contacts_.size() == 2 || find(pointer) != contacts_.end()) return;
  hasMoved_ = isActive();
  isTouch_ = isTouch;
  contacts_.push_back({pointer, at});
}

void Gestures::move(int pointer, Point at) {
  const auto contact = find(pointer);
  if (contact == contacts_.end()) return;
  hasMoved_ = hasMoved_ || distance(contact->at, at) > (isTouch_ ? 9 : 4);
  if (!hasMoved_) return;

  const auto middle = [&] { return lerp(contacts_.front().at, contacts_.back().at, 0.5); };
  const auto spread = [&] { return std::max(distance(contacts_.front().at, contacts_.back().at), 1.0); };
  const Point middleBefore = middle();
  const double spreadBefore = spread();
  contact->at = at;
  explorer_.camera().pan(middle() - middleBefore);
  if (contacts_.size() == 2) explorer_.camera().zoom(spread() / spreadBefore, middle());
}

void Gestures::release(int pointer) {
  const auto contact = find(pointer);
  if (contact == contacts_.end()) return;
  if (!hasMoved_) explorer_.select(pickAt(contact->at, isTouch_));
  contacts_.erase(contact);
}

void Gestures::cancel(int pointer) {
  hasMoved_ = true;
  release(pointer);
}

void Gestures::hover(Point at) {
  // The outer face would light up whenever the mouse is merely on its way somewhere.
  const Record record = pickAt(at, false);
  explorer_.hoverInDrawing(record == explorer_.scene().outerFace() ? Record() : record);
}

}  // namespace dcel::model
