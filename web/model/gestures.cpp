#include "model/gestures.hpp"

#include <algorithm>

#include "model/picking.hpp"

namespace dcel::model {
namespace {

double reachOf(bool isTouch) { return isTouch ? 18 : 13; }

/// A record of the kind that the exercise wants, from a little further off if need be.
Record pickAnswer(const Explorer& explorer, Point at, bool isTouch) {
  const Record::Kind wanted = explorer.practice()->attempt.wanted();
  const std::unique_ptr<View> view = explorer.view();
  if (wanted == Record::Kind::face) return view->faceAt(at);
  for (const double reach : {1.0, 0.4, 2.0, 3.0}) {
    if (const Record record = pick(*view, at, reach * reachOf(isTouch)); record.kind == wanted) return record;
  }
  return {};
}

const char* adviceOnMiss(const Attempt& attempt) {
  if (attempt.wanted() == Record::Kind::none) return attempt.isOver() ? "" : "Pick a cell of the tables.";
  return attempt.wanted() == Record::Kind::vertex ? "This needs a vertex." : "This needs a half-edge: click its arrow.";
}

}  // namespace

std::vector<Gestures::Contact>::iterator Gestures::find(int pointer) {
  return std::find_if(contacts_.begin(), contacts_.end(), [&](const Contact& c) { return c.pointer == pointer; });
}

/// Without the grid, a point has as many decimals as a pixel can tell apart.
Aim Gestures::aimAt(Point at, bool isTouch) const {
  const Subdivision& s = explorer_.subdivision();
  const Record record = pick(*explorer_.view(), at, reachOf(isTouch));
  const bool isMoving = explorer_.tool() == Tool::move && grabbed_;
  if (const Vertex v = record.vertex(); v && !s.isInfinite(v) && !isMoving) return {record, s.point(v)};
  const double step = explorer_.snapsToGrid() ? explorer_.gridStep() : roundStep(explorer_.camera().scale(), 0.5);
  return {record, snapped(explorer_.camera().toPlane(at), step)};
}

/// A key or a script can change the graph in the middle of a drag, which then means nothing.
Intent Gestures::intentAt(Point at) const {
  return {generation_ == explorer_.generation() ? explorer_.tool() : Tool::none, grabbed_, aimAt(at, isTouch_)};
}

bool Gestures::isOnQuery(Point at, bool isTouch) const {
  const Locating* locating = explorer_.locating();
  return locating != nullptr && locating->hasQuery() &&
         distance(explorer_.camera().toScreen(locating->query()), at) < 1.4 * reachOf(isTouch);
}

void Gestures::press(int pointer, Point at, bool isTouch) {
  if (contacts_.size() == 2 || find(pointer) != contacts_.end()) return;
  hasMoved_ = isActive();
  isTouch_ = isTouch;
  explorer_.dropSite();
  explorer_.hidePreview();
  const bool isEditing = explorer_.tool() != Tool::none;
  holdsQuery_ = !isActive() && isOnQuery(at, isTouch);
  site_ = isActive() || isEditing || explorer_.locating() != nullptr || explorer_.practice() != nullptr ||
                  explorer_.isReadOnly()
              ? noIndex
              : pickSite(*explorer_.view(), at, reachOf(isTouch));
  grabbed_.reset();
  generation_ = explorer_.generation();
  if (isEditing && !isActive()) {
    const Aim aim = aimAt(at, isTouch);
    if (beginsDrag(explorer_.subdivision(), explorer_.tool(), aim.record)) grabbed_ = aim;
  }
  contacts_.push_back({pointer, at});
}

void Gestures::move(int pointer, Point at) {
  const auto contact = find(pointer);
  if (contact == contacts_.end()) return;
  hasMoved_ = hasMoved_ || distance(contact->at, at) > (isTouch_ ? 9 : 4);
  if (!hasMoved_) return;
  if (grabbed_) {
    contact->at = at;
    return explorer_.showPreview(intentAt(at));
  }
  if (holdsQuery_) {
    contact->at = at;
    return explorer_.ask(aimAt(at, isTouch_).at);
  }
  if (site_ != noIndex) {
    contact->at = at;
    if (const std::optional<Point> p = explorer_.view()->toPlane(at)) explorer_.dragSite(site_, *p);
    return;
  }

  if (isTouch_ && needsTwoFingers_ && contacts_.size() == 1) {
    contact->at = at;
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
  if (hasMoved_ && grabbed_) explorer_.edit(intentAt(contact->at));
  grabbed_.reset();
  if (!hasMoved_) tap(contact->at);
  explorer_.dropSite();
  contacts_.erase(contact);
}

void Gestures::tap(Point at) {
  if (Attempt* attempt = explorer_.attempt()) {
    explorer_.hoverInDrawing({});
    const Record answer = pickAnswer(explorer_, at, isTouch_);
    explorer_.notify({Notice::Kind::hint, answer ? "" : adviceOnMiss(*attempt)});
    return attempt->click(answer);
  }
  if (explorer_.locating() != nullptr) return explorer_.ask(aimAt(at, isTouch_).at);
  if (explorer_.tool() != Tool::none && explorer_.edit(intentAt(at))) return;
  explorer_.pointAt(explorer_.view()->toPlane(at));
  if (!explorer_.isAddingSites()) return explorer_.select(pick(*explorer_.view(), at, reachOf(isTouch_)));
  if (site_ != noIndex) return explorer_.removeSite(site_);
  if (const std::optional<Point> p = explorer_.hoveredPoint()) explorer_.addSite(*p);
}

void Gestures::cancel(int pointer) {
  hasMoved_ = true;
  grabbed_.reset();
  explorer_.hidePreview();
  release(pointer);
}

void Gestures::hover(Point at) {
  if (explorer_.practice() != nullptr) {
    isOverSite_ = false;
    return explorer_.hoverInDrawing(pickAnswer(explorer_, at, false));
  }
  if (explorer_.locating() != nullptr) {
    isOverSite_ = isOnQuery(at, false);
    return explorer_.pointAt(
        isOverSite_ ? std::nullopt
                    : std::optional(Box::around({}, limits::largestCoordinate).clamp(explorer_.camera().toPlane(at))));
  }
  if (explorer_.tool() != Tool::none) {
    isOverSite_ = false;
    explorer_.hoverInDrawing({});
    return explorer_.showPreview({explorer_.tool(), {}, aimAt(at, false)});
  }
  const std::unique_ptr<View> view = explorer_.view();
  isOverSite_ = !explorer_.isReadOnly() && pickSite(*view, at, reachOf(false)) != noIndex;
  const Record record = explorer_.isAddingSites() ? Record() : pick(*view, at, reachOf(false));
  // In the plane the outer face would light up whenever the mouse is merely on its way somewhere.
  const bool isPaper = view->inSpace() == nullptr && record == explorer_.scene().outerFace();
  explorer_.hoverInDrawing(isPaper ? Record() : record);
  explorer_.pointAt(view->toPlane(at));
}

}  // namespace dcel::model
