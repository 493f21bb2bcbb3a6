

#include "dcel/geometry/clipping.hpp"
#include "dcel/geometry/curves.hpp"
#include "model/figure/sheet.hpp"
#include "model/views/plane_view.hpp"

namespace dcel::model {
namespace {

/// Bounds the work of a frame when a large face is relabelled.
constexpr std::size_t mostEdges = 600;

/// Where a pointer leaves a record or arrives at it, and the direction in which it stands off from there.
struct Socket {
  Point at;
  Point away;
  Point toCorner = {};  // Along the edge to the vertex that a link turns at.
};

/// Draws from the records as they are, which need not be sound: so it follows no pointer but the one it shows.
class Theatre {
 public:
  Theatre(Sheet& sheet, const Replay& replay)
      : sheet_(sheet),
        theme_(sheet.theme),
        camera_(sheet.explorer.camera()),
        replay_(replay),
        n_(replay.notation()),
        s_(n_.s) {
    const Player player = sheet.explorer.motion();
    const bool isUndoing = player.previousStep() > player.step() && player.progress() < 1;
    write_ = replay.assignmentAt(isUndoing ? player.previousStep() : player.step());
    const double done = player.previousStep() == player.step() ? 1 : eased(ramp(player.progress(), 0.1, 0.8));
    swing_ = isUndoing ? 1 - done : done;
  }

  void run() {
    const Region& involved = replay_.involved();
    for (const Edge e : involved.edges) {
      if (sheet_.redrawn.size() == mostEdges) break;
      if (eraseIfChanged(e) || lineOf(firstHalf(e))) sheet_.redrawn.push_back(e);
    }
    for (const Edge e : sheet_.redrawn) addLine(e);
    for (const Record record : {write_.owner, write_.after, write_.before}) addLabel(record, true);
    for (const Edge e : sheet_.redrawn) {
      for (const Halfedge h : {firstHalf(e), Subdivision::twin(firstHalf(e))}) addArrow(h);
    }
    for (const Vertex v : involved.vertices) addDot(v);
    for (const Face f : involved.faces) addLabel(f, false);
    addLinks();
    addSwing();
  }

 private:
  bool isBroken(Record record, Pointer field) const {
    const std::vector<LooseEnd>& ends = replay_.looseEnds();
    return std::any_of(ends.begin(), ends.end(), [&](const LooseEnd& end) {
      return end.owner == record && (field == Pointer::none || end.field == field);
    });
  }

  bool hasPlace(Halfedge h) const {
    if (!s_.has(h) || !s_.has(s_.origin(h)) || !s_.has(s_.target(h))) return false;
    const bool isBounded = !s_.isInfinite(s_.origin(h)) && !s_.isInfinite(s_.target(h));
    return isBounded || (s_.hasCarrier(edgeOf(h)) && s_.carrier(edgeOf(h)).direction != Point{});
  }

  /// An edge that lacks an end is shown where it is going to be.
  std::optional<Track> lineOf(Halfedge h) const {
    const Subdivision& outcome = replay_.outcome().subdivision();
    if (!s_.has(h) || (!hasPlace(h) && !outcome.has(h))) return std::nullopt;
    const Stretch edge = hasPlace(h) ? s_.stretch(h) : outcome.stretch(h);
    const Box limit = edge.isBounded() ? camera_.viewport().grown(60) : camera_.horizon();
    const auto part = clipEdge(edge, Box::spanning(camera_.toPlane(limit.min), camera_.toPlane(limit.max)));
    if (!part || part->first == part->second) return std::nullopt;
    return Track{camera_.toScreen(part->first), camera_.toScreen(part->second)};
  }

  Track arrowOf(Halfedge h) const {
    const std::optional<Track> line = lineOf(h);
    if (!line) return {};
    const double size = lengthOf(*line);
    const Point heading = normalized(line->back() - line->front());
    const Point aside = sheet_.tracks.inward(heading) * std::clamp(size / 10, 2.0, 7.0);
    const Point trim = heading * std::min(0.22 * size, 30.0);
    return {line->front() + aside + trim, line->back() + aside - trim};
  }

  bool isAsInScene(Edge e) const {
    const Subdivision& shown = sheet_.scene.subdivision();
    const Halfedge h = firstHalf(e);
    return shown.has(e) && hasPlace(h) && shown.stretch(h).from == s_.stretch(h).from &&
           shown.stretch(h).to == s_.stretch(h).to;
  }

