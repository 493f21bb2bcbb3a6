#include "dcel/io/document_writer.hpp"
#include "model/model_support.hpp"
#include "model/paper/picture.hpp"
#include "model/paper/table_text.hpp"
#include "model/paper/tex.hpp"
#include "model/view_keys.hpp"

namespace dcel::model {
namespace {

/// A triangle whose vertices have names that mean something to XML, printf, ImGui, TeX and spreadsheets.
void showAwkwardNames(Explorer& explorer) {
  explorer.camera().setViewport({{0, 0}, {800, 600}});
  explorer.open(std::make_shared<Document>(load(R"({"vertices": [[0,0],[4,0],[2,3]], "edges": [[0,1],[1,2],[2,0]],
    "labels": [{"name": "<b>&\"%s##x", "vertices": [0]}, {"name": "$\\x_{", "vertices": [1]},
               {"name": "=1+1", "vertices": [2]}]})")),
                {});
}

Picture pictureOf(const Explorer& explorer) {
  return takePicture(explorer, lightTheme, [](const std::string& text, bool /*isBold*/) {
    return Point{7.0 * static_cast<double>(text.size()), 16};
  });
}

double areaOf(const Picture::Area& area) {
  double twice = 0;
  for (const Track& ring : area.rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) twice += cross(ring[i], ring[(i + 1) % ring.size()]);
  }
  return std::abs(twice) / 2;
}

}  // namespace

TEST_CASE("names stay text in pictures") {
  Explorer explorer;
  showAwkwardNames(explorer);
  const Picture picture = pictureOf(explorer);
  const std::string svg = writeSvg(picture, "</title>", shownDocument(explorer));
  for (const char* text : {"&lt;b&gt;&amp;&quot;%s##x<", "$\\x_{<", "=1+1<", "<title>&lt;/title&gt;</title>"})
    checkMentions(svg, text);
  CHECK(svg.find("<b>") == std::string::npos);
  CHECK(writeDocument(load(svg), false) == shownDocument(explorer));

  checkMentions(writeTikz(picture), R"(\textless{}b\textgreater{}\&\textquotedbl{}\%s\#\#x};)");
  checkMentions(writeTikz(picture), R"(\$\textbackslash{}x\_\{};)");
  checkMentions(writeIpe(picture), R"(\textless{}b\textgreater{}\&amp;\textquotedbl{}\%s\#\#x</text>)");
  CHECK(texText("e₁,₂ ∞ 中") == R"(e\textsubscript{\mdseries 1,2} $\infty$ \dcelchar{4E2D}{中})");
}

TEST_CASE("names stay text in tables") {
  Explorer explorer;
  showAwkwardNames(explorer);
  const auto table = [&](const char* format) { return writeTables(explorer.notation(), format, Record::Kind::vertex); };
  for (const char* cell : {",\"<b>&\"\"%s##x\"\r\n", ",$\\x_{\r\n", ",\"'=1+1\"\r\n"})
    checkMentions(table("csv"), cell);
  for (const char* cell : {R"(| &#60;b&#62;&#38;"%s\#\#x |)", R"(| &#36;\\x\_&#123; |)", "| =1+1 |"})
    checkMentions(table("markdown"), cell);
  for (const char* cell : {R"(\&\textquotedbl{}\%s\#\#x \\)", R"(& \$\textbackslash{}x\_\{ \\)"})
    checkMentions(table("latex"), cell);
}

TEST_CASE("in a picture each face is one area of its colour and size, with its holes left out") {
  Explorer explorer;
  explorer.camera().setViewport({{0, 0}, {800, 600}});
  show(explorer, sampler());
  const Picture picture = pictureOf(explorer);
  for (const Face f : {Face(1), Face(2)}) {
    double painted = 0;
    for (const auto& shape : picture.shapes) {
      const auto* fill = std::get_if<Picture::Area>(&shape);
      if (fill != nullptr && fill->colour == lightTheme.fill(explorer.scene().colour(f))) painted += areaOf(*fill);
    }
    const double scale = explorer.camera().scale();
    CHECK(painted == doctest::Approx(area(explorer.subdivision(), f) * scale * scale).epsilon(1e-3));
  }
}

TEST_CASE("an SVG from elsewhere is refused") {
  checkMentions(refusalOf([] { return load("<svg><path d='M0,0'/></svg>"); }), "unsupported: ");
}

}  // namespace dcel::model
