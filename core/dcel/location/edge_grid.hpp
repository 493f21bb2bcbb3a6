#pragma once

#include <map>
#include <optional>

#include "dcel/geometry/box.hpp"
#include "dcel/topology/location.hpp"

namespace dcel {

/// A uniform grid that lists the edges near each cell, so that a ray shot upward looks at few of them. It is the
/// fastest way to locate a point in an even graph, and promises nothing in a skewed one. The cells on the rim reach to
/// infinity.
class EdgeGrid {
 public:
  /// O(n). `s` must outlive this.
  explicit EdgeGrid(const Subdivision& s);

  /// From what `transfer` showed of a grid of the same subdivision.
  template <class Archive>
  EdgeGrid(const Subdivision& s, Archive& archive) : s_(s) {
    transfer(archive);
  }
  /// Precondition: it has had no update.
  template <class Archive>
  void transfer(Archive& archive) {
    archive(across_, up_, cells_, entries_, epoch_, nextEpoch_);
  }

  /// Lists these records where they are now. Where they were they stay listed, which does no harm.
  void update(const Region& changed);
  /// So much has been listed since, that a new grid would be better.
  bool isWorn() const { return additions_ > entries_.size() / 4 + 1000; }

  /// Points of one column look at the same few records.
  Index columns() const { return across_.count; }
  Index columnOf(Point p) const { return across_.cellOf(p.x); }

  /// Copies the ends of a column's segments side by side, if that pays for so many queries. `update` drops them.
  void prepare(Index column, std::size_t queries);

  /// Exact. Gives up once it has used up `budget`, in cells and records looked at.
  std::optional<Location> locate(Point p, const Horizon& horizon, std::size_t& budget);

 private:
  struct Axis {
    double start = 0;
    double step = 1;
    double density = 1;  // 1 / step
    Index count = 1;
    double slack = 0;  // Covers the rounding of a border.

    Axis() = default;
    Axis(double least, double greatest, double wanted);
    Index cellOf(double value) const {
      return static_cast<Index>(std::clamp((value - start) * density, 0.0, count - 1.0));
    }
    double border(Index cell) const { return start + step * cell; }
  };
  struct Cell {
    Index firstEntry = 0;
    /// Of a cell with no entry: its face plus `epoch_`, once a search has found it. `noIndex` if it has additions.
    Index memo = 0;
  };

  static constexpr Index vertexMark = Index{1} << 31U;

  /// Calls `visit(cell)` for at least the cells that the record meets.
  template <class Visit>
  void forEachCellOf(Index entry, Visit visit) const;
  void offer(Index entry, UpwardRay& ray) const;
  void offerAdditions(Index cell, UpwardRay& ray);

  const Subdivision& s_;
  Axis across_;
  Axis up_;
  std::vector<Cell> cells_;                 // Column by column, and one more.
  std::vector<Index> entries_;              // Edges, and marked isolated vertices.
  Index prepared_ = noIndex;                // The first cell of that column.
  std::vector<std::array<Point, 2>> ends_;  // By entry of it.
  std::map<Index, std::vector<Index>> added_;
  std::size_t additions_ = 0;
  // Memos below the first are out of date. The second is past every memo there is.
  Index epoch_ = 1;
  Index nextEpoch_ = 1;
};

}  // namespace dcel
