#include "dcel/io/topojson_reader.hpp"

#include <algorithm>

#include "dcel/io/map_builder.hpp"

namespace dcel {
namespace {

/// TopoJSON is often projected to a screen in advance, and has no way to say so. Such a map is too tall for
/// latitudes, too small for metres, and lies below the screen's top edge.
bool looksLikePixels(const Graph& graph) {
  const Box box = boundsOf(graph);
  return box.max.y > 200 && box.magnitude() < 4096 && box.min.y > -100;
}

class TopoJsonReader final : MapBuilder {
 public:
  TopoJsonReader() : MapBuilder("arcs") {}

  Drawing read(Json root) {
    if (const auto transform = root.find("transform")) {
      isQuantized_ = true;
      scale_ = transform->get("scale").point();
      translation_ = transform->get("translate").point();
    }
    for (const Json arc : root.get("arcs")) arcs_.push_back({arc, std::nullopt});
    for (const auto& [name, object] : root.get("objects").members()) readObject(object, object);

    Drawing drawing = finish();
    drawing.yPointsDown = looksLikePixels(drawing.graph);
    const auto unused = static_cast<std::size_t>(std::count_if(arcs_.begin(), arcs_.end(), [](const Arc& arc) {
      return !arc.chain && arc.positions.isArray() && arc.positions.size() > 0;
    }));
    if (unused > 0) {
      drawing.notes.push_back({"unused-arcs", unused, "left out " + counted(unused, "unused arc", "unused arcs")});
    }
    return drawing;
  }

 private:
  struct Arc {
    Json positions;
    std::optional<Chain> chain;  // Made on first use, and shared from then on.
  };

  /// Each geometry is a feature. One with no `id` or `properties` takes those of the collection around it.
  /// The limit on nesting bounds the recursion.
  void readObject(Json object, Json describer) {
    const auto type = object.find("type");
    if (!type) return;
    if (object.find("properties") || object.find("id")) describer = object;
    if (type->string() == "GeometryCollection") {
      for (const Json member : object.get("geometries")) readObject(member, describer);
    } else {
      beginFeature(describer);
      addGeometry(object);
    }
  }

  Point transformed(Point p, Json source) const {
    const Point result{p.x * scale_.x + translation_.x, p.y * scale_.y + translation_.y};
    if (!isInRange(result)) source.fail(concat("The transform takes this to ", result, ", beyond ±1e30."), "limit");
    return result;
  }

  Point readPoint(Json position) override { return transformed(position.point(), position); }

  std::vector<Chain> readPath(Json path) override {
    std::vector<Chain> chains;
    for (const Json reference : path) {
      // −1 is arc 0 backwards, −2 is arc 1 backwards, and so on.
      const bool isReversed = reference.isNumber() && reference.number() < 0;
      const double number = isReversed ? -reference.number() - 1 : reference.indexBelow(arcs_.size(), "arc");
      if (number != std::floor(number) || number >= static_cast<double>(arcs_.size())) {
        reference.fail(concat("There is no arc ", number, " for ", reference.number(), " to reverse."));
      }
      chains.push_back(chainOf(arcs_[static_cast<std::size_t>(number)]));
      chains.back().isReversed = isReversed;
      // A short file can name a long arc again and again.
      edgeUses_ += chains.back().endOfEdges() - chains.back().firstEdge;
      if (edgeUses_ > 8 * limits::edges) refuseTooManyEdges();
    }
    return chains;
  }

  Chain chainOf(Arc& arc) {
    if (arc.chain) return *arc.chain;
    if (arc.positions.size() == 0) arc.positions.failExpecting("an arc with positions");
    std::vector<Point> points;
    Point at;
    for (const Json position : arc.positions) {
      at = isQuantized_ ? at + position.point() : position.point();
      points.push_back(transformed(at, position));
    }
    return *(arc.chain = addChain(points));
  }

  std::vector<Arc> arcs_;
  std::size_t edgeUses_ = 0;
  bool isQuantized_ = false;
  Point scale_{1, 1};
  Point translation_;
};

}  // namespace

Drawing readTopoJson(Json root) { return TopoJsonReader().read(root); }

}  // namespace dcel
