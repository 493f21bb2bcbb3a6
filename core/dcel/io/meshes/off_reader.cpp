#include "dcel/io/meshes/mesh_readers.hpp"

namespace dcel {
namespace {

/// Of the keyword [ST][C][N][4][n]OFF at the start of a word, or 0.
std::size_t keywordLength(std::string_view word) {
  const std::size_t prefix = std::min(word.find_first_not_of("STCN4nstc"), word.size());
  const bool isKeyword =
      keyOf(word.substr(prefix, 3)) == "off" && (word.size() == prefix + 3 || isDigit(word[prefix + 3]));
  return isKeyword ? prefix + 3 : 0;
}

struct OffHeader {
  Index dimension = 3;
  Index vertices = 0;
  Index faces = 0;
};

OffHeader readOffHeader(const Source& source, WordLines& lines) {
  lines.require(1, "OFF");
  const std::string_view keyword = lines.words[0].substr(0, keywordLength(lines.words[0]));
  if (lines.words.size() > 1 && keyOf(lines.words[1]) == "binary")
    source.fail(lines.words[1], "This is binary OFF. Export it as text.", "unsupported");
  // The counts may follow on the same line, in some collections without a space.
  lines.words[0].remove_prefix(keyword.size());
  std::size_t used = lines.words[0].empty() ? 1 : 0;
  const auto takeCount = [&](const char* what) {
    if (used == lines.words.size()) {
      lines.require(1, what);
      used = 0;
    }
    return source.whole(lines.words[used++], what);
  };
  OffHeader header;
  if (keyword.ends_with("nOFF")) header.dimension = takeCount("the dimension");
  if (keyword.find('4') != std::string_view::npos || header.dimension < 2 || header.dimension > 3)
    source.fail(keyword, "Only OFF files in two or three dimensions are read.", "unsupported");
  header.vertices = takeCount("the number of vertices");
  header.faces = takeCount("the number of faces");
  return header;
}

}  // namespace

bool isOff(const Source& source) {
  WordLines lines(source);
  return lines.next() && keywordLength(lines.words[0]) > 0;
}

// Normals and colours may follow a vertex or a face on its line.
PolygonMesh readOff(const Source& source) {
  WordLines lines(source);
  const std::vector<std::string_view>& words = lines.words;
  const OffHeader header = readOffHeader(source, lines);
  PolygonMesh mesh;
  std::size_t width = 0;
  for (Index v = 0; v < header.vertices; ++v) {
    lines.require(2, "a vertex");
    if (v == 0) width = words.size();
    if (words.size() != width)
      source.fail(words[0], concat("Expected vertex ", v, " of ", header.vertices, " with ", width,
                                   " numbers like the first, but this line has ", words.size(), "."));
    const bool hasZ = header.dimension == 3 && width > 2;
    mesh.surface.vertices.push_back(
        {source.coordinate(words[0]), source.coordinate(words[1]), hasZ ? source.coordinate(words[2]) : 0});
  }
  std::vector<std::string_view> places;
  std::size_t corners = 0;
  for (Index f = 0; f < header.faces; ++f) {
    lines.require(2, "a face");
    const Index size = source.whole(words[0], "the number of vertices of a face");
    if (size == 0 || size >= words.size())
      source.fail(words[0], concat("This face is said to have ", size, " vertices, but lists ", words.size() - 1, "."));
    if ((corners += size) > 2 * limits::edges) refuseTooManyEdges();
    std::vector<Index>& face = (size < 3 ? mesh.paths : mesh.surface.faces).emplace_back();
    for (const std::string_view word : std::span(words).subspan(1, size)) {
      face.push_back(source.whole(word, "the number of a vertex"));
      if (face.back() >= header.vertices)
        source.fail(
            word, concat("There is no vertex ", word, ": OFF counts from 0, and the file has ", header.vertices, "."));
    }
    if (size >= 3) places.push_back(words[0]);
  }
  if (lines.next())
    source.fail(words[0],
                concat("The file goes on after the ", counted(header.faces, "face", "faces"), " that it announces."));
  mesh.placeOf = [&source, places = std::move(places)](Index f) { return source.placeOf(places[f]); };
  return mesh;
}

}  // namespace dcel
