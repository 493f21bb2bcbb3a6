#pragma once

#include <string>
#include <vector>

#include "model/figure/edge_finder.hpp"
#include "model/figure/figure.hpp"
#include "model/figure/tracks.hpp"

namespace dcel::model {

/// Puts labels where they cover no other. Whoever asks first has the choice.
class LabelPlacer {
 public:
  /// The label begins `gap` pixels from `anchor` in the unit direction `away`. With no direction it is centred.
  struct Option {
    Point anchor;
    Point away = {};
    double gap = 0;
    Edge beside = {};  // The label names this edge, so it keeps well clear of any other.
  };

  LabelPlacer(const View& view, const Tracks& tracks, const MeasureText& measure, std::vector<Figure::Text>& placed)
      : viewport_(view.viewport()),
        tracks_(tracks),
        measure_(measure),
        placed_(placed),
        edges_(view),
        taken_(viewport_) {}

  void keepClear(const Box& box) { taken_.add(box); }
  const std::vector<Box>& taken() const { return taken_.boxes(); }

  /// Uses the first option that is free and wholly in view. `text.box` is filled in.
  bool place(Figure::Text text, const std::vector<Option>& options, bool mayCoverEdges = false);

  std::vector<Option> beside(Record halfedge, double gap) const;
  /// The same for any arrow.
  std::vector<Option> beside(const Track& arrow, double gap, Edge own) const;
  /// The same at these fractions of its length.
  std::vector<Option> along(const Track& arrow, std::span<const double> fractions, double gap, Edge own = {}) const;
  static std::vector<Option> around(Point anchor, Point preferred, double gap);

 private:
  Box viewport_;
  const Tracks& tracks_;
  const MeasureText& measure_;
  std::vector<Figure::Text>& placed_;
  EdgeFinder edges_;
  ScreenGrid taken_;
};

}  // namespace dcel::model
