// The page for JavaScript. web/js/page/native.ts declares the same functions.
#include <emscripten/bind.h>

#include "bindings/library.hpp"
#include "dcel/io/json.hpp"
#include "model/prompt.hpp"
#include "platform/app.hpp"

namespace dcel::bindings {
namespace {

using emscripten::val;
using model::Record;
using platform::App;

class BrowserHost final : public panels::Host {
 public:
  explicit BrowserHost(val callbacks) : callbacks_(std::move(callbacks)) {}

  void chooseFile() override { callbacks_.call<void>("chooseFile"); }
  void chooseOverlay() override { callbacks_.call<void>("chooseOverlay"); }
  void askForText(bool wantsTables) override { callbacks_.call<void>("askForText", wantsTables); }
  void saveFile() override { callbacks_.call<void>("saveFile"); }
  void share() override { callbacks_.call<void>("share"); }
  void reset() override { callbacks_.call<void>("reset"); }
  void toggleTheme() override { callbacks_.call<void>("toggleTheme"); }
  void focusField() override { callbacks_.call<void>("focusField"); }
  void openDraft(const std::string& key) override { callbacks_.call<void>("openDraft", key); }
  void deleteDraft(const std::string& key) override { callbacks_.call<void>("deleteDraft", key); }
  void openExample(std::string_view id, Index seed) override {
    callbacks_.call<void>("openExample", std::string(id), seed);
  }

