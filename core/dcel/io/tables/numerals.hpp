#pragma once

#include <optional>

#include "dcel/io/drawing.hpp"
#include "dcel/io/tables/rows.hpp"

namespace dcel {

/// What a cell is worth if a point, or a comma, is the decimal mark. The other one may then group thousands.
struct Numeral {
  std::optional<double> withPoint;
  std::optional<double> withComma;

  explicit Numeral(std::string_view cell);
  bool isNumber() const { return withPoint || withComma; }
};

/// Reads the coordinates of one table. A number such as 1,250 goes by the decimal mark of the others.
class CoordinateReader {
 public:
  CoordinateReader(const Source& source, Separator separator) : source_(source), separator_(separator) {}

  /// Fails unless the cell is a number within the limits.
  void add(std::string_view cell);

  /// All that were added. Notes what it had to assume.
  std::vector<double> finish(std::vector<Note>& notes) &&;

 private:
  struct Doubt {
    std::size_t position;
    std::string_view cell;
  };

  const Source& source_;
  Separator separator_;
  std::vector<double> values_;
  std::vector<Doubt> doubts_;
  // The first cells that can only be read one way.
  std::string_view showsPoint_;
  std::string_view showsComma_;
};

}  // namespace dcel