  bool eraseIfChanged(Edge e) {
    if (!sheet_.scene.subdivision().has(e) || isAsInScene(e)) return false;
    for (Track& line : sheet_.view.lines(firstHalf(e)))
      sheet_.figure.strokes.push_back({std::move(line), 3, 0, theme_.paper, 0.85});
    return true;
  }

  void addLine(Edge e) {
    const std::optional<Track> line = lineOf(firstHalf(e));
    if (line && !isAsInScene(e))
      sheet_.figure.strokes.push_back({*line, 1.8, 0, theme_.ink, 1, false, !hasPlace(firstHalf(e))});
  }

  /// The later scene has the faces that are being made.
  const Scene& sceneWith(Face f) const {
    return replay_.outcome().subdivision().has(f) ? replay_.outcome() : sheet_.scene;
  }

  void addArrow(Halfedge h) {
    const Track arrow = arrowOf(h);
    if (arrow.empty()) return;
    // A band in the colour of the face that it names, where that is not the fill under it.
    const Face f = n_.face(h);
    if (s_.has(f) && f != sheet_.view.faceAt(lerp(arrow.front(), arrow.back(), 0.5))) {
      const Point aside = sheet_.tracks.inward(normalized(arrow.back() - arrow.front())) * 3;
      const Scene& scene = sheet_.scene.subdivision().has(f) ? sheet_.scene : replay_.outcome();
      sheet_.figure.strokes.push_back(
          {{lerp(arrow.front(), arrow.back(), 0.05) + aside, lerp(arrow.front(), arrow.back(), 0.95) + aside},
           std::min(17.0, lengthOf(arrow) / 3),
           0,
           theme_.fill(scene.colour(f))});
    }
    // A glow, as a red arrow would be taken for `next`.
    if (isBroken(h, Pointer::none)) sheet_.figure.strokes.push_back({arrow, 8, 0, theme_.error, 0.36});
    const bool isWritten = h == write_.owner || (write_.field == Pointer::none && Subdivision::twin(h) == write_.owner);
    sheet_.figure.strokes.push_back({arrow, isWritten ? 2.6 : 1.2,
                                     std::min(isWritten ? 12.0 : 8.0, lengthOf(arrow) / 2),
                                     isWritten ? theme_.ink : theme_.arrow});
    if (lengthOf(arrow) > 36) addLabel(h, false);
  }

  void addDot(Vertex v) {
    const std::optional<Socket> socket = socketOf(v, Pointer::none, true);
    if (!socket || !camera_.viewport().contains(socket->at)) return;
    const bool isMarked = isBroken(v, Pointer::none) || v == write_.owner;
    sheet_.figure.discs.push_back(
        {socket->at, isMarked ? 6.5 : 4, isBroken(v, Pointer::none) ? theme_.error : theme_.ink});
    addLabel(v, false);
  }

  void addLabel(Record record, bool isTag) {
    const std::optional<Socket> socket = socketOf(record, Pointer::none, true);
    if (!socket || sheet_.isTagged(record)) return;
    std::vector<LabelPlacer::Option> options{{socket->at}};
    if (const Halfedge h = record.halfedge()) options = sheet_.labels.beside(arrowOf(h), isTag ? 9 : 5, {});
    if (const Vertex v = record.vertex())
      options = LabelPlacer::around(
          socket->at, sheet_.scene.subdivision().has(v) ? sheet_.tracks.widestOpening(v) : Point{0, -1}, 11);
    const Rgb plain = record.halfedge() && !isTag ? theme_.arrow : theme_.ink;
    const Figure::Text text{{}, n_.shown(record),       isBroken(record, Pointer::none) ? theme_.error : plain,
                            1,  isTag || record.face(), isTag};
    if (!sheet_.labels.place(text, options) && isTag) sheet_.labels.place(text, options, true);
    sheet_.tagged.push_back(record);
  }

