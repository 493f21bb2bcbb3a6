#include "model/gestures.hpp"
#include "model/keys.hpp"
#include "model/seeded.hpp"
#include "model/view_keys.hpp"
#include "model_support.hpp"

namespace dcel::model {
namespace {

using Verdict = Attempt::Verdict;

constexpr std::array allTasks{Task::follow,      Task::path,      Task::table,     Task::broken,
                              Task::addVertexAt, Task::splitEdge, Task::splitFace, Task::joinFace};

Convention conventionFor(Index seed) { return {seed % 2 == 1, seed % 4 >= 2, false, seed % 3 == 0, seed % 5 == 0}; }

/// Makes a cell's write in the core's own convention. False if it cannot even be made.
bool store(Subdivision& s, const Convention& convention, const Exercise::Slot& slot, Record value) {
  const Notation n(s, convention);
  if (!exists(s, value)) return false;
  const Halfedge h = slot.owner.halfedge();
  const Halfedge to = n.stored(value.halfedge());
  switch (slot.field) {
    case Pointer::twin: return value == Record(Subdivision::twin(h));
    case Pointer::origin: s.setOrigin(h, value.vertex()); break;
    case Pointer::target: s.setOrigin(Subdivision::twin(h), value.vertex()); break;
    case Pointer::face: s.setFace(n.stored(h), value.face()); break;
    case Pointer::halfedge: s.setHalfedge(slot.owner.vertex(), n.incident(value.halfedge())); break;
    case Pointer::outer: s.setOuter(slot.owner.face(), to); break;
    case Pointer::hole:
      s.removeHole(slot.owner.face(), n.stored(slot.right.halfedge()));
      s.addHole(slot.owner.face(), to);
      break;
    default:
      (slot.field == Pointer::next) != convention.hasFaceOnRight ? s.setNext(n.stored(h), to)
                                                                 : s.setPrev(n.stored(h), to);
  }
  return true;
}

/// By the checker of the core, which knows nothing of exercises.
bool isSoundWith(const Exercise& exercise, const Exercise::Slot& slot, Record value) {
  Subdivision s = exercise.truth->subdivision;
  return store(s, exercise.convention, slot, value) && check(s).empty();
}

/// No record may need a write that has no cell.
void checkCellsSuffice(const Exercise& exercise) {
  const Notation before(exercise.start->subdivision, exercise.convention);
  const Notation after = exercise.notation();
  const auto compare = [&](const auto& ids, std::initializer_list<Pointer> fields) {
    for (const Record owner : ids) {
      for (const Pointer field : fields) {
        const auto isCell = [&](const Exercise::Slot& slot) { return slot.owner == owner && slot.field == field; };
        if ((exists(before.s, owner) ? before.follow(owner, field) : Record()) != after.follow(owner, field))
          REQUIRE(std::any_of(exercise.slots.begin(), exercise.slots.end(), isCell));
      }
    }
  };
  compare(after.s.halfedges(), {after.end(), Pointer::next, Pointer::prev, Pointer::face});
  compare(after.s.vertices(), {Pointer::halfedge, Pointer::face});
  compare(after.s.faces(), {Pointer::outer});
}

Record anotherThan(Record right, const Subdivision& s, Random& random) {
  for (;;) {
    const Record other(right.kind, random.below(s.halfedgeBound() + s.vertexBound()));
    if (other != right && exists(s, other)) return other;
  }
}

void checkBroken(const Exercise& exercise, Random& random) {
  const Index broken = exercise.brokenSlot();
  REQUIRE(std::count_if(exercise.slots.begin(), exercise.slots.end(),
                        [](const Exercise::Slot& slot) { return slot.given != slot.right; }) == 1);
  REQUIRE(!isSoundWith(exercise, exercise.slots[broken], exercise.slots[broken].given));
  Attempt attempt(exercise);
  attempt.choose((broken + 1 + random.below(sizeOf(exercise.slots) - 1)) % sizeOf(exercise.slots));
  REQUIRE(attempt.verdict() == Verdict::wrong);
  attempt.choose(broken);
  REQUIRE(attempt.verdict() == Verdict::right);
}

/// Writes the solution in any order, and then the same with one cell changed.
void checkMarking(const Exercise& exercise, Random& random) {
  if (exercise.task == Task::broken) return checkBroken(exercise, random);
  checkCellsSuffice(exercise);
  Attempt solved(exercise);
  std::vector<Index> order;
  for (Index i = 0; i < solved.slots().size(); ++i) {
    if (solved.slots()[i].isOpen) order.insert(order.begin() + static_cast<int>(random.below(sizeOf(order) + 1)), i);
  }
  for (const Index i : order) {
    solved.choose(i);
    solved.write(solved.slots()[i].right);
  }
  for (bool isRejected = false; !isRejected;) {
    Attempt changed = solved;
    changed.choose(order[random.below(sizeOf(order))]);
    const Exercise::Slot& slot = changed.slots()[changed.active()];
    if (slot.right.face() && exercise.drawn->subdivision.faceCount() == 1) continue;
    const Record other = anotherThan(slot.right, exercise.drawn->subdivision, random);
    changed.write(other);
    changed.check();
    isRejected = !isSoundWith(exercise, slot, other);
    REQUIRE(changed.verdict() == (isRejected ? Verdict::wrong : Verdict::right));
  }
  solved.check();
  REQUIRE(solved.verdict() == Verdict::right);
}

TEST_CASE("over 1,000 seeds each exercise accepts its solution and rejects a changed one") {
  for (Index seed = 1; seed <= 1000; ++seed) {
    const Loaded graph = load(practiceGraph(seed));
    Random random(seed);
    for (const Task task : allTasks) {
      INFO(concat("exercise=", task, "&seed=", seed));
      checkMarking(makeExercise(graph, conventionFor(seed), task, seed), random);
    }
  }
}

TEST_CASE("exercises are marked rightly on graphs with holes, isthmuses and rays") {
  std::size_t made = 0;
  for (Index seed = 1; seed <= 24; ++seed) {
    const Loaded graph = load(seed % 2 == 0 ? randomDrawing(seed) : randomUnboundedDrawing(seed));
    Random random(seed);
    for (const Task task : allTasks) {
      INFO(concat(task, " ", seed));
      try {
        checkMarking(makeExercise(graph, conventionFor(seed / 2), task, seed), random);
        ++made;
      } catch (const Error& error) {
        CHECK(error.code() == std::string_view("no-exercise"));
      }
    }
  }
  CHECK(made > 140);
}

TEST_CASE("a seed gives the exercise that it has always given") {
  std::uint32_t hash = 2166136261;
  for (Index seed = 1; seed <= 40; ++seed) {
    for (const Task task : allTasks) {
      const Exercise exercise = makeExercise(load(practiceGraph(seed)), conventionFor(seed), task, seed);
      const Subdivision& s = exercise.drawn->subdivision;
      std::string text = exercise.pathText(exercise.path.size());
      for (const Halfedge h : s.halfedges()) text += concat(h, s.point(s.origin(h)), s.face(h));
      for (const auto& [owner, field, given, right, isOpen] : exercise.slots)
        text += concat(owner, field, given, isOpen);
      for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619;
    }
  }
  CHECK(hash == 3629713984U);
}

TEST_CASE("a wrong answer gets its own reason") {
  const Exercise exercise = makeExercise(load(sampler()), {}, Task::follow, 1);
  const auto reason = [&](Record owner, Pointer field, Record value) {
    return objection(exercise, {owner, field, {}, exercise.notation().follow(owner, field)}, value);
  };
  const Halfedge h0(0);
  CHECK(reason(h0, Pointer::next, Halfedge(3)) ==
        "h3 runs from v2 to v1: the right edge, but the wrong way. The next of h0 must leave v1, where h0 ends.");
  CHECK(reason(h0, Pointer::next, Halfedge(1)) ==
        "h1 does leave v1, but it belongs to f0. The next of h0 stays in f1.");
  CHECK(reason(Halfedge(6), Pointer::next, h0).starts_with("h0 does leave v0 in f1, but at another corner."));
  CHECK(reason(h0, Pointer::face, Face(0)).starts_with("f0 is the face of the twin."));
  CHECK(reason(Face(1), Pointer::outer, Halfedge(9)) == "h9 lies on another boundary of f1.");
  CHECK(reason(Face(1), Pointer::outer, Halfedge(15)).empty());
}

TEST_CASE("an exercise shows nothing that gives it away, and leaves the graph alone") {
  Explorer explorer;
  explorer.camera().setViewport({{0, 0}, {800, 600}});
  const std::string before = shownDocument(explorer);
  applyViewKeys(explorer, {{"exercise", "split-face"}, {"question", "3"}}, true);
  CHECK(explorer.subdivision().edgeCount() == 12);
  Gestures gestures(explorer);
  gestures.hover(explorer.camera().toScreen({0, 0}));
  CHECK(!explorer.hovered());
  Attempt& attempt = *explorer.attempt();
  const auto origin = std::find_if(attempt.slots().begin(), attempt.slots().end(), [](const Exercise::Slot& slot) {
    return slot.isOpen && slot.field == Pointer::origin;
  });
  REQUIRE(origin != attempt.slots().end());
  attempt.choose(static_cast<Index>(origin - attempt.slots().begin()));
  gestures.hover(explorer.camera().toScreen({0, 0}));
  for (const char* key : {"n", "t", " ", "f", "s", "d", "undo", "arrowright"}) CHECK(!pressKey(explorer, key, false));
  CHECK(explorer.hovered() == Record(Vertex(0)));
  CHECK(!explorer.focus());
  CHECK(shownDocument(explorer) == before);
  pressKey(explorer, "escape", false);
  CHECK(explorer.subdivision().edgeCount() == 11);
}

TEST_CASE("on a phone, the half-edges that an edit adds or removes have their labels") {
  for (const Task task : {Task::addVertexAt, Task::splitEdge, Task::splitFace, Task::joinFace}) {
    for (Index seed = 1; seed <= 25; ++seed) {
      Explorer explorer;
      explorer.camera().setViewport({{0, 0}, {360, 305}});
      explorer.open(findExample("practice"), seed);
      explorer.startPractice(task, seed);
      const Halfedge subject = explorer.practice()->attempt.exercise.subject;
      const std::vector<Figure::Text> texts = figureOf(explorer).texts;
      CAPTURE(seed);
      for (const Record h : {subject, Subdivision::twin(subject)})
        CHECK(std::count_if(texts.begin(), texts.end(), [&](const auto& label) { return label.text == toText(h); }) ==
              1);
    }
  }
}

TEST_CASE("a row's half-edge has its label even at the rim of the drawing") {
  Explorer explorer;
  explorer.camera().setHeadroom(false);
  explorer.camera().setViewport({{0, 0}, {390, 323}});
  explorer.open(findExample("practice"), 7);
  explorer.startPractice(Task::splitFace, 7);
  const std::vector<Figure::Text> texts = figureOf(explorer).texts;
  const auto label = std::find_if(texts.begin(), texts.end(), [](const auto& text) { return text.text == "h10"; });
  REQUIRE(label != texts.end());
  CHECK(label->hasPlate);
}

TEST_CASE("work on an exercise comes back from its progress") {
  for (const Task task : allTasks) {
    const Exercise exercise = makeExercise(load(practiceGraph(2)), {}, task, 2);
    Attempt attempt(exercise);
    attempt.choose(task == Task::broken ? exercise.brokenSlot() ^ 1U : 12);
    attempt.write({attempt.wanted(), 1});
    attempt.check();
    Attempt again(exercise);
    again.restore(attempt.progress());
    CHECK(describeAttempt(again, 2) == describeAttempt(attempt, 2));
    CHECK(again.tries() == 1);
    CHECK_THROWS_WITH(again.restore("1.1"), "The link's progress is not of this exercise.");
  }
}

TEST_CASE("a graph with no place for an exercise says so") {
  Explorer explorer;
  explorer.open(findExample("tree"), 1);
  CHECK_THROWS_WITH(explorer.startPractice(Task::joinFace, 1), "This graph has no place for join-face.");
  explorer.open(findExample("empty"), 1);
  explorer.setMode(Mode::practice);
  CHECK(explorer.notice().text.starts_with("An exercise needs a graph with 1 to 300 edges"));
  CHECK(explorer.mode() == Mode::walk);
}

}  // namespace
}  // namespace dcel::model
