#include <set>

#include "dcel/io/svg_document.hpp"
#include "model/paper/picture.hpp"
#include "model/paper/tex.hpp"

namespace dcel::model {
namespace {

/// Ipe counts in big points, with y pointing up.
struct IpeWriter {
  Box box;
  std::string text = {};
  std::set<long> percents = {};  // Ipe takes an opacity only by a name from its style.

  std::string paint(const char* how, Rgb colour, double opacity) {
    std::string result = concat(" ", how, "=\"");
    for (const unsigned byte : bytesOf(colour)) result += concat(std::round(byte / 0.255) / 1000, " ");
    result.back() = '"';
    const long percent = std::lround(opacity * 100);
    if (percent == 100) return result;
    percents.insert(percent);
    return concat(result, " opacity=\"dcel", percent, "\"");
  }
  std::string place(Point p) const {
    return concat(decimal((p.x - box.min.x) * pointsInPixel), " ", decimal((box.max.y - p.y) * pointsInPixel));
  }
  std::string pathOf(const Track& track) const {
    std::string path;
    for (const Point& p : track) path += concat(place(p), &p == track.data() ? " m\n" : " l\n");
    return path;
  }

  void operator()(const Picture::Area& area) {
    text += concat("<path", paint("fill", area.colour, area.opacity), " fillrule=\"wind\">\n");
    for (const Track& ring : area.rings) text += ring.size() > 2 ? pathOf(ring) + "h\n" : "";
    text += "</path>\n";
  }
  void operator()(const Picture::Line& line) {
    text += concat("<path", paint("stroke", line.colour, line.opacity), " pen=\"", decimal(line.width * pointsInPixel),
                   "\" cap=\"1\" join=\"1\"", line.isDashed ? " dash=\"[4 4] 0\">\n" : ">\n", pathOf(line.points),
                   "</path>\n");
  }
  void operator()(const Figure::Disc& disc) {
    const std::string radius = decimal(std::max(disc.radius * pointsInPixel, 0.01));
    text += concat("<path", paint("fill", disc.colour, disc.opacity), ">\n", radius, " 0 0 ", radius, " ",
                   place(disc.centre), " e\n</path>\n");
  }
  void operator()(const Figure::Text& label) {
    text += concat("<text pos=\"", place(label.box.centre() + Point{0, 0.34 * Picture::fontSize}), "\"",
                   paint("stroke", label.colour, label.opacity),
                   R"( type="label" size="10" halign="center" valign="baseline">\sffamily )",
                   label.isBold ? "\\bfseries " : "", xmlText(texText(label.text)), "</text>\n");
  }
};

}  // namespace

std::string writeIpe(const Picture& picture) {
  IpeWriter writer{picture.box};
  const std::array corners = picture.box.corners();
  const Track frame(corners.begin(), corners.end());
  writer(Picture::Area{{frame}, picture.paper});
  for (const auto& shape : picture.shapes) std::visit(writer, shape);
  std::string opacities;
  for (const long percent : writer.percents)
    opacities += concat("<opacity name=\"dcel", percent, "\" value=\"", static_cast<double>(percent) / 100, "\"/>\n");
  const std::string size = writer.place({picture.box.max.x, picture.box.min.y});
  return concat(
      "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n<ipe version=\"70218\" creator=\"DCEL "
      "Explorer\">\n<preamble>\\usepackage[T1]{fontenc}\n",
      texPreamble, "</preamble>\n<ipestyle name=\"dcel\">\n<layout paper=\"", size, "\" origin=\"0 0\" frame=\"", size,
      "\"/>\n", opacities,
      "</ipestyle>\n<page>\n<layer name=\"graph\"/>\n<view layers=\"graph\" active=\"graph\"/>\n<group layer=\"graph\" "
      "clip=\"",
      writer.pathOf(frame), "h\">\n", writer.text, "</group>\n</page>\n</ipe>\n");
}

}  // namespace dcel::model
