#include "model/view_keys.hpp"

#include "dcel/io/document_writer.hpp"

namespace dcel::model {
namespace {

using Pairs = std::vector<std::pair<std::string, std::string>>;

/// A longer trail is written from this many steps before the current one.
constexpr std::size_t longestTrail = 60;

/// As few digits as tell values `step` apart.
std::string rounded(double value, double step) {
  const double power = std::pow(10, std::floor(std::log10(step)));
  return dcel::toText(snapped({value, 0}, power).x + 0.0);
}

void addCamera(const Explorer& explorer, Pairs& keys) {
  const Stage& stage = explorer.stage();
  // Without the key, the view would go to the selection.
  const bool isNeeded = explorer.selection() && (stage.goal() != Shape::plane || !explorer.scene().isFigureSized());
  if (stage.goal() != Shape::plane) {
    const Turntable::Pose pose = stage.turntable().pose();
    const double step = 2e-3 / std::max(pose[3], 1.0);
    if (isNeeded || pose != Turntable().pose())
      keys.emplace_back("turn", concat(rounded(pose[0], step), ",", rounded(pose[1], step), ",", rounded(pose[2], 2e-3),
                                       ",", rounded(pose[3], pose[3] / 500)));
    if (stage.options.size != 1) keys.emplace_back("scale", rounded(stage.options.size, step / 20));
    if (stage.wrapGoal() > 0 && stage.wrapGoal() < 1) keys.emplace_back("wrap", rounded(stage.wrapGoal(), 0.001));
  } else if (!stage.camera().isFitted()) {
    const auto [centre, side] = stage.camera().square();
    keys.emplace_back("camera", concat(rounded(centre.x, side / 600), ",", rounded(centre.y, side / 600), ",",
                                       rounded(side, side / 600)));
  } else if (isNeeded) {
    keys.emplace_back("camera", "fit");
  }
}

void addWalk(const Explorer& explorer, Pairs& keys) {
  const Walk& walk = explorer.walk();
  const std::vector<Step> steps = walk.steps.empty() ? std::vector<Step>{{explorer.selection()}} : walk.steps;
  std::size_t step = walk.steps.empty() ? 0 : explorer.player().step();
  const std::size_t first = walk.kind == Walk::Kind::free ? step - std::min(step, longestTrail) : 0;
  Record start = steps[first].at;
  if (!start) return;
  std::string path = walk.kind == Walk::Kind::roundFace ? "face" : "vertex";
  if (walk.kind == Walk::Kind::free) {
    path = start.isDual ? "rot" : "";
    for (std::size_t i = first + 1; i < std::min(steps.size(), step + longestTrail); ++i)
      path += concat(path.empty() ? "" : ".", steps[i].via);
    step = step - first + (start.isDual ? 1 : 0);
  } else if (start.isDual) {
    start = explorer.notation().stored(Subdivision::twin(start.halfedge()));
  }
  keys.emplace_back("select", toText(start));
  if (path.empty()) return;
  keys.emplace_back(walk.kind == Walk::Kind::free ? "path" : "walk", path);
  if (step > 0) keys.emplace_back("step", std::to_string(step));
}

void addAlgorithm(const Locating& locating, const Player& player, Pairs& keys) {
  const auto [algorithm, seed, degreeBound] = locating.settings();
  keys.emplace_back("algorithm", toText(algorithm));
  if (locating.hasQuery()) {
    keys.emplace_back("query", concat(locating.query().x, ",", locating.query().y));
    // Always, or else the seed of an example would count.
    keys.emplace_back("shuffle", std::to_string(seed));
  }
  if (degreeBound != KirkpatrickHierarchy::usualBound) keys.emplace_back("degree", std::to_string(degreeBound));
  if (!player.isAtEnd()) keys.emplace_back("step", std::to_string(player.step()));
}

class Reader {
 public:
  Reader(Explorer& explorer, const Keys& keys, bool isWhole)
      : explorer_(explorer), stage_(explorer.stage()), keys_(keys), isWhole_(isWhole) {}

  void run() {
    // Record tables bring their own.
    if (const auto words = value("convention", explorer_.review() != nullptr ? nullptr : ""))
      explorer_.setConvention(parseConvention(*words));
    if (const auto word = value("shade", "")) explorer_.shade(parseSetOperation(*word));
    if (const auto isOn = flag("dual")) explorer_.showDual(*isOn);
    if (const auto isOn = flag("delaunay")) stage_.options.showsDelaunay = *isOn;
    if (const auto isOn = flag("seethrough")) stage_.options.isSeeThrough = *isOn;
    if (const auto isOn = flag("resting"); isOn && *isOn != stage_.restsOnPlane()) stage_.setResting(*isOn);
    if (keys_.contains("ydown")) stage_.camera().setYPointsDown(flag("ydown").value_or(false));
    if (const auto edits = value("do")) explorer_.runLinkedEdits(*edits);
    if (isWhole_) stage_.camera().reset(stage_.camera().bounds());
    readShape();
    readActivity();
    readCamera();
  }