 private:
  val callbacks_;
};

val createApp(const val& host, const val& regularFont, const val& boldFont) {
  const auto rasterise = [host](unsigned codePoint, int lineHeight) {
    const val glyph = host.call<val>("rasterise", codePoint, lineHeight);
    return render::Fonts::Borrowed{glyph["width"].as<int>(), copyIn<std::uint8_t>(glyph["coverage"])};
  };
  return attempt([&] {
    return std::make_shared<App>(std::make_unique<BrowserHost>(host),
                                 render::Fonts(copyIn<char>(regularFont), copyIn<char>(boldFont), rasterise));
  });
}

val toRect(const Box& box) {
  val rect = val::object();
  rect.set("x", box.min.x);
  rect.set("y", box.min.y);
  rect.set("width", box.width());
  rect.set("height", box.height());
  return rect;
}

/// Returns a word of `panels` that means nothing, if there is one.
std::string setChrome(App& app, bool isFigure, bool isEditable, const val& panels) {
  model::Chrome chrome{isFigure, isEditable || !isFigure};
  std::string unknown;
  if (isFigure || !panels.isNull()) unknown = chrome.choosePanels(panels.isNull() ? "" : panels.as<std::string>());
  app.setChrome(chrome);
  return unknown;
}

void setDrafts(App& app, const val& list) {
  std::vector<panels::Draft> drafts;
  for (const val& draft : emscripten::vecFromJSArray<val>(list))
    drafts.push_back({draft["key"].as<std::string>(), draft["title"].as<std::string>()});
  app.setDrafts(std::move(drafts));
}

val frame(App& app, double seconds) {
  return attempt([&] { return app.frame(seconds); });
}

bool pointer(App& app, int type, int id, Point at, bool isTouch) {
  return app.pointer({static_cast<platform::PointerEvent::Type>(type), id, at, isTouch});
}

bool key(App& app, const std::string& name, bool withShift) { return app.key(name, withShift); }

void resize(App& app, int width, int height, double pixelRatio) { app.resize({width, height, pixelRatio}); }

val toScreen(App& app, Point p) {
  const std::optional<Point> at = app.explorer().view()->toScreen(p);
  return at && app.layout().drawing.contains(*at) ? val(*at) : val::null();
}

val controls(App& app) {
  val all = val::object();
  for (const panels::Control& control : app.controls()) all.set(control.name, toRect(control.box));
  all.set("drawing", toRect(app.layout().drawing));
  return all;
}

/// Null unless all of it is in view.
val field(App& app) {
  const auto isField = [](const panels::Control& control) { return control.name == "field" && control.isWhole; };
  const auto control = std::find_if(app.controls().begin(), app.controls().end(), isField);
  if (control == app.controls().end()) return val::null();
  const model::Prompt prompt = promptOf(app.explorer());
  val result = toRect(control->box);
  result.set("label", prompt.label);
  result.set("placeholder", prompt.placeholder);
  result.set("action", prompt.action);
  result.set("value", prompt.value);
  result.set("topic", prompt.topic);
  result.set("repeats", prompt.repeats);
  return result;
}

/// A line of JSON for each, which crosses the boundary in one piece and shows at once which have changed.
std::string items(App& app) {
  std::string json;
  for (const panels::Item& item : app.items()) {
    const Box box = item.box.isEmpty() ? Box::around({}, 0) : item.box;
    json += concat(
        json.empty() ? "" : "\n", "{\"role\":", static_cast<int>(item.role), ",\"label\":", jsonString(item.label),
        ",\"name\":", jsonString(item.name), ",\"box\":[", std::round(box.min.x), ",", std::round(box.min.y), ",",
        std::round(box.width()), ",", std::round(box.height()), "],\"isEnabled\":", item.isEnabled ? "true" : "false",
        ",\"isOn\":", item.isOn ? (*item.isOn ? "true" : "false") : "null",
        ",\"notch\":", std::round(item.fraction * static_cast<double>(item.notches)), ",\"notches\":", item.notches,
        ",\"value\":", jsonString(item.value), ",\"isInPopup\":", item.isInPopup ? "true" : "false", "}");
  }
  return json;
}

/// All that the page mirrors in the DOM after a frame, beside the status of the model.
val pageStatus(App& app) {
  const panels::PanelState& state = app.panelState();
  const model::Notation n = app.explorer().records();
  // Without a tab on screen, the table follows the selection.
  const Record selection = app.explorer().selection();
  const bool followsSelection = selection && (app.layout().sidebar.isEmpty() || !state.chrome.hasTables);
  const Record::Kind table = n.convention.structure == model::Structure::lists
                                 ? Record::Kind::vertex
                                 : (followsSelection ? selection.kind : state.table);
  val result = val::object();
  result.set("cursor", std::string(app.cursor()));
  result.set("hasPopup", app.hasPopup());
  result.set("drawing", toRect(app.layout().drawing));
  result.set("field", field(app));
  result.set("itemChanges", app.itemChanges());
  result.set("table", state.chrome.hasTables && app.explorer().review() == nullptr &&
                              app.explorer().locating() == nullptr && app.explorer().practice() == nullptr
                          ? static_cast<int>(table)
                          : 0);
  result.set("tableRow", selection.kind == table ? static_cast<int>(rowNumber(n, selection)) : -1);
  result.set("review", app.explorer().review() != nullptr && !app.layout().sidebar.isEmpty()
                           ? toRect(app.layout().sidebar)
                           : val::null());
  result.set("sidebar", app.layout().sidebar.isEmpty() ? val::null() : toRect(app.layout().sidebar));
  result.set("full", val::null());
  result.set("notes", val::null());
  for (const panels::Control& control : app.controls()) {
    if (control.name == "full") result.set("full", toRect(control.box));
    if (control.isWhole && control.name == (state.popup == panels::Popup::help ? "help.notes" : "notes"))
      result.set("notes", toRect(control.box));
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::function("createApp", &createApp);
  emscripten::class_<App, emscripten::base<platform::Studio>>("App")
      .smart_ptr<std::shared_ptr<App>>("SharedApp")
      .function("setChrome", &setChrome)
      .function("setDrafts", &setDrafts)
      .function("resize", &resize)
      .function("setDark", &App::setDark)
      .function("pointer", &pointer)
      .function("isHolding", &App::isHolding)
      .function("wheel", &App::wheel)
      .function("key", &key)
      .function("activate", &App::activate)
      .function("focus", &App::focus)
      .function("frame", &frame)
      .function("dropGraphics", &App::dropGraphics)
      .function("toScreen", &toScreen)
      .function("controls", &controls)
      .function("items", &items)
      .function("pageStatus", &pageStatus);
}

}  // namespace dcel::bindings
