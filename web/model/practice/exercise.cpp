#include "model/practice/exercise.hpp"

#include <array>

#include "dcel/choice.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

using Slot = Exercise::Slot;

constexpr std::array<std::string_view, 8> taskNames{"follow",        "path",       "table",      "broken",
                                                    "add-vertex-at", "split-edge", "split-face", "join-face"};
constexpr Index mostEdgesToPractise = 300;

template <class Range>
auto anyOf(const Range& items, Random& random) {
  return items[random.below(sizeOf(items))];
}

template <class IdType>
void sortDistinct(std::vector<IdType>& ids) {
  sortBy(ids, std::less<>());
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

/// So that the drawing shows the ids that the tables have.
std::shared_ptr<const Loaded> withoutNames(const Loaded& loaded) {
  Loaded bare{loaded.subdivision, {}, loaded.yPointsDown, loaded.sites};
  Subdivision& s = bare.subdivision;
  for (const Vertex v : s.vertices()) s.setLabel(v, {});
  for (const Edge e : s.edges()) s.setLabel(e, {});
  for (const Face f : s.faces()) s.setLabel(f, {});
  return std::make_shared<const Loaded>(std::move(bare));
}

void askForPath(Exercise& exercise, Random& random) {
  using enum Pointer;
  // None of these undoes itself.
  const std::vector<std::vector<Pointer>> paths{{twin, next},
                                                {prev, twin},
                                                {next, twin},
                                                {twin, prev},
                                                {twin, next, twin},
                                                {next, twin, next},
                                                {prev, twin, prev},
                                                {next, next, twin},
                                                {twin, prev, prev},
                                                {next, twin, prev},
                                                {twin, next, twin, next},
                                                {prev, twin, prev, twin}};
  exercise.path = exercise.task == Task::path ? anyOf(paths, random)
                                              : std::vector{anyOf(std::array{next, prev, twin, next, prev}, random)};
  exercise.question = concat("Which half-edge is ", exercise.pathText(exercise.path.size()), "? Click its arrow.");
}

/// The entry that `before` has for the hole that `after` lists by `entry`.
Halfedge formerEntry(const Subdivision& before, const Subdivision& after, Face f, Halfedge entry) {
  const auto isListed = [&](const Subdivision& s, Halfedge h) {
    return std::binary_search(s.holes(f).begin(), s.holes(f).end(), h);
  };
  if (isListed(before, entry)) return entry;
  const auto found =
      std::find_if(before.holes(f).begin(), before.holes(f).end(), [&](Halfedge h) { return !isListed(after, h); });
  return found == before.holes(f).end() ? Halfedge() : *found;
}

/// The rows of these half-edges and their twins, and of the ends and the faces of the subject.
void addRows(Exercise& exercise, std::vector<Halfedge> rows) {
  const Notation now = exercise.notation();
  const Notation earlier(exercise.start->subdivision, exercise.convention);
  const auto add = [&](Record owner, Pointer field) {
    const auto valueIn = [&](const Notation& n) { return exists(n.s, owner) ? n.follow(owner, field) : Record(); };
    if (valueIn(earlier) || valueIn(now)) exercise.slots.push_back({owner, field, valueIn(earlier), valueIn(now)});
  };
  for (std::size_t i = rows.size(); i-- > 0;) rows.push_back(Subdivision::twin(rows[i]));
  sortDistinct(rows);
  for (const Halfedge h : rows) {
    for (const Pointer field : {now.end(), Pointer::twin, Pointer::next, Pointer::prev, Pointer::face}) add(h, field);
  }

  const Subdivision& drawn = exercise.drawn->subdivision;
  std::vector ends{drawn.origin(exercise.subject), drawn.target(exercise.subject)};
  std::vector faces{drawn.face(exercise.subject), drawn.face(Subdivision::twin(exercise.subject))};
  sortDistinct(ends);
  sortDistinct(faces);
  for (const Vertex v : ends) add(v, Pointer::halfedge);
  for (const Face f : faces) {
    add(f, Pointer::outer);
    const auto isOnHole = [&](Halfedge h) {
      return now.s.has(h) && now.s.face(h) == f && entryOf(now.s, h) != now.s.outer(f);
    };
    if (const auto h = std::find_if(rows.begin(), rows.end(), isOnHole); h != rows.end()) {
      const Halfedge entry = entryOf(now.s, *h);
      exercise.slots.push_back(
          {f, Pointer::hole, now.stored(formerEntry(earlier.s, now.s, f, entry)), now.stored(entry)});
    }
  }
}

/// One in each column of the half-edges, one more `next`, and one each of a vertex and a face.
void leaveBlanks(Exercise& exercise, Random& random) {
  const auto blankOne = [&](auto isCandidate) {
    std::vector<Slot*> candidates;
    for (Slot& slot : exercise.slots) {
      if (!slot.isOpen && isCandidate(slot)) candidates.push_back(&slot);
    }
    Slot& chosen = *anyOf(candidates, random);
    chosen.given = {};
    chosen.isOpen = true;
  };
  using enum Pointer;
  for (const Pointer field : {exercise.notation().end(), twin, next, next, prev, face, halfedge})
    blankOne([&](const Slot& slot) { return slot.field == field; });
  blankOne([](const Slot& slot) { return slot.owner.face(); });
  exercise.question = "Fill in the blanks. Pick a cell, then click its value in the drawing.";
}

/// With a value from close by, as a slip would give.
void breakOne(Exercise& exercise, Random& random) {
  const Notation n = exercise.notation();
  std::vector<std::pair<Slot*, Record>> slips;
  for (Slot& slot : exercise.slots) {
    const Halfedge h = slot.owner.halfedge();
    if (!h) continue;
    const Halfedge twin = Subdivision::twin(h);
    std::vector<Record> values{n.follow(twin, slot.field)};
    if (const Halfedge right = slot.right.halfedge(); right && slot.field != Pointer::twin)
      values = {Subdivision::twin(right), n.follow(right, slot.field), n.follow(Subdivision::twin(right), slot.field)};
    if (slot.field == Pointer::twin) values = {n.next(twin)};
    for (const Record value : values) {
      if (value != slot.right) slips.emplace_back(&slot, value);
    }
  }
  const auto [slot, value] = anyOf(slips, random);
  slot->given = value;
  exercise.question = "One pointer in these tables does not match the drawing. Click its cell.";
}

}  // namespace

