#pragma once

#include "model/demos/demo.hpp"

namespace dcel::model {

enum class Algorithm : std::uint8_t { triangulation, scan, kirkpatrick, trapezoid, linking };

std::string_view toText(Algorithm algorithm);
/// The reverse. Throws an Error for any other word.
Algorithm parseAlgorithm(std::string_view word);

/// The three that answer a query, as the comparison lists them.
inline constexpr std::array comparedMethods{Method::scan, Method::kirkpatrick, Method::trapezoid};

/// The demos of one graph, with their query point and their own search structures.
class Locating {
 public:
  struct Settings {
    Algorithm algorithm = Algorithm::trapezoid;
    Index seed = 1;
    Index degreeBound = KirkpatrickHierarchy::usualBound;
  };

  /// `scene` must outlive this, unchanged.
  Locating(const Scene& scene, Settings settings, std::optional<Point> query);

  const Settings& settings() const { return settings_; }
  /// Precondition: the bound is in range.
  void choose(Settings settings);
  const Demo& demo() const { return *demo_; }

  bool hasQuery() const {
    return settings_.algorithm != Algorithm::triangulation && settings_.algorithm != Algorithm::linking;
  }
  Point query() const { return query_; }
  void ask(Point p);
  const Location& answer() const { return answer_; }
  /// For this query, by compared method. Nothing for a large structure that has not been built yet.
  const std::array<std::optional<std::size_t>, 3>& tests() const { return tests_; }

  /// Null unless it is the one on show.
  const KirkpatrickHierarchy* hierarchy() const { return hierarchy_; }

 private:
  const Scene& scene_;
  Locator locator_{scene_.subdivision()};
  Settings settings_;
  std::unique_ptr<Demo> demo_;
  const KirkpatrickHierarchy* hierarchy_ = nullptr;
  Point query_;
  Location answer_;
  std::array<std::optional<std::size_t>, 3> tests_;
};

}  // namespace dcel::model
