#include "dcel/algorithms/framed_face.hpp"

#include <numbers>
#include <set>

#include "dcel/geometry/clipping.hpp"
#include "dcel/geometry/conflicts.hpp"

namespace dcel {
namespace {

constexpr Index postsOnSide = 4;
constexpr Index posts = 4 * postsOnSide;
constexpr double fullTurn = 2 * std::numbers::pi;

class Framer {
 public:
  Framer(const Subdivision& s, const Box& frame) : s_(s), frame_(frame) {}

  std::optional<FramedFace> run(Face f) && {
    s_.forEachHalfedgeOf(f, [&](Halfedge h) { result_.walls[{endOf(Subdivision::twin(h)), endOf(h)}] = h; });
    for (const Vertex v : s_.isolatedVertices(f)) result_.points[v] = s_.point(v);
    for (const Halfedge h : s_.boundary(f)) {
      addCorner(endOf(h));
      if (!s_.isInfinite(s_.target(h))) continue;
      const Vertex entry = endOf(Subdivision::twin(s_.next(h)));
      addPosts(angleOf(result_.points[endOf(h)]), angleOf(result_.points[entry]));
      addCorner(entry);
    }
    if (!s_.outer(f)) addPosts(0.1, 0.1);
    outline_.front().prev = sizeOf(outline_) - 1;
    outline_.back().next = 0;
    if (!isPlane()) return std::nullopt;
    Triangulator triangulator;
    const std::span<const Triangle> triangles = triangulator(s_, f, outline_);
    result_.triangles.assign(triangles.begin(), triangles.end());
    return std::move(result_);
  }

 private:
  /// The target of `h`, or where it leaves the frame.
  Vertex endOf(Halfedge h) {
    const bool isFar = s_.isInfinite(s_.target(h));
    const Vertex v = isFar ? Vertex(s_.vertexBound() + posts + h.index) : s_.target(h);
    const Stretch edge = s_.stretch(h);
    result_.points[v] = isFar ? clipEdge(edge, frame_).value_or(std::pair(edge.to.at, edge.to.at)).second : edge.to.at;
    return v;
  }

  void addCorner(Vertex v) { outline_.push_back({v, {result_.points[v]}, sizeOf(outline_) - 1, sizeOf(outline_) + 1}); }

  double angleOf(Point p) const {
    const Point offset = p - frame_.centre();
    return std::atan2(offset.y / frame_.height(), offset.x / frame_.width());
  }

  /// Those between two angles counter-clockwise, and all of them if the two are the same.
  void addPosts(double from, double to) {
    const auto after = [&](double angle) { return angle > from ? angle - from : angle - from + fullTurn; };
    const std::array corners = frame_.corners();
    std::map<double, Vertex> passed;
    for (Index post = 0; post < posts; ++post) {
      const Index side = post / postsOnSide;
      const Point p =
          lerp(corners[side], corners[(side + 1) % 4], static_cast<double>(post % postsOnSide) / postsOnSide);
      const double turned = after(angleOf(p));
      if (turned < 1e-6 || turned > after(to) - 1e-6) continue;
      result_.points[passed[turned] = Vertex(s_.vertexBound() + post)] = p;
    }
    for (const auto& [turned, v] : passed) addCorner(v);
  }

  bool isPlane() const {
    Graph graph;
    std::map<Vertex, Index> numbers;
    for (const auto& [v, p] : result_.points) numbers[v] = graph.addPoint(p);
    std::set<FramedFace::Side> sides;
    for (const auto& [side, h] : result_.walls) sides.insert(std::minmax(side.first, side.second));
    for (const Corner& corner : outline_) sides.insert(std::minmax(corner.vertex, outline_[corner.next].vertex));
    for (const auto& [from, to] : sides) graph.edges.push_back({numbers[from], numbers[to]});
    return survey(graph, 1).conflicts.empty();
  }

  const Subdivision& s_;
  Box frame_;
  std::vector<Corner> outline_;
  FramedFace result_;
};

}  // namespace

std::optional<FramedFace> triangulateInFrame(const Subdivision& s, Face f, const Box& frame) {
  return Framer(s, frame).run(f);
}

}  // namespace dcel
