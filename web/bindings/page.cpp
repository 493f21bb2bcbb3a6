// The page for JavaScript. web/js/page/native.ts declares the same functions.
#include <emscripten/bind.h>

#include "bindings/library.hpp"
#include "dcel/io/document_writer.hpp"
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
  void saveFile() override { callbacks_.call<void>("saveFile"); }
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
    return render::Fonts::Glyph{glyph["width"].as<int>(), copyIn<std::uint8_t>(glyph["coverage"])};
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

/// For commands with no result.
template <class Command>
val run(Command command) {
  return attempt([&] {
    command();
    return true;
  });
}

val open(App& app, const Handle& handle, const std::string& title, const std::string& exampleId) {
  return run([&] {
    app.explorer().open(handle.document, {title, exampleId.empty() ? nullptr : &model::findExample(exampleId)});
  });
}

/// Opens an example that is built in, or else says which file to fetch.
val openExample(App& app, const std::string& id, Index seed) {
  return attempt([&] {
    const model::Example& example = model::findExample(id);
    if (example.file.empty()) app.explorer().open(example, seed);
    val result = val::object();
    result.set("title", std::string(example.title));
    result.set("file", std::string(example.file));
    return result;
  });
}

val select(App& app, const std::string& name) {
  return run([&] {
    const Record record = model::parseRecord(name);
    if (!name.empty() && !exists(app.explorer().document()->loaded().subdivision, record)) {
      throw Error("unknown-id", concat("There is no record \"", shortened(name, 24), "\" to select."));
    }
    if (record) app.explorer().endLesson();
    app.explorer().select(record);
    app.explorer().revealSelection();
  });
}

val submit(App& app, const std::string& text) {
  return run([&] { app.explorer().submit(text); });
}

val setConvention(App& app, const std::string& text) {
  return run([&] { app.explorer().setConvention(model::parseConvention(text)); });
}

void showDual(App& app, bool isShown) { app.explorer().showDual(isShown); }

void setDrafts(App& app, const val& list) {
  std::vector<panels::Draft> drafts;
  for (const val& draft : emscripten::vecFromJSArray<val>(list))
    drafts.push_back({draft["key"].as<std::string>(), draft["title"].as<std::string>()});
  app.setDrafts(std::move(drafts));
}

val frame(App& app, double seconds) {
  return attempt([&] { return app.frame(seconds); });
}

val document(App& app) {
  return attempt(
      [&] { return writeDocument(app.explorer().document()->loaded(), app.explorer().camera().yPointsDown()); });
}

Handle current(App& app) { return {app.explorer().document()}; }

bool isShown(App& app, const Handle& handle) { return handle.document == app.explorer().document(); }

val showEdits(App& app) {
  return run([&] { app.explorer().showEdits(); });
}

bool pointer(App& app, int type, int id, Point at, bool isTouch) {
  return app.pointer({static_cast<platform::PointerEvent::Type>(type), id, at, isTouch});
}

bool key(App& app, const std::string& name, bool withShift) { return app.key(name, withShift); }

void resize(App& app, int width, int height, double pixelRatio) { app.resize({width, height, pixelRatio}); }

void setReducedMotion(App& app, bool isReduced) { app.explorer().setReducedMotion(isReduced); }

void notify(App& app, int kind, const std::string& text) {
  app.explorer().notify({static_cast<model::Notice::Kind>(kind), text});
}

val toScreen(App& app, Point p) {
  const std::optional<Point> at = app.explorer().view()->toScreen(p);
  return at && app.layout().drawing.contains(*at) ? val(*at) : val::null();
}

/// At once, for a link, or else by the animation.
val show(App& app, const std::string& name, bool atOnce) {
  return run([&] {
    for (const model::Shape shape : {model::Shape::plane, model::Shape::sphere, model::Shape::solid}) {
      if (toText(shape) != name) continue;
      if (atOnce) app.explorer().stage().scrub(shape == model::Shape::sphere ? 1 : 0);
      return app.explorer().show(shape);
    }
    throw Error("invalid",
                concat("There is no view \"", shortened(name, 24), "\". There are plane, sphere and solid."));
  });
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

val replayed(const model::Explorer& explorer) {
  const model::Replay* replay = explorer.replay();
  if (replay == nullptr) return val::null();
  val broken = val::array();
  for (const model::LooseEnd& end :
       std::span(replay->looseEnds()).first(std::min<std::size_t>(replay->looseEnds().size(), 100)))
    broken.call<void>("push", end.message);
  val result = val::object();
  result.set("edit", replay->edit);
  result.set("write", replay->statement());
  result.set("broken", broken);
  return result;
}

/// All that the page mirrors in the DOM after a frame, or reports to scripts.
val status(App& app) {
  const model::Explorer& explorer = app.explorer();
  const auto name = [](Record record) { return record ? toText(record) : ""; };
  const model::Source& source = explorer.source();
  val result = val::object();
  result.set("openings", explorer.openings());
  result.set("edits", explorer.edits());
  result.set("vertices", explorer.document()->loaded().subdivision.vertexCount());
  result.set("edges", explorer.document()->loaded().subdivision.edgeCount());
  result.set("mode", static_cast<int>(explorer.mode()));
  result.set("convention", toText(explorer.convention()));
  result.set("dual", explorer.stage().options.showsDual);
  result.set("replay", replayed(explorer));
  result.set("title", source.title);
  result.set("isEdited", source.isEdited);
  result.set("view", std::string(toText(explorer.stage().goal())));
  result.set("wrap", explorer.stage().wrap());
  result.set("example", std::string(source.example != nullptr ? source.example->id : ""));
  result.set("seed", source.example != nullptr && source.example->usesSeed ? val(source.seed) : val::null());
  result.set("selection", name(explorer.selection()));
  result.set("hovered", name(explorer.hovered()));
  result.set("description", explorer.announcement());
  result.set("noticeKind", static_cast<int>(explorer.notice().kind));
  result.set("notice", explorer.notice().text);
  result.set("step", explorer.player().step());
  result.set("steps", explorer.player().size());
  result.set("playing", explorer.player().isPlaying());
  result.set("speed", explorer.player().speed());
  result.set("cursor", std::string(app.cursor()));
  result.set("hasPopup", app.hasPopup());
  result.set("drawing", toRect(app.layout().drawing));
  result.set("field", field(app));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::function("createApp", &createApp);
  emscripten::class_<App>("App")
      .smart_ptr<std::shared_ptr<App>>("SharedApp")
      .function("open", &open)
      .function("openExample", &openExample)
      .function("current", &current)
      .function("isShown", &isShown)
      .function("showEdits", &showEdits)
      .function("document", &document)
      .function("select", &select)
      .function("show", &show)
      .function("submit", &submit)
      .function("setConvention", &setConvention)
      .function("showDual", &showDual)
      .function("setDrafts", &setDrafts)
      .function("notify", &notify)
      .function("resize", &resize)
      .function("setDark", &App::setDark)
      .function("setReducedMotion", &setReducedMotion)
      .function("pointer", &pointer)
      .function("wheel", &App::wheel)
      .function("key", &key)
      .function("frame", &frame)
      .function("dropGraphics", &App::dropGraphics)
      .function("toScreen", &toScreen)
      .function("controls", &controls)
      .function("status", &status);
}

}  // namespace dcel::bindings
