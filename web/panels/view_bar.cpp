#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using model::Shape;
using model::Stage;

struct Switch {
  const char* name;
  std::string_view caption;
  bool isOn;
  void (*set)(model::Explorer&, bool);
};

template <SetOperation Operation>
Switch shadeSwitch(const model::Explorer& explorer, const char* name, std::string_view caption) {
  return {name, caption, explorer.scene().shading() == Operation,
          [](model::Explorer& e, bool isOn) { e.shade(isOn ? Operation : SetOperation::none); }};
}

std::vector<Switch> switchesFor(const model::Explorer& explorer) {
  const Stage::Options& options = explorer.stage().options;
  const Shape shape = explorer.stage().goal();
  std::vector<Switch> switches;
  if (shape != Shape::plane) {
    switches.push_back({"view.see-through", "See-through", options.isSeeThrough,
                        [](model::Explorer& e, bool isOn) { e.stage().options.isSeeThrough = isOn; }});
  }
  if (shape == Shape::sphere) {
    switches.push_back(
        {"view.resting", "On the plane", explorer.stage().restsOnPlane(), [](model::Explorer& e, bool isOn) {
           e.stage().setResting(isOn);
           e.notify({model::Notice::Kind::hint, isOn ? "Hover or tap to see the line from the pole." : ""});
         }});
  }
  if (!explorer.scene().sites().empty()) {
    switches.push_back({"sites.delaunay", "Delaunay", options.showsDelaunay,
                        [](model::Explorer& e, bool isOn) { e.stage().options.showsDelaunay = isOn; }});
  }
  if (!explorer.scene().sites().empty() && !explorer.isReadOnly()) {
    switches.push_back({"sites.add", "Add sites", explorer.isAddingSites(),
                        [](model::Explorer& e, bool isOn) { e.setAddingSites(isOn); }});
  }
  if (explorer.offersVoronoi())
    switches.push_back({"voronoi", "Voronoi", false, [](model::Explorer& e, bool) { e.openVoronoi(); }});
  if (explorer.scene().isOverlay() && explorer.replay() == nullptr && explorer.building() == nullptr) {
    switches.insert(switches.end(),
                    {shadeSwitch<SetOperation::either>(explorer, "shade.union", "Union"),
                     shadeSwitch<SetOperation::both>(explorer, "shade.intersection", "Intersection"),
                     shadeSwitch<SetOperation::firstOnly>(explorer, "shade.difference", "A − B"),
                     shadeSwitch<SetOperation::secondOnly>(explorer, "shade.reverse-difference", "B − A")});
  }
  if (shape != Shape::solid && explorer.replay() == nullptr && !explorer.offersVoronoi()) {
    switches.push_back({"dual", "Dual", options.showsDual, [](model::Explorer& e, bool isOn) { e.showDual(isOn); }});
  }
  return switches;
}

void showSize(Ui& ui, float width) {
  caption(ui, "Scale", ui.px(36), ui.theme.muted, Style::label, 1);
  ImGui::SameLine();
  double& size = ui.explorer.stage().options.size;
  const double octaves = std::log2(Stage::greatestSize / Stage::leastSize);
  double fraction = std::log2(size / Stage::leastSize) / octaves;
  if (slider(ui, "view.scale", fraction, width - ui.px(42),
             {"Size on the sphere", concat(std::round(size * 100), "%")}))
    size = Stage::leastSize * std::exp2(fraction * octaves);
}

/// In a row, or else one below the other.
void showOptions(Ui& ui, std::span<const Switch> switches, bool isRow) {
  if (ui.explorer.stage().goal() == Shape::sphere) {
    showSize(ui, isRow ? ui.px(130) : shareOfLine(1));
    if (isRow) ImGui::SameLine();
  }
  for (const Switch& option : switches) {
    if (button(ui, option.name, option.caption, {.width = isRow ? 0 : shareOfLine(1), .isChosen = option.isOn})) {
      option.set(ui.explorer, !option.isOn);
      ui.state.popup = Popup::none;
    }
    if (isRow) ImGui::SameLine();
  }
}

float widthOfRow(Ui& ui, std::span<const Switch> switches) {
  float width = ui.explorer.stage().goal() == Shape::sphere ? ui.px(136) : 0;
  for (const Switch& option : switches) width += buttonWidth(ui, option.caption) + ImGui::GetStyle().ItemSpacing.x;
  return width - ImGui::GetStyle().ItemSpacing.x;
}

void showShapes(Ui& ui) {
  Stage& stage = ui.explorer.stage();
  const bool hasSolid = !ui.explorer.scene().loaded()->solid.empty();
  const auto choice = [&](Shape shape, std::string_view caption) {
    if (button(ui, concat("view.", shape), caption, {.isChosen = stage.goal() == shape})) ui.explorer.show(shape);
    ImGui::SameLine();
  };
  choice(Shape::plane, "Plane");
  const float others = ui.px(hasSolid ? 202 : 146);
  double wrap = stage.wrap();
  if (slider(ui, "view.wrap", wrap, std::clamp(ImGui::GetContentRegionAvail().x - others, ui.px(40), ui.px(140)),
             {"From the plane to the sphere", concat(std::round(wrap * 100), "%")}))
    stage.scrub(wrap);
  ImGui::SameLine();
  choice(Shape::sphere, "Sphere");
  if (hasSolid) choice(Shape::solid, "Solid");
}

}  // namespace

void showViewBar(Ui& ui) {
  const Box& box = ui.layout.viewBar;
  beginRegion(ui, "view", box, {ui.layout.isNarrow ? 8.0 : 14.0, 8}, ImGuiWindowFlags_NoScrollbar);
  showShapes(ui);
  const std::vector<Switch> switches = switchesFor(ui.explorer);
  const bool isRow = switches.empty() || widthOfRow(ui, switches) <= ImGui::GetContentRegionAvail().x;
  const bool isOpen = ui.state.popup == Popup::options;
  if (!switches.empty()) {
    ImGui::SetCursorPosX(ImGui::GetWindowContentRegionMax().x -
                         (isRow ? widthOfRow(ui, switches) : buttonWidth(ui, "Options")));
    if (isRow) {
      showOptions(ui, switches, true);
    } else if (button(ui, "view.options", "Options", {.isChosen = isOpen})) {
      ui.state.popup = isOpen ? Popup::none : Popup::options;
    }
  }
  if (isRow && isOpen) ui.state.popup = Popup::none;
  rule(ui, {box.min, {box.max.x, box.min.y + 1}});
  ImGui::End();

  // Over the panels if those lie below, so that the drawing stays in view.

  const double height = 36.0 * static_cast<double>(switches.size() + 1) + 18;
  if (!beginPopup(ui, Popup::options,
                  {box.max.x - 228, ui.isStacked() ? box.max.y + 2 : std::max(box.min.y - height, 0.0)}, 220))
    return;
  showOptions(ui, switches, false);
  endPopup(ui);
}

}  // namespace dcel::panels