std::string_view toText(Task task) { return taskNames[static_cast<std::size_t>(task)]; }

Task parseTask(std::string_view word) { return parseChoice<Task>(taskNames, word, "exercise"); }

Record Exercise::after(std::size_t count) const {
  Record at = subject;
  for (const Pointer pointer : std::span(path).first(count)) at = notation().follow(at, pointer);
  return at;
}

std::string Exercise::pathText(std::size_t count) const {
  std::string text = notation().name(subject);
  for (const Pointer pointer : std::span(path).first(count)) text += concat(".", notation().name(pointer));
  return text;
}

Index Exercise::brokenSlot() const {
  const auto isBroken = [](const Slot& slot) { return slot.given != slot.right; };
  return static_cast<Index>(std::find_if(slots.begin(), slots.end(), isBroken) - slots.begin());
}

Exercise makeExercise(const Loaded& loaded, Convention convention, Task task, Index number) {
  const Subdivision& s = loaded.subdivision;
  if (s.edgeCount() == 0 || std::max(s.edgeCount(), s.vertexCount()) > mostEdgesToPractise) {
    throw Error("no-exercise", concat("An exercise needs a graph with 1 to ", mostEdgesToPractise,
                                      " edges, and no more vertices than that."));
  }
  convention.structure = Structure::halfedges;
  Random random((std::uint64_t{number} << 8U) | static_cast<std::uint64_t>(task));
  const std::shared_ptr<const Loaded> graph = withoutNames(loaded);
  Exercise exercise{task, convention, graph, graph, graph};
  if (task >= Task::addVertexAt) {
    if (!chooseEdit(exercise, random)) throw Error("no-exercise", concat("This graph has no place for ", task, "."));
    addRows(exercise, changedHalfedges(s, exercise.truth->subdivision));
    for (Slot& slot : exercise.slots) slot.isOpen = static_cast<bool>(slot.right);
    return exercise;
  }
  const Halfedge h = exercise.subject = anyOf(collect(s.halfedges()), random);
  if (task <= Task::path) {
    askForPath(exercise, random);
  } else {
    addRows(exercise, {h, s.next(h), s.prev(h)});
    task == Task::table ? leaveBlanks(exercise, random) : breakOne(exercise, random);
  }
  return exercise;
}

}  // namespace dcel::model
