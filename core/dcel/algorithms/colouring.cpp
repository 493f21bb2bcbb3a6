#include "dcel/algorithms/colouring.hpp"

#include <algorithm>
#include <bitset>

#include "dcel/random.hpp"

namespace dcel {
namespace {

/// For each face, the faces that must differ from it, each once.
class Rivals {
 public:
  Rivals(const Subdivision& s, std::span<const Face> faces) : starts_(std::size_t{s.faceBound()} + 1) {
    std::vector<Face> lastSeenBy(s.faceBound());
    for (Index index = 0; index < s.faceBound(); ++index) {
      const Face f(index);
      const auto add = [&](Face other) {
        if (other == f || !s.outer(other) || lastSeenBy[other.index] == f) return;
        lastSeenBy[other.index] = f;
        rivals_.push_back(other);
      };
      if (s.has(f) && s.outer(f)) {
        if (faces.size() <= paletteSize) std::for_each(faces.begin(), faces.end(), add);
        s.forEachHalfedgeOf(f, [&](Halfedge h) { add(s.face(Subdivision::twin(h))); });
      }
      starts_[index + 1] = sizeOf(rivals_);
    }
  }

  std::span<const Face> of(Face f) const {
    return std::span(rivals_).subspan(starts_[f.index], starts_[f.index + 1] - starts_[f.index]);
  }

 private:
  std::vector<Index> starts_;
  std::vector<Face> rivals_;
};

/// Takes out a face of smallest degree, again and again. In a planar graph that degree is at most 5.
std::vector<Face> removalOrder(std::span<const Face> faces, const Rivals& rivals, Index faceBound) {
  std::vector<Index> degree(faceBound);
  std::vector<std::vector<Face>> byDegree(paletteSize);  // Entries go stale when a degree drops.
  const auto file = [&](Face f) {
    if (degree[f.index] < paletteSize) byDegree[degree[f.index]].push_back(f);
  };
  for (const Face f : faces) {
    degree[f.index] = sizeOf(rivals.of(f));
    file(f);
  }

  std::vector<Face> order;
  while (order.size() < faces.size()) {
    auto& smallest = *std::find_if(byDegree.begin(), byDegree.end(), [](const auto& list) { return !list.empty(); });
    const Face f = smallest.back();
    smallest.pop_back();
    if (degree[f.index] == noIndex) continue;
    degree[f.index] = noIndex;
    order.push_back(f);
    for (const Face rival : rivals.of(f)) {
      if (degree[rival.index] == noIndex) continue;
      --degree[rival.index];
      file(rival);
    }
  }
  return order;
}

/// The first faces go through the palette in order. Later ones scatter, or a grid would show stripes.
Colour favourite(Face f, Face first) {
  const Index rank = f.index - first.index;
  return static_cast<Colour>(rank < paletteSize ? rank : Random(f.index).below(paletteSize));
}

using ColourSet = std::bitset<paletteSize + 1>;

Colour firstOutside(const ColourSet& excluded, Colour from) {
  for (Colour step = 0; step < paletteSize; ++step) {
    const auto colour = static_cast<Colour>((from + step) % paletteSize);
    if (!excluded[colour]) return colour;
  }
  return paperColour;
}

}  // namespace

std::vector<Colour> colourFaces(const Subdivision& s, std::span<const Colour> previous) {
  std::vector<Face> faces;
  for (const Face f : s.faces()) {
    if (s.outer(f)) faces.push_back(f);
  }
  const Rivals rivals(s, faces);
  const std::vector<Face> order = removalOrder(faces, rivals, s.faceBound());
  const auto before = [&](Face f) { return f.index < previous.size() ? previous[f.index] : paperColour; };

  std::vector<Colour> colours(s.faceBound(), paperColour);
  for (auto f = order.rbegin(); f != order.rend(); ++f) {
    ColourSet taken;
    ColourSet wanted;
    for (const Face rival : rivals.of(*f)) {
      taken.set(colours[rival.index]);
      wanted.set(before(rival));
    }
    const Colour preferred = favourite(*f, Face(s.infiniteVertex() ? 0 : 1));
    Colour& colour = colours[f->index];
    if (!taken[before(*f)]) colour = before(*f);
    if (colour == paperColour) colour = firstOutside(taken | wanted, preferred);
    if (colour == paperColour) colour = firstOutside(taken, preferred);
  }
  return colours;
}

std::optional<std::vector<Face>> recolour(const Subdivision& s, std::span<const Face> edited,
                                          std::vector<Colour>& colours) {
  colours.resize(std::max(sizeOf(colours), s.faceBound()), paperColour);
  const auto across = [&](Halfedge h) { return s.face(Subdivision::twin(h)); };
  const auto takeFreeColour = [&](Face f) {
    ColourSet taken;
    s.forEachHalfedgeOf(f, [&](Halfedge h) { taken.set(colours[across(h).index]); });
    const Colour free = firstOutside(taken, favourite(f, Face(0)));
    if (free != paperColour) colours[f.index] = free;
    return free != paperColour;
  };
  std::vector<Face> yielded;
  bool isSolved = true;
  for (const Face f : edited) {
    if (!s.has(f) || !s.outer(f)) {
      if (f.index < colours.size()) colours[f.index] = paperColour;
      continue;
    }
    if (colours[f.index] == paperColour && !takeFreeColour(f)) colours[f.index] = favourite(f, Face(0));
    // An edited face can grow until every colour is round it, so its neighbours are the first to change.
    s.forEachHalfedgeOf(f, [&](Halfedge h) {
      if (!isSolved || across(h) == f || colours[across(h).index] != colours[f.index]) return;
      isSolved = takeFreeColour(across(h)) || takeFreeColour(f);
      yielded.push_back(across(h));
    });
  }
  return isSolved ? std::optional(std::move(yielded)) : std::nullopt;
}

}  // namespace dcel