  /// `next` leaves near the head of an arrow and arrives near the tail of the other, and `prev` the other way round.
  std::optional<Socket> socketOf(Record record, Pointer field, bool isLeaving) const {
    if (!exists(s_, record)) return std::nullopt;
    if (const Vertex v = record.vertex())
      return Socket{s_.isInfinite(v) ? camera_.horizon().max : camera_.toScreen(s_.point(v)), {}};
    if (const Face f = record.face()) {
      const std::optional<Point> at = PlaneView(sceneWith(f), sheet_.view.stage).position(f);
      return at ? std::optional(Socket{*at, {}}) : std::nullopt;
    }
    const Track arrow = arrowOf(record.halfedge());
    if (arrow.empty()) return std::nullopt;
    const Point heading = normalized(arrow.back() - arrow.front());
    const Point inward = sheet_.tracks.inward(heading);
    if (field != Pointer::next && field != Pointer::prev) return Socket{lerp(arrow.front(), arrow.back(), 0.5), inward};
    const bool isAtHead = (field == Pointer::next) == isLeaving;
    const double inset =
        std::min(lengthOf(arrow) * (field == Pointer::next ? 0.24 : 0.38), field == Pointer::next ? 70.0 : 110.0);
    const double toEnd = inset + std::min(0.4 * lengthOf(arrow), 30.0);
    return isAtHead ? Socket{arrow.back() - heading * inset, inward, heading * toEnd}
                    : Socket{arrow.front() + heading * inset, inward, heading * -toEnd};
  }

  void addPointer(const Socket& from, const Socket& to, Figure::Stroke style) {
    // At a reflex corner it must go round the vertex.
    const double detour = 1.6 * ramp(-dot(normalized(to.at - from.at), from.away), -0.3, 1);
    const double reach = std::min(distance(from.at, to.at) / 3 + 18 * detour, 44.0);
    const Point first = from.at + from.away * reach + from.toCorner * detour;
    // It stops short of a dot or a label.
    const Point last = to.away == Point{} ? to.at + normalized(first - to.at) * 12 : to.at;
    constexpr int pieces = 24;
    for (int piece = 0; piece <= pieces; ++piece)
      style.points.push_back(bezier(from.at, first, last + to.away * reach + to.toCorner * detour, last,
                                    static_cast<double>(piece) / pieces));
    if (camera_.viewport().grown(2000).contains(Box::spanning(from.at, to.at)))
      sheet_.figure.strokes.push_back(std::move(style));
  }

  /// The `next` pointers that the procedure changes, as they stand.
  void addLinks() {
    for (const Assignment& link : replay_.assignments()) {
      const bool isSwinging = link.owner == write_.owner && write_.field == Pointer::next;
      if (link.field != Pointer::next || isSwinging || !exists(s_, link.owner)) continue;
      const std::optional<Socket> from = socketOf(link.owner, Pointer::next, true);
      const std::optional<Socket> to = socketOf(n_.follow(link.owner, Pointer::next), Pointer::next, false);
      if (from && to) addPointer(*from, *to, {{}, 1.4, 7.5, theme_.next, 0.8});
    }
  }

  void addSwing() {
    const std::optional<Socket> from = socketOf(write_.owner, write_.field, true);
    const std::optional<Socket> before = socketOf(write_.before, write_.field, false);
    const std::optional<Socket> after = socketOf(write_.after, write_.field, false);
    if (!from || (!before && !after)) return;
    const Rgb accent = theme_.accent(write_.field) == theme_.ink ? theme_.trail : theme_.accent(write_.field);
    if (before) addPointer(*from, *before, {{}, 1.6, 0, accent, 0.7, false, true});
    const Socket start = before.value_or(*from);
    const Socket finish = after.value_or(*from);
    if (after ? before || swing_ > 0.05 : swing_ < 0.95) {
      addPointer(*from,
                 {lerp(start.at, finish.at, swing_), lerp(start.away, finish.away, swing_),
                  lerp(start.toCorner, finish.toCorner, swing_)},
                 {{}, 2.6, 11, accent, 1, true});
    }
    if (!write_.owner.face()) sheet_.figure.discs.push_back({from->at, 4, accent});
  }

  Sheet& sheet_;
  const Theme& theme_;
  const Camera& camera_;
  const Replay& replay_;
  Notation n_;
  const Subdivision& s_;
  Assignment write_;
  double swing_ = 1;  // From 0 at the old target to 1 at the new.
};

}  // namespace

void addSurgery(Sheet& sheet) {
  const Replay* replay = sheet.explorer.replay();
  if (replay != nullptr && sheet.view.inSpace() == nullptr) Theatre(sheet, *replay).run();
}

}  // namespace dcel::model
