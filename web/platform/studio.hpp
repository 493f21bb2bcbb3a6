#pragma once

#include <string>

#include "model/explorer.hpp"
#include "render/fonts.hpp"

namespace dcel::platform {

/// The model and the fonts that its labels are measured in: all that pictures need. It uses no GL, so it also runs in
/// Node.
class Studio {
 public:
  explicit Studio(render::Fonts fonts) : fonts_(std::move(fonts)) {}
  virtual ~Studio() = default;

  model::Explorer& explorer() { return explorer_; }

  /// The drawing as "svg", "tikz" or "ipe". Throws an Error for any other format.
  std::string picture(std::string_view format, bool isDark, bool carriesGraph);

  /// From then on, pictures have the diagram of the demo under way, if there is one, in a part of the drawing's room.
  void makeRoomForDiagram();

 protected:
  render::Fonts fonts_;
  model::Explorer explorer_;

 private:
  Box diagram_;
};

}  // namespace dcel::platform
