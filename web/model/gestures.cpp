#include "model/gestures.hpp"

#include <algorithm>

#include "model/picking.hpp"

namespace dcel::model {
namespace {

double reachOf(bool isTouch) { return isTouch ? 18 : 13; }

}  // namespace

std::vector<Gestures::Contact>::iterator Gestures::find(int pointer) {
  return std::find_if(contacts_.begin(), contacts_.end(), [&](const Contact& c) { return c.pointer == pointer; });
}

void Gestures::press(int pointer, Point at, bool isTouch) {
  if (contacts_.size() == 2 || find(pointer) != contacts_.end()) return;
  hasMoved_ = isActive();
  isTouch_ = isTouch;
  explorer_.dropSite();
  site_ = isActive() ? noIndex : pickSite(*explorer_.view(), at, reachOf(isTouch));
  contacts_.push_back({pointer, at});
}

void Gestures::move(int pointer, Point at) {
  const auto contact = find(pointer);
  if (contact == contacts_.end()) return;
  hasMoved_ = hasMoved_ || distance(contact->at, at) > (isTouch_ ? 9 : 4);
  if (!hasMoved_) return;
  if (site_ != noIndex) {
    contact->at = at;
    if (const std::optional<Point> p = explorer_.view()->toPlane(at)) explorer_.dragSite(site_, *p);
    return;
  }

  const auto middle = [&] { return lerp(contacts_.front().at, contacts_.back().at, 0.5); };
  const auto spread = [&] { return std::max(distance(contacts_.front().at, contacts_.back().at), 1.0); };
  const Point middleBefore = middle();
  const double spreadBefore = spread();
  contact->at = at;
  explorer_.stage().drag(middle() - middleBefore);
  if (contacts_.size() == 2) explorer_.stage().zoom(spread() / spreadBefore, middle());
}

void Gestures::release(int pointer) {
  const auto contact = find(pointer);
  if (contact == contacts_.end()) return;
  if (!hasMoved_) tap(contact->at);
  explorer_.dropSite();
  contacts_.erase(contact);
}

void Gestures::tap(Point at) {
  explorer_.pointAt(explorer_.view()->toPlane(at));
  if (!explorer_.isAddingSites()) return explorer_.select(pick(*explorer_.view(), at, reachOf(isTouch_)));
  if (site_ != noIndex) return explorer_.removeSite(site_);
  if (const std::optional<Point> p = explorer_.hoveredPoint()) explorer_.addSite(*p);
}

void Gestures::cancel(int pointer) {
  hasMoved_ = true;
  release(pointer);
}

void Gestures::hover(Point at) {
  const std::unique_ptr<View> view = explorer_.view();
  isOverSite_ = pickSite(*view, at, reachOf(false)) != noIndex;
  const Record record = explorer_.isAddingSites() ? Record() : pick(*view, at, reachOf(false));
  // In the plane the outer face would light up whenever the mouse is merely on its way somewhere.
  const bool isPaper = view->inSpace() == nullptr && record == explorer_.scene().outerFace();
  explorer_.hoverInDrawing(isPaper ? Record() : record);
  explorer_.pointAt(view->toPlane(at));
}

}  // namespace dcel::model
