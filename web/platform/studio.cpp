#include "platform/studio.hpp"

#include "dcel/error.hpp"
#include "model/layout.hpp"
#include "model/paper/picture.hpp"
#include "model/view_keys.hpp"
#include "render/figure_painter.hpp"

namespace dcel::platform {

void Studio::makeRoomForDiagram() {
  if (explorer_.locating() == nullptr || !explorer_.locating()->demo().hasDiagram()) return;
  model::Layout layout;
  layout.drawing = explorer_.camera().viewport();
  layout.addDiagram(1);
  explorer_.camera().setViewport(layout.drawing);
  diagram_ = layout.diagram;
}

std::string Studio::picture(std::string_view format, bool isDark, bool carriesGraph) {
  if (format != "svg" && format != "tikz" && format != "ipe")
    throw Error("unsupported", concat("There is no picture format \"", shortened(format, 24), "\"."));
  if (ImGui::GetCurrentContext() == nullptr) ImGui::CreateContext();
  if (fonts_.pixelRatio() == 0) fonts_.update(1);
  explorer_.hoverInDrawing({});
  explorer_.hidePreview();
  const model::Picture picture =
      takePicture(explorer_, isDark ? model::darkTheme : model::lightTheme, measureWith(fonts_), diagram_);
  if (format != "svg") return format == "tikz" ? writeTikz(picture) : writeIpe(picture);
  return writeSvg(picture, explorer_.source().title, carriesGraph ? shownDocument(explorer_) : "");
}

}  // namespace dcel::platform
