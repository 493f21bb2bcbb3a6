#include "dcel/geometry/exact.hpp"

namespace dcel {
namespace {

/// `value + error` is the true result.
struct Rounded {
  double value;
  double error;
};

Rounded sum(double a, double b) {
  const double value = a + b;
  const double fromB = value - a;
  return {value, (a - (value - fromB)) + (b - fromB)};
}

/// Two halves of 26 bits, so that products of halves are exact. WebAssembly has no fused multiply-add.
Rounded halves(double a) {
  const double scaled = a * (0x1p27 + 1);
  const double high = scaled - (scaled - a);
  return {high, a - high};
}

Rounded product(double a, double b) {
  const double value = a * b;
  const auto [aHigh, aLow] = halves(a);
  const auto [bHigh, bLow] = halves(b);
  return {value, aLow * bLow - (((value - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow)};
}

}  // namespace

void Exact::add(double value) {
  if (value == 0) return;
  if (size_ == terms_.size()) compress();
  std::size_t kept = 0;
  for (std::size_t i = 0; i < size_; ++i) {
    const Rounded step = sum(value, terms_[i]);
    if (step.error != 0) terms_[kept++] = step.error;
    value = step.value;
  }
  if (value != 0) terms_[kept++] = value;
  size_ = kept;
}

void Exact::addProduct(double a, double b) {
  const Rounded result = product(a, b);
  add(result.error);
  add(result.value);
}

void Exact::addProduct(const Exact& a, const Exact& b) {
  for (std::size_t i = 0; i < a.size_; ++i) {
    for (std::size_t j = 0; j < b.size_; ++j) addProduct(a.terms_[i], b.terms_[j]);
  }
}

Exact Exact::determinant(const Exact& a, const Exact& b, const Exact& c, const Exact& d) {
  Exact result;
  result.addProduct(b, c);
  for (std::size_t i = 0; i < result.size_; ++i) result.terms_[i] = -result.terms_[i];
  result.addProduct(a, d);
  return result;
}

double Exact::quotient(const Exact& a, const Exact& b) {
  const double divisor = b.rounded();
  const double estimate = a.rounded() / divisor;
  Exact remainder = a;
  remainder.addProduct(b, Exact(-estimate));
  return estimate + remainder.rounded() / divisor;
}

double Exact::rounded() const {
  if (size_ == 0) return 0;
  Exact copy = *this;
  copy.compress();
  return copy.terms_[copy.size_ - 1];
}

// One pass down and one up join neighbouring terms that fit into one double.
void Exact::compress() {
  std::size_t bottom = size_ - 1;
  double carried = terms_[bottom];
  for (std::size_t i = bottom; i-- > 0;) {
    const Rounded step = sum(carried, terms_[i]);
    if (step.error != 0) terms_[bottom--] = step.value;
    carried = step.error != 0 ? step.error : step.value;
  }
  std::size_t kept = 0;
  for (std::size_t i = bottom + 1; i < size_; ++i) {
    const Rounded step = sum(terms_[i], carried);
    if (step.error != 0) terms_[kept++] = step.error;
    carried = step.value;
  }
  terms_[kept++] = carried;
  size_ = kept;
}

}  // namespace dcel
