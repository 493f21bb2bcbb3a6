#pragma once

#include <array>
#include <cstddef>

namespace dcel {

/// A real number held without rounding as a sum of doubles whose bits do not overlap, smallest first
/// (a floating-point expansion). Exact for polynomials of degree 4 in coordinates within the limits.
class Exact {
 public:
  // The terms stay uninitialised beyond `size_`: clearing them would cost more than the arithmetic.
  Exact() {}  // NOLINT(modernize-use-equals-default)
  explicit Exact(double value) { add(value); }

  static Exact difference(double a, double b) {
    Exact result(a);
    result.add(-b);
    return result;
  }

  /// a × d − b × c
  static Exact determinant(const Exact& a, const Exact& b, const Exact& c, const Exact& d);

  /// The double nearest to a / b, unless that is all but halfway between two. Precondition: `b` is not zero.
  static double quotient(const Exact& a, const Exact& b);

  void add(double value);
  void addProduct(double a, double b);
  void addProduct(const Exact& a, const Exact& b);

  /// −1, 0 or 1.
  int sign() const {
    if (size_ == 0) return 0;
    return terms_[size_ - 1] > 0 ? 1 : -1;
  }

  /// Within one unit in the last place.
  double rounded() const;

 private:
  void compress();

  std::array<double, 64> terms_;
  std::size_t size_ = 0;
};

}  // namespace dcel