 private:
  std::optional<std::string> value(std::string_view key, const char* whenAbsent = nullptr) const {
    if (const auto found = keys_.find(key); found != keys_.end()) return found->second;
    return isWhole_ && whenAbsent != nullptr ? std::optional<std::string>(whenAbsent) : std::nullopt;
  }

  [[noreturn]] void refuse(std::string_view key, std::string_view expected) const {
    throw Error("link", concat("The link has ", key, "=", shortened(value(key).value_or(""), 40), ", but that must be ",
                               expected, "."));
  }

  std::optional<bool> flag(std::string_view key) const {
    const std::optional<std::string> text = value(key, "0");
    return text ? std::optional(*text != "0" && *text != "false") : std::nullopt;
  }

  /// Empty if the key is absent.
  std::vector<double> numbers(std::string_view key, std::size_t count, std::string_view expected) const {
    const std::optional<std::string> text = value(key);
    std::vector<double> values;
    if (!text) return values;
    for (const std::string_view word : split(*text, ',')) {
      const std::optional<double> number = parseNumber(word);
      if (!number || !isInRange(*number)) refuse(key, expected);
      values.push_back(*number);
    }
    if (values.size() != count) refuse(key, expected);
    return values;
  }

  void readShape() {
    if (const auto name = value("view", "plane")) {
      const Shape shape = parseShape(*name);
      stage_.scrub(shape == Shape::sphere ? 1 : 0);
      explorer_.show(shape);
    }
    for (const double wrap : numbers("wrap", 1, "a number from 0 to 1")) stage_.scrub(std::clamp(wrap, 0.0, 1.0));
    for (const double size : numbers("scale", 1, "a number"))
      stage_.options.size = std::clamp(size, Stage::leastSize, Stage::greatestSize);
  }

  void readPath(const std::string& path) {
    Walk walk{Walk::Kind::free, {{explorer_.selection()}}};
    for (const std::string_view word : split(path, '.')) {
      auto pointer = Pointer::next;
      while (pointer < Pointer::hole && toText(pointer) != word)
        pointer = static_cast<Pointer>(static_cast<int>(pointer) + 1);
      const Record to = explorer_.notation().follow(walk.steps.back().at, pointer);
      if (!to || (to.isDual && !explorer_.notation().isQuad()))
        refuse("path", "pointers that lead somewhere from the selection, such as twin.next");
      walk.steps.push_back({to, pointer});
    }
    explorer_.begin(std::move(walk));
  }

  Index wholeNumber(std::string_view key, Index whenAbsent) const {
    const std::vector<double> given = numbers(key, 1, "a whole number");
    if (!given.empty() && (given[0] < 0 || given[0] > noIndex || given[0] != std::floor(given[0])))
      refuse(key, "a whole number");
    return given.empty() ? whenAbsent : static_cast<Index>(given[0]);
  }

  void readAlgorithm() {
    const std::vector<double> query = numbers("query", 2, "x,y");
    const std::optional<std::string> name = value("algorithm");
    if (!name && query.empty()) return;
    Locating::Settings settings =
        explorer_.locating() != nullptr ? explorer_.locating()->settings() : Locating::Settings();
    if (name) settings.algorithm = parseAlgorithm(*name);
    settings.seed = wholeNumber("shuffle", wholeNumber("seed", settings.seed));
    settings.degreeBound = wholeNumber("degree", settings.degreeBound);
    explorer_.startLocating(settings, query.empty() ? std::nullopt : std::optional(Point{query[0], query[1]}));
  }

  void readExercise() {
    const std::optional<std::string> name = value("exercise");
    if (!name) return;
    explorer_.startPractice(parseTask(*name), wholeNumber("question", wholeNumber("seed", 1)));
    if (const auto progress = value("progress")) explorer_.attempt()->restore(*progress);
  }

