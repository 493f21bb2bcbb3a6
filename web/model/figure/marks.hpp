#pragma once

#include "model/figure/sheet.hpp"

namespace dcel::model {

/// Points records out, whatever their kind. Nothing is drawn for one that is none or out of sight.
class Marks {
 public:
  explicit Marks(Sheet& sheet) : sheet_(sheet) {}

  /// A heavy arrow, or a disc on a vertex or on a face's label.
  void stress(Record record, Rgb colour, double opacity = 1);
  /// `role` stands before the name. Only the first tag of a record shows.
  void tag(Record record, std::string_view role, Rgb colour);
  /// A dashed arrow. A wrong end shows as the half-edge that it would make.
  void pointer(Record owner, Pointer field, Record value, Rgb colour);

 private:
  /// For a half-edge, so far along its arrow.
  std::optional<Point> placeOf(Record record, double fraction) const;

  Sheet& sheet_;
};

}  // namespace dcel::model
