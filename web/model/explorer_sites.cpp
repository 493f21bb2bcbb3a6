// The commands of the explorer that change the sites of a Voronoi diagram.
#include <utility>

#include "dcel/error.hpp"
#include "model/explorer.hpp"
#include "model/typed_intent.hpp"

namespace dcel::model {
namespace {

/// Rebuilding a diagram of more sites takes too long for each move of the mouse.
constexpr std::size_t mostLiveSites = 3000;

}  // namespace

void Explorer::setAddingSites(bool isAdding) {
  endLesson();
  isAddingSites_ = isAdding;
  tool_ = Tool::none;
  notify({Notice::Kind::hint, isAdding ? "Click or tap to add a site, or on a site to remove it." : ""});
}

void Explorer::dragSite(Index site, Point to) {
  if (site >= scene_->sites().size()) return;
  heldSite_ = HeldSite{site, to};
  if (scene_->sites().size() <= mostLiveSites) dropSite();
}

void Explorer::dropSite() {
  const std::optional<HeldSite> held = std::exchange(heldSite_, std::nullopt);
  if (!held) return;
  std::vector<Point> points = scene_->loaded()->sites.points;
  points[held->site] = held->at;
  replaceSites(std::move(points));
}

void Explorer::addSite(Point at) {
  std::vector<Point> points = scene_->loaded()->sites.points;
  points.push_back(at);
  replaceSites(std::move(points));
}

void Explorer::toggleSite(std::string_view typed) {
  const Point p = parsePlace(*document_, notation(), typed);
  const std::span<const Point> sites = scene_->sites();
  const auto site = std::find(sites.begin(), sites.end(), p);
  site == sites.end() ? addSite(p) : removeSite(static_cast<Index>(site - sites.begin()));
}

void Explorer::removeSite(Index site) {
  std::vector<Point> points = scene_->loaded()->sites.points;
  if (site >= points.size()) return;
  if (points.size() == 1) return notify({Notice::Kind::note, "The last site stays. Add another first."});
  points.erase(points.begin() + static_cast<std::int32_t>(site));
  replaceSites(std::move(points), site);
}

void Explorer::replaceSites(std::vector<Point> points, Index removed) {
  const Sites& before = scene_->loaded()->sites;
  Loaded loaded;
  try {
    loaded = assemble(Sites{std::move(points), before.box});
  } catch (const Error& error) {
    return notify({Notice::Kind::error, error.what()});
  }
  loaded.yPointsDown = scene_->loaded()->yPointsDown;

  std::vector<Colour> colours(loaded.subdivision.faceBound(), paperColour);
  Face selected;
  for (Index site = 0; site < before.cells.size(); ++site) {
    const Face cell = site == removed ? Face() : loaded.sites.cells[site > removed ? site - 1 : site];
    if (!cell || !before.cells[site]) continue;
    colours[cell.index] = scene_->colour(before.cells[site]);
    if (selection() == before.cells[site]) selected = cell;
  }
  endLesson();
  setScene(std::make_shared<Document>(std::move(loaded)), colours);
  markEdited();
  select(selected);
}

}  // namespace dcel::model
