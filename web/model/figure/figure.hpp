#pragma once

#include "model/explorer.hpp"
#include "model/figure/annotation_cache.hpp"
#include "model/figure/shapes.hpp"

namespace dcel::model {

/// The cost depends on what is large enough to see, not on the size of the graph.
Figure composeFigure(const Explorer& explorer, const Theme& theme, const MeasureText& measure,
                     AnnotationCache* cache = nullptr);

}  // namespace dcel::model
