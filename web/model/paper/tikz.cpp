#include <set>

#include "model/paper/picture.hpp"
#include "model/paper/tex.hpp"

namespace dcel::model {
namespace {

struct TikzWriter {
  Point origin;
  std::string text = {};
  std::set<Rgb> colours = {};

  std::string paint(Rgb colour, double opacity) {
    colours.insert(colour);
    return concat("dcel", colour, opacity < 1 ? ",opacity=" + decimal(opacity) : "");
  }
  std::string place(Point p) const { return concat("(", decimal(p.x - origin.x), ",", decimal(p.y - origin.y), ")"); }
  void addPoints(const Track& track) {
    for (std::size_t i = 0; i < track.size(); ++i)
      text += concat(i == 0 ? " " : (i % 8 == 0 ? "\n  --" : "--"), place(track[i]));
  }

  void operator()(const Picture::Area& area) {
    text += concat("\\fill[", paint(area.colour, area.opacity), "]");
    for (const Track& ring : area.rings) {
      addPoints(ring);
      text += "--cycle";
    }
    text += ";\n";
  }
  void operator()(const Picture::Line& line) {
    text += concat("\\draw[", paint(line.colour, line.opacity), ",line width=", decimal(line.width * pointsInPixel),
                   "bp", line.isDashed ? ",dashed]" : "]");
    addPoints(line.points);
    text += ";\n";
  }
  void operator()(const Figure::Disc& disc) {
    text += concat("\\fill[", paint(disc.colour, disc.opacity), "] ", place(disc.centre),
                   " circle[radius=", decimal(disc.radius * pointsInPixel), "bp];\n");
  }
  void operator()(const Figure::Text& label) {
    text += concat("\\node[", paint(label.colour, label.opacity), "] at ",
                   place(label.box.centre() + Point{0, 0.34 * Picture::fontSize}), " {",
                   label.isBold ? "\\bfseries " : "", texText(label.text), "};\n");
  }
};

}  // namespace

std::string writeTikz(const Picture& picture) {
  TikzWriter writer{picture.box.min};
  const std::string frame = "(0,0) rectangle " + writer.place(picture.box.max);
  writer.text = concat("\\clip ", frame, ";\n\\fill[", writer.paint(picture.paper, 1), "] ", frame, ";\n");
  for (const auto& shape : picture.shapes) std::visit(writer, shape);
  std::string colours;
  for (const Rgb colour : writer.colours)
    colours += concat("\\definecolor{dcel", colour, "}{RGB}{", bytesOf(colour)[0], ",", bytesOf(colour)[1], ",",
                      bytesOf(colour)[2], "}\n");
  return concat(R"(% Compile this file, or \input it in a document with \usepackage{tikz} and \usepackage[T1]{fontenc}.
\ifdefined\tikzpicture\def\dcelopen{}\def\dcelclose{}\else
\def\dcelopen{\documentclass{article}\usepackage[T1]{fontenc}\usepackage{tikz}
  \usepackage[margin=0pt,papersize={)",
                decimal(picture.box.width() * pointsInPixel + 1), "bp,",
                decimal(picture.box.height() * pointsInPixel + 1), R"(bp}]{geometry}
  \pagestyle{empty}\topskip=0pt\begin{document}\noindent}
\def\dcelclose{\end{document}}\fi
\dcelopen
\begingroup\setbox2\hbox{\begin{tikzpicture}[x=0.75bp,y=-0.75bp,line cap=round,line join=round,
  every node/.style={anchor=base,inner sep=0pt,font=\sffamily\fontsize{10}{10}\selectfont}]
)",
                texPreamble, "\n", colours, writer.text, R"(\end{tikzpicture}}%
\noindent\ifdim\wd2>\linewidth\resizebox{\linewidth}{!}{\box2}\else\box2\fi\endgroup%
\dcelclose
)");
}

}  // namespace dcel::model
