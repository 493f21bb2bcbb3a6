#pragma once

#include <functional>
#include <string>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "model/theme.hpp"

namespace dcel::model {

/// What lies over the fills, edges and dots, in CSS pixels: arrows, highlights, the token and labels.
struct Figure {
  struct Area {
    std::vector<Point> corners;  // Convex.
    Rgb colour;
    double opacity = 1;
  };
  struct Stroke {
    std::vector<Point> points;
    double width;
    double head;  // The length of the arrowhead, whose tip is the last point. 0 for none.
    Rgb colour;
    double opacity = 1;
    bool hasHalo = false;
    bool isDashed = false;
  };
  struct Disc {
    Point centre;
    double radius;
    Rgb colour;
    double opacity = 1;
  };
  struct Text {
    Box box;
    std::string text;
    Rgb colour;
    double opacity = 1;
    bool isBold = false;
    bool hasPlate = false;
  };

  // Painted in this order.
  std::vector<Area> areas;
  std::vector<Stroke> strokes;
  std::vector<Disc> discs;
  std::vector<Text> texts;
};

/// What is painted for a stroke, `margin` pixels wider all round.
struct Outline {
  std::vector<Point> shaft;
  std::vector<Point> head;  // A triangle, or empty.
};
Outline outlineOf(const Figure::Stroke& stroke, double margin);

/// The width and height of a text, in CSS pixels.
using MeasureText = std::function<Point(const std::string& text, bool isBold)>;

}  // namespace dcel::model
