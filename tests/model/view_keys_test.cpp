#include "model/view_keys.hpp"

#include "model/model_support.hpp"

namespace dcel::model {
namespace {

void openLink(Explorer& explorer, const std::string& document, std::string_view fragment) {
  explorer.camera().setViewport({{0, 0}, {800, 600}});
  explorer.open(std::make_shared<Document>(load(document)), {});
  Keys keys;
  for (const std::string_view pair : split(fragment, '&')) keys[std::string(split(pair, '=')[0])] = split(pair, '=')[1];
  applyViewKeys(explorer, keys, true);
}

std::string fragmentOf(const Explorer& explorer) {
  std::string text;
  for (const auto& [key, value] : viewKeysOf(explorer)) text += concat(text.empty() ? "" : "&", key, "=", value);
  return text;
}

constexpr const char* square = "[[[0,0],[4,0],[4,4],[0,4]],[[0,1],[1,2],[2,3],[3,0]]]";

}  // namespace

TEST_CASE("view keys are written as they were read") {
  for (const std::string fragment : {"", "select=v2", "select=h2&walk=face&step=2", "select=h0&walk=vertex&step=1",
                                     "select=h0&path=twin.next&step=1", "convention=target,one&dual=1", "camera=1,2,3",
                                     "view=sphere&seethrough=1&turn=0.5,0.25,0,2", "ydown=1", "build=edge&step=2",
                                     "do=connect:v1,v3&step=4", "do=bendEdge:h0,2,0/moveVertex:v4,2,-1&step=1"}) {
    Explorer explorer;
    openLink(explorer, square, fragment);
    CHECK(fragmentOf(explorer) == fragment);
  }
}

TEST_CASE("a link to a step of an edit shows that write, on the graph with the same ids") {
  for (Index seed = 1; seed <= 40; ++seed) {
    Explorer author;
    author.camera().setViewport({{0, 0}, {800, 600}});
    show(author, randomDrawing(seed));
    Random random(seed);
    author.setTool(Tool::cut);
    for (int edit = 0; edit < 3; ++edit) {
      const Point from = gridPoint(random, 7);
      author.submit(concat(from.x, ",", from.y, " ", from.x + 0.5, ",", 7 + edit));
    }
    author.startReplay(1);
    REQUIRE(author.replay() != nullptr);
    author.jumpTo(random.below(static_cast<Index>(author.player().size())));

    Explorer reader;
    openLink(reader, linkedDocument(author), fragmentOf(author));
    CHECK(reader.replay()->statement() == author.replay()->statement());
    CHECK(reader.sentence() == author.sentence());
    CHECK(shownDocument(reader) == shownDocument(author));
  }
}

TEST_CASE("a bad view key is refused by name") {
  for (const auto& [fragment, words] : {std::pair{"camera=1,2", "camera=1,2"},
                                        {"camera=0,0,0", "above 0"},
                                        {"turn=a,b,c,d", "yaw"},
                                        {"select=h99", "h99"},
                                        {"select=h0&path=sideways", "path=sideways"},
                                        {"walk=edge", "face or vertex"},
                                        {"step=soon", "step=soon"},
                                        {"do=splitFace:h0", "more arguments"},
                                        {"do=splitFace:h0,v9", "v9"},
                                        {"do=explode:h0", "no such edit"},
                                        {"do=rename:v0,xZZ", "hexadecimal"}}) {
    Explorer explorer;
    checkMentions(refusalOf([&, text = fragment] { openLink(explorer, square, text); }), words);
    requireSound(explorer.subdivision());
  }
}

}  // namespace dcel::model
