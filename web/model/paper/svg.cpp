#include "dcel/io/svg_document.hpp"
#include "model/paper/picture.hpp"

namespace dcel::model {
namespace {

struct SvgWriter {
  Point origin;
  std::string text;

  static std::string hex(Rgb colour) {
    std::string digits = "#";
    for (unsigned shift = 24; shift > 0; shift -= 4) digits += "0123456789abcdef"[(colour >> (shift - 4)) & 0xFU];
    return digits;
  }
  static std::string paint(const char* how, Rgb colour, double opacity) {
    return concat(" ", how, "=\"", hex(colour), "\"", opacity < 1 ? concat(" opacity=\"", decimal(opacity), "\"") : "");
  }
  std::string place(const char* x, const char* y, Point p) const {
    return concat(" ", x, "=\"", decimal(p.x - origin.x), "\" ", y, "=\"", decimal(p.y - origin.y), "\"");
  }
  void addPoints(const Track& track) {
    for (const Point& p : track)
      text += concat(&p == track.data() ? "M" : " ", decimal(p.x - origin.x), ",", decimal(p.y - origin.y));
  }

  void operator()(const Picture::Area& area) {
    text += "<path d=\"";
    for (const Track& ring : area.rings) {
      addPoints(ring);
      text += "Z";
    }
    text += concat("\"", paint("fill", area.colour, area.opacity), "/>\n");
  }
  void operator()(const Picture::Line& line) {
    text += "<path d=\"";
    addPoints(line.points);
    text += concat("\"", paint("stroke", line.colour, line.opacity), " stroke-width=\"", decimal(line.width), "\"",
                   line.isDashed ? " stroke-dasharray=\"5 5\"" : "", "/>\n");
  }
  void operator()(const Figure::Disc& disc) {
    text += concat("<circle", place("cx", "cy", disc.centre), " r=\"", decimal(disc.radius), "\"",
                   paint("fill", disc.colour, disc.opacity), "/>\n");
  }
  void operator()(const Figure::Text& label) {
    text += concat("<text", place("x", "y", label.box.centre() + Point{0, 0.36 * Picture::fontSize}),
                   paint("fill", label.colour, label.opacity), label.isBold ? " font-weight=\"600\">" : ">",
                   xmlText(label.text), "</text>\n");
  }
};

}  // namespace

std::string writeSvg(const Picture& picture, std::string_view title, std::string_view document) {
  const std::string width = decimal(picture.box.width());
  const std::string height = decimal(picture.box.height());
  const std::string size = concat(" width=\"", width, "\" height=\"", height, "\"");
  SvgWriter writer{
      picture.box.min,
      concat("<svg xmlns=\"http://www.w3.org/2000/svg\"", size, " viewBox=\"0 0 ", width, " ", height, "\">\n<title>",
             xmlText(title), "</title>\n", document.empty() ? "" : svgMetadata(document),
             "\n<clipPath id=\"dcel-frame\"><rect", size, "/></clipPath>\n<rect", size,
             SvgWriter::paint("fill", picture.paper, 1),
             "/>\n<g clip-path=\"url(#dcel-frame)\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" "
             "text-anchor=\"middle\" font-family=\"Inter, Helvetica, Arial, sans-serif\" font-size=\"",
             Picture::fontSize, "\">\n")};
  for (const auto& shape : picture.shapes) std::visit(writer, shape);
  return writer.text + "</g>\n</svg>\n";
}

}  // namespace dcel::model