  void readActivity() {
    if (const auto name = value("select")) explorer_.selectByName(*name);
    if (const auto path = value("path")) readPath(*path);
    if (const auto loop = value("walk")) {
      if (*loop != "face" && *loop != "vertex") refuse("walk", "face or vertex");
      *loop == "face" ? explorer_.walkRoundFace() : explorer_.walkRoundVertex();
    }
    if (const auto start = value("build")) {
      if (*start != "nothing" && *start != "edge") refuse("build", "nothing or edge");
      explorer_.startBuilding(*start == "edge" ? Construction::Start::oneEdge : Construction::Start::nothing);
    }
    readAlgorithm();
    readExercise();
    const bool hasBegun = value("do") || value("path") || value("walk") || value("build");
    const std::vector<double> step = numbers("step", 1, "the number of a step");
    // A step of nothing in particular is one of the walk that Space would start.
    if (!step.empty() && explorer_.player().size() == 0) explorer_.togglePlaying();
    if (hasBegun || !step.empty())
      explorer_.jumpTo(step.empty() ? 0 : static_cast<std::size_t>(std::clamp(step[0], 0.0, 1e9)));
    if (keys_.contains("play") && flag("play").value_or(false)) explorer_.togglePlaying();
  }

  void readCamera() {
    if (value("camera") == "fit") {
      stage_.camera().reset(stage_.camera().bounds());
    } else if (const std::vector<double> v = numbers("camera", 3, "fit, or x,y,side"); !v.empty()) {
      if (v[2] < limits::smallestCoordinate) refuse("camera", "x,y,side with a side above 0");
      stage_.camera().show({{v[0], v[1]}, v[2]});
    }
    if (const std::vector<double> v = numbers("turn", 4, "yaw,pitch,roll,zoom"); !v.empty())
      stage_.turntable().setPose({v[0], v[1], v[2], v[3]});
  }

  Explorer& explorer_;
  Stage& stage_;
  const Keys& keys_;
  bool isWhole_;
};

}  // namespace

Pairs viewKeysOf(const Explorer& explorer) {
  const Stage& stage = explorer.stage();
  Pairs keys;
  const auto addFlag = [&](const char* key, bool isOn) {
    if (isOn) keys.emplace_back(key, "1");
  };
  if (stage.goal() != Shape::plane) keys.emplace_back("view", toText(stage.goal()));
  if (explorer.convention() != Convention()) keys.emplace_back("convention", toText(explorer.convention()));
  if (const SetOperation shading = explorer.scene().shading(); shading != SetOperation::none)
    keys.emplace_back("shade", toText(shading));
  addFlag("dual", stage.options.showsDual);
  addFlag("delaunay", stage.options.showsDelaunay && !explorer.scene().sites().empty());
  addFlag("seethrough", stage.options.isSeeThrough && stage.goal() != Shape::plane);
  addFlag("resting", stage.restsOnPlane() && stage.goal() == Shape::sphere);
  if (stage.camera().yPointsDown() != explorer.document()->loaded().yPointsDown)
    keys.emplace_back("ydown", stage.camera().yPointsDown() ? "1" : "0");
  if (const Replay* replay = explorer.replay()) {
    std::string edits;
    for (const Journal& step : explorer.document()->history().done().subspan(replay->edit))
      edits += (edits.empty() ? "" : "/") + step.commands();
    keys.emplace_back("do", edits);
  }
  if (const Building* building = explorer.building())
    keys.emplace_back("build", building->start == Construction::Start::nothing ? "nothing" : "edge");
  if (const Practice* practice = explorer.practice()) {
    keys.emplace_back("exercise", toText(practice->attempt.exercise.task));
    keys.emplace_back("question", std::to_string(practice->number));
  } else if (const Locating* locating = explorer.locating()) {
    addAlgorithm(*locating, explorer.player(), keys);
  } else if (explorer.replay() == nullptr && explorer.building() == nullptr) {
    addWalk(explorer, keys);
  } else if (explorer.player().step() > 0) {
    keys.emplace_back("step", std::to_string(explorer.player().step()));
  }
  addCamera(explorer, keys);
  return keys;
}

std::string linkedDocument(const Explorer& explorer) {
  if (explorer.replay() == nullptr) return shownDocument(explorer);
  const bool yPointsDown = explorer.camera().yPointsDown();
  return writeDocument(Loaded{explorer.replay()->start(), {}}, yPointsDown, explorer.documentColours());
}

std::string shownDocument(const Explorer& explorer) {
  const Loaded& loaded = explorer.document()->loaded();
  const std::span<const Colour> shown = explorer.documentColours().first(loaded.subdivision.faceBound());
  const std::vector<Colour> fresh = colourFaces(loaded.subdivision);
  return writeDocument(loaded, explorer.camera().yPointsDown(),
                       std::equal(fresh.begin(), fresh.end(), shown.begin()) ? std::span<const Colour>() : shown);
}

void applyViewKeys(Explorer& explorer, const Keys& keys, bool isWhole) { Reader(explorer, keys, isWhole).run(); }

}  // namespace dcel::model
