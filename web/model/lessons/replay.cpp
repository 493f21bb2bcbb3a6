#include "model/lessons/replay.hpp"

#include "dcel/partition.hpp"
#include "dcel/topology/editing/pseudocode.hpp"

namespace dcel::model {
namespace {

std::vector<Write> followedBy(std::vector<Write> writes, std::span<const Journal> later) {
  for (const Journal& journal : later) writes.insert(writes.end(), journal.writes().begin(), journal.writes().end());
  return writes;
}

/// An edge joins nothing until it has both ends.
Stats countsOf(const Subdivision& s) {
  Stats counts{s.vertexCount(), s.edgeCount(), s.faceCount(), 0, s.vertexCount()};
  Partition partition(s.vertexBound());
  for (const Edge e : s.edges()) {
    const Halfedge h = firstHalf(e);
    if (s.has(s.origin(h)) && s.has(s.target(h)) && partition.join(s.origin(h).index, s.target(h).index))
      --counts.components;
  }
  return counts;
}

std::string codeOf(const Notation& n, Line line) {
  const LineText text = textOf(line);
  const bool isMirrored = n.convention.hasFaceOnRight;
  if (line == Line::shortenEdge && n.convention.storesTarget)
    return isMirrored ? "target(twin(h)) ← v" : "target(h) ← v";
  return n.retell(isMirrored && !text.mirrored.empty() ? text.mirrored : text.text);
}

}  // namespace

Replay::Replay(const Scene& original, std::span<const Journal> done, std::size_t which, const Convention& convention)
    : edit(which),
      script_(done[which]),
      writes_(followedBy(script_.writes, done.subspan(which + 1))),
      behind_(original, writes_, 0),
      ahead_(original, writes_, run().end),
      records_(behind_.subdivision()) {
  seek(0, convention);
}

Subdivision Replay::start() const {
  Subdivision s = records_;
  wind(s, writes_, position_, 0);
  return s;
}

const Script::Run& Replay::run() const {
  static const Script::Run none{0, 0};
  if (script_.runs.empty()) return none;
  return script_.runs[current() != nullptr ? current()->run : 0];
}

Reel::Change Replay::seek(std::size_t step, const Convention& convention) {
  step_ = step;
  convention_ = convention;
  convention_.structure = Structure::halfedges;
  ahead_.windTo(run().end);
  windAndWord();
  noteAssignments();
  looseEnds_ = model::looseEnds(notation(), involved_);
  counts_ = countsOf(records_);
  return behind_.windTo(position_ == run().end ? position_ : run().begin);
}

void Replay::noteAssignments() {
  assignments_.clear();
  Region records;
  for (std::size_t i = run().begin; i < run().end; ++i) {
    const Assignment& assignment = assignments_.emplace_back(assignmentOf(notation(), writes_[i]));
    for (const Record record : {assignment.owner, assignment.before, assignment.after}) {
      if (record.vertex()) records.vertices.push_back(record.vertex());
      if (record.halfedge()) records.edges.push_back(edgeOf(record.halfedge()));
      if (record.face()) records.faces.push_back(record.face());
    }
    const Vertex moved = assignment.field == Pointer::point ? assignment.owner.vertex() : Vertex();
    if (writes_[i].line != static_cast<int>(Line::setPoint) || !moved) continue;
    for (const Halfedge h : ahead_.subdivision().outgoing(moved)) records.edges.push_back(edgeOf(h));
  }
  involved_ = {};
  involved_.unite(records);
}

Assignment Replay::assignmentAt(std::size_t step) const {
  return step == 0 ? Assignment() : assignmentOf(notation(), writes_[script_.steps[step - 1].main]);
}

Listing Replay::listing() const {
  if (script_.steps.empty()) return {};
  const auto active = static_cast<Line>(writes_[current() != nullptr ? current()->main : 0].line);
  Listing listing{{{0, concat(textOf(active).procedure, ":")}}};
  for (const auto& [position, variable, id] : run().bindings) {
    const Record record =
        variable == 'v' ? Vertex(id) : (variable == 'g' ? Record(Face(id)) : Record(notation().stored(Halfedge(id))));
    if (record) listing.lines[0].text += concat("  ", std::string(1, variable), " = ", notation().name(record));
  }
  bool hasLink = false;
  for (int number = 0; number <= static_cast<int>(Line::setName); ++number) {
    const auto line = static_cast<Line>(number);
    if (textOf(line).procedure != textOf(active).procedure) continue;
    if (line == active && current() != nullptr) listing.active = listing.lines.size();
    listing.lines.push_back({1, codeOf(notation(), line)});
    hasLink = hasLink || listing.lines.back().text.starts_with("link");
  }
  if (hasLink) listing.lines.push_back({0, notation().retell("link a → b:  next(a) ← b; prev(b) ← a")});
  return listing;
}

// An edge is named by the ends that it has before they change.
void Replay::windAndWord() {
  const auto windTo = [&](std::size_t position) {
    wind(records_, writes_, std::exchange(position_, position), position);
  };
  if (current() == nullptr) {
    statement_.clear();
    sentence_ = script_.steps.empty() ? "This edit changed nothing."
                                      : "These are the records before the edit. Step forward to make its first write.";
    return windTo(0);
  }
  const Write& write = writes_[current()->main];
  const bool endsName = write.field == Field::origin
                            ? std::get<Index>(write.before) != noIndex
                            : write.field == Field::edgeExists && std::get<Index>(write.after) == 0;
  windTo(endsName && step_ > 1 ? script_.steps[step_ - 2].end : (endsName ? 0 : current()->end));
  const Record owner = assignmentOf(notation(), write).owner;
  const std::string name = notation().name(owner);
  statement_ = statementOf(notation(), write);
  sentence_ = sentenceFor(notation(), write);
  windTo(current()->end);
  if (exists(records_, owner) && notation().name(owner) != name)
    sentence_ += concat(" By its ends it is now ", notation().name(owner), ".");
}

}  // namespace dcel::model
