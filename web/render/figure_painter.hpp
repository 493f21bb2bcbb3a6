#pragma once

#include "model/explorer.hpp"
#include "model/figure/annotation_cache.hpp"
#include "model/figure/figure.hpp"
#include "render/fonts.hpp"

namespace dcel::render {

/// Composes the figure and adds it to ImGui's background, between the graph and the panels.
void paintFigure(const model::Explorer& explorer, const model::Theme& theme, Fonts& fonts, double pixelRatio,
                 model::AnnotationCache& cache);

/// Adds any figure to the current window, cut to a box.
void paintInWindow(const model::Figure& figure, const Box& box, const model::Theme& theme, Fonts& fonts);

/// Precondition: the fonts have been updated once.
model::MeasureText measureWith(Fonts& fonts);

}  // namespace dcel::render
