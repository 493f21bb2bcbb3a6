#include "model/layout.hpp"

namespace dcel::model {

Layout layOut(Point size, double pixelRatio, bool showsSidebar) {
  constexpr double toolbarHeight = 46;
  const auto snapped = [&](double css) { return std::round(css * pixelRatio) / pixelRatio; };
  const bool isStacked = size.x < 640 || (size.x < 860 && size.y > size.x);

  const double sidebarWidth = std::clamp(size.x * 0.3, 330.0, 400.0);
  const double right = showsSidebar && !isStacked ? snapped(size.x - sidebarWidth) : size.x;
  const double bottom = showsSidebar && isStacked ? snapped(toolbarHeight + (size.y - toolbarHeight) * 0.63) : size.y;
  const double top = snapped(toolbarHeight);
  const double viewTop = std::max(snapped(bottom - 82), top + 1);
  const double statusTop = std::max(snapped(bottom - 42), viewTop + 1);

  Layout layout{{{0, 0}, {size.x, top}},
                {{0, top}, {right, viewTop}},
                {{0, viewTop}, {right, statusTop}},
                {{0, statusTop}, {right, bottom}},
                {},
                size.x < 640};
  if (showsSidebar) layout.sidebar = {isStacked ? Point{0, bottom} : Point{right, top}, size};
  return layout;
}

}  // namespace dcel::model
