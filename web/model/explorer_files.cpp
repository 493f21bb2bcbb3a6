// The commands of the explorer that belong to one kind of file: points, an overlay, or record tables.
#include <utility>

#include "dcel/io/abstract/witness.hpp"
#include "model/explorer.hpp"
#include "model/reveal.hpp"

namespace dcel::model {
namespace {

/// Whether the points could be pairs of vertex numbers.
bool mayBeEdges(const Subdivision& s) {
  const auto isNumber = [&](double x) { return x >= 0 && x <= s.vertexCount() + 1 && x == std::floor(x); };
  const auto vertices = s.vertices();
  return std::all_of(vertices.begin(), vertices.end(), [&](Vertex v) {
    return isNumber(s.point(v).x) && isNumber(s.point(v).y) && s.point(v).x != s.point(v).y;
  });
}

}  // namespace

void Explorer::announceOpening() {
  const char* mirror = camera().yPointsDown() ? " Here y points down, so faces appear on the right." : "";
  if (source_.example != nullptr) return notify({Notice::Kind::hint, concat(source_.example->hint, mirror)});
  const Stats& stats = scene_->stats();
  const std::vector<Note>& notes = scene_->loaded()->notes;
  if (const Review* marked = review())
    return notify(
        {Notice::Kind::note, marked->cells.empty() ? "" : "Red marks what is wrong. Pick a red cell to see why."});
  if (const Witness& witness = scene_->loaded()->witness; !witness.empty()) {
    const auto isLeftOut = [](const Note& note) { return note.code == "left-out"; };
    return notify({Notice::Kind::note, concat("Not planar: it has ", describeWitness(witness, subdivision()), ". ",
                                              std::any_of(notes.begin(), notes.end(), isLeftOut) ? "Only that is drawn."
                                                                                                 : "That is marked.",
                                              " The crossings have become vertices.")});
  }
  std::string content =
      concat(counted(stats.faces - stats.unboundedFaces, "bounded face", "bounded faces"),
             subdivision().infiniteVertex() ? concat(" and ", grouped(stats.unboundedFaces), " unbounded. ") : ". ");
  if (offersVoronoi()) {
    content = concat(grouped(stats.vertices), " points. Voronoi, below, makes their diagram. ",
                     mayBeEdges(subdivision()) ? "If you meant edges, write them as 1-2, 2-3. " : "");
  }
  notify({Notice::Kind::note, concat(content, notes.empty() ? "Loading changed nothing." : summarize(notes), mirror)});
}

void Explorer::shade(SetOperation operation) {
  if (operation == scene_->shading()) return;
  if (!scene_->isOverlay() && operation != SetOperation::none)
    throw Error("invalid", "Only an overlay of two graphs has a union, an intersection or a difference.");
  scene_->setShading(operation);
  constexpr std::array<std::string_view, 6> filled{
      "", "in A or B", "in both A and B", "in A but not in B", "in B but not in A", "in just one of A and B"};
  notify({Notice::Kind::note, operation == SetOperation::none
                                  ? ""
                                  : concat("Filled: what is ", filled[static_cast<std::size_t>(operation)], ". ",
                                           source_.title.starts_with("A: ") ? shortened(source_.title, 80) : "")});
  ++sceneNumber_;
  ++generation_;
}

bool Explorer::offersVoronoi() const {
  return scene_->stats().edges == 0 && scene_->stats().vertices > 1 && !source_.isEdited && !isReadOnly_ &&
         !isInLesson();
}

void Explorer::openVoronoi() {
  open(std::make_shared<Document>(voronoiOfVertices(scene_->subdivision())), {source_.title});
}

// The drawing must show the tables' own convention, and the next graph the user's again.
void Explorer::beginReview() {
  Convention& shown = stage_.options.convention;
  if (conventionBeforeReview_) shown = *conventionBeforeReview_;
  conventionBeforeReview_.reset();
  const Review* marked = scene_->loaded()->review.get();
  setReviewing(marked != nullptr);
  if (marked != nullptr)
    conventionBeforeReview_ = std::exchange(shown, {marked->storesTarget, marked->hasFaceOnRight, shown.saysSucc});
}

void Explorer::setReviewing(bool isReviewing) {
  isReviewing_ = isReviewing;
  explainedCell_ = noIndex;
  select({});
  notice_ = {};
}

void Explorer::reviewAs(bool hasFaceOnRight) {
  if (const Review* marked = review())
    open(std::make_shared<Document>(reviewTables(marked->given, {marked->storesTarget, hasFaceOnRight})),
         {source_.title});
}

void Explorer::explainCell(Index cell) {
  if (review() == nullptr || cell >= review()->cells.size()) return;
  select({});
  notice_ = {};
  explainedCell_ = cell;
  const WrongCell& wrong = review()->cells[cell];
  const Record subject = recordOf(review()->recordIn(wrong.table, wrong.row));
  if (subject && !scene_->isFigureSized()) reveal(stage_, *scene_, subject);
}

}  // namespace dcel::model
