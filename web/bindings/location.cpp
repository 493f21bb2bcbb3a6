// Point location for JavaScript. web/js/library/native.ts declares the same functions.
#include "bindings/library.hpp"

namespace dcel::bindings {
namespace {

using emscripten::val;

/// An edge goes by its even half.
val located(const Location& found) {
  if (found == Location()) return val::null();
  val result = val::object();
  result.set("kind", std::string(found.vertex ? "vertex" : (found.edge ? "edge" : "face")));
  result.set("id", found.vertex ? found.vertex.index : (found.edge ? firstHalf(found.edge).index : found.face.index));
  return result;
}

val locate(Handle& handle, Point p, const std::string& method, Index seed, Index degreeBound) {
  return attempt([&] {
    Locator& locator = handle.document->locator();
    const Method chosen = parseMethod(method);
    if (chosen == Method::trapezoid) locator.seed = seed;
    locator.degreeBound = degreeBound;
    return located(locator.locate(admitted(p), chosen));
  });
}

val locateMany(Handle& handle, const val& coordinates) {
  return attempt([&] {
    std::vector<Point> points = copyIn<Point, double>(coordinates);
    for (Index i = 0; i < points.size(); ++i) admit(points[i], "Point", i, " is at ");
    return copyOut(handle.document->locator().facesAt(points));
  });
}

val above(const Handle& handle, Point p) {
  return attempt([&] { return located(shootUp(handle.loaded().subdivision, admitted(p))); });
}

}  // namespace

void bindLocation(const emscripten::class_<Handle>& handle) {
  handle.function("locate", &locate).function("locateMany", &locateMany).function("above", &above);
}

}  // namespace dcel::bindings
