#pragma once

#include <variant>

#include "model/figure/figure.hpp"

namespace dcel::model {

/// The view as shapes that every vector format has, in CSS pixels with y pointing down.
struct Picture {
  /// Filled by the nonzero rule.
  struct Area {
    std::vector<Track> rings;
    Rgb colour;
    double opacity = 1;
  };
  /// With round ends and joins.
  struct Line {
    Track points;
    double width;
    Rgb colour;
    double opacity = 1;
    bool isDashed = false;
  };
  /// A text is centred in its box, at this size.
  static constexpr double fontSize = 13.2;

  Box box;  // What lies outside is cut off.
  Rgb paper;
  std::vector<std::variant<Area, Line, Figure::Disc, Figure::Text>> shapes;  // From back to front.
};

/// What the drawing shows, without its lighting and cut to its contents. Light paper becomes white. `diagram` is room
/// beside it for that of a demo, which must then be under way.
Picture takePicture(const Explorer& explorer, Theme theme, const MeasureText& measure, const Box& diagram = {});

/// A CSS pixel is this many of TeX's big points.
inline constexpr double pointsInPixel = 0.75;

/// With at most two decimals.
std::string decimal(double value);

/// Red, green and blue from 0 to 255.
inline std::array<unsigned, 3> bytesOf(Rgb colour) {
  return {(colour >> 16U) & 0xFFU, (colour >> 8U) & 0xFFU, colour & 0xFFU};
}

// One file each.
/// It carries the document, and so can be opened again.
std::string writeSvg(const Picture& picture, std::string_view title, std::string_view document);
/// It compiles by itself, and can be `\input` as well.
std::string writeTikz(const Picture& picture);
std::string writeIpe(const Picture& picture);

}  // namespace dcel::model
