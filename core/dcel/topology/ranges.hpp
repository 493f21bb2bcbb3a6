#pragma once

#include <cstddef>
#include <iterator>
#include <vector>

namespace dcel {

/// The ids `first`, `step(first)`, … until they come back to `first` or run into none.
template <class IdType, class Step>
class Orbit {
 public:
  class Iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = IdType;
    using difference_type = std::ptrdiff_t;
    using pointer = const IdType*;
    using reference = IdType;

    Iterator(IdType first, Step step) : first_(first), current_(first), step_(step) {}

    IdType operator*() const { return current_; }
    bool operator==(const Iterator& other) const { return current_ == other.current_; }
    Iterator& operator++() {
      current_ = step_(current_);
      if (current_ == first_) current_ = IdType();
      return *this;
    }

   private:
    IdType first_;
    IdType current_;
    Step step_;
  };

  Orbit(IdType first, Step step) : first_(first), step_(step) {}

  Iterator begin() const { return {first_, step_}; }
  Iterator end() const { return {IdType(), step_}; }

 private:
  IdType first_;
  Step step_;
};

template <class IdType, class Step>
std::size_t count(const Orbit<IdType, Step>& range) {
  return static_cast<std::size_t>(std::distance(range.begin(), range.end()));
}

template <class IdType, class Step>
std::vector<IdType> collect(const Orbit<IdType, Step>& range) {
  return {range.begin(), range.end()};
}

}  // namespace dcel
