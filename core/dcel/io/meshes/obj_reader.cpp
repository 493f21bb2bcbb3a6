#include "dcel/io/meshes/mesh_readers.hpp"

namespace dcel {
namespace {

constexpr std::string_view passedOver =
    "vt vn vp o s mg p mtllib usemtl maplib usemap lod bevel c_interp d_interp shadow_obj trace_obj";

class ObjReader {
 public:
  explicit ObjReader(const Source& source) : source_(source) {}

  PolygonMesh read() && {
    while (lines_.next()) {
      const std::string keyword = keyOf(words_[0]);
      if (keyword == "v") {
        readVertex();
      } else if (keyword == "f") {
        mesh_.surface.faces.push_back(readCorners(3, "A face"));
        places_.push_back(words_[0]);
        if (isNamed_) ++mesh_.namedFaces.back().last;
      } else if (keyword == "l") {
        mesh_.paths.push_back(readCorners(2, "A line"));
      } else if (keyword == "g") {
        readGroup();
      } else if (isOneOf(keyword, "cstype curv curv2 surf")) {
        source_.fail(words_[0], "This OBJ file has free-form curves or surfaces. Export it as polygons.",
                     "unsupported");
      } else if (!isOneOf(words_[0], passedOver)) {
        source_.failExpecting(words_[0], "a keyword of OBJ, such as v or f");
      }
    }
    if (highest_ > mesh_.surface.vertices.size()) failOnVertex(highestWord_);
    // The one name of a whole mesh says nothing of a face.
    if (mesh_.names.size() == 1 && mesh_.namedFaces[0].last - mesh_.namedFaces[0].first == places_.size() &&
        places_.size() > 1)
      mesh_.namedFaces.clear();
    mesh_.placeOf = [&source = source_, places = std::move(places_)](Index f) { return source.placeOf(places[f]); };
    return std::move(mesh_);
  }

 private:
  /// A weight or a colour may follow.
  void readVertex() {
    if (words_.size() < 3) source_.fail(words_[0], "A vertex needs x, y and z.");
    mesh_.surface.vertices.push_back({source_.coordinate(words_[1]), source_.coordinate(words_[2]),
                                      words_.size() > 3 ? source_.coordinate(words_[3]) : 0});
  }

  [[noreturn]] void failOnVertex(std::string_view word) const {
    source_.fail(word, concat("There is no vertex ", shortened(word, 24), ": OBJ counts from 1, and the file has ",
                              mesh_.surface.vertices.size(), "."));
  }

  /// A negative number counts back from the latest vertex.
  std::vector<Index> readCorners(std::size_t fewest, const char* what) {
    if (words_.size() <= fewest) source_.fail(words_[0], concat(what, " needs at least ", fewest, " vertices."));
    if ((corners_ += words_.size() - 1) > 2 * limits::edges) refuseTooManyEdges();
    std::vector<Index> corners;
    for (const std::string_view corner : std::span(words_).subspan(1)) {
      const std::string_view word = corner.substr(0, corner.find('/'));
      const std::optional<double> given = parseNumber(word);
      if (!given || *given != std::floor(*given)) source_.failExpecting(word, "the number of a vertex");
      const double number = *given < 0 ? *given + 1 + sizeOf(mesh_.surface.vertices) : *given;
      if (number < 1 || number >= noIndex) failOnVertex(word);
      if (number > highest_) std::tie(highest_, highestWord_) = std::pair(static_cast<Index>(number), word);
      corners.push_back(static_cast<Index>(number) - 1);
    }
    return corners;
  }

  void readGroup() {
    std::string name;
    for (const std::string_view word : std::span(words_).subspan(1)) name += concat(name.empty() ? "" : " ", word);
    isNamed_ = !name.empty() && name != "default";
    if (!isNamed_) return;
    mesh_.namedFaces.push_back({sizeOf(places_), sizeOf(places_), sizeOf(mesh_.names)});
    mesh_.names.push_back(std::move(name));
  }

  const Source& source_;
  WordLines lines_{source_};
  const std::vector<std::string_view>& words_ = lines_.words;
  PolygonMesh mesh_;
  std::vector<std::string_view> places_;
  bool isNamed_ = false;
  std::size_t corners_ = 0;
  // A face may come before its vertices.
  Index highest_ = 0;
  std::string_view highestWord_;
};

}  // namespace

bool isObj(const Source& source) {
  WordLines lines(source);
  bool isNamed = false;
  while (lines.next() && (isOneOf(lines.words[0], passedOver) || isOneOf(lines.words[0], "g f l")))
    isNamed = isNamed || (lines.words[0] == "o" && lines.words.size() == 2);
  if (lines.words.empty()) return isNamed;
  return lines.words.size() > 2 && keyOf(lines.words[0]) == "v" && lines.words[0].size() == 1 &&
         !isLetter(lines.words[1][0]) && std::string_view("=:[(|;,").find(lines.words[1][0]) == std::string_view::npos;
}

PolygonMesh readObj(const Source& source) { return ObjReader(source).read(); }

}  // namespace dcel
