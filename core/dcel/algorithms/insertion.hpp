#pragma once

#include <vector>

#include "dcel/topology/editing/editor.hpp"

// Noding for one new edge: it is split where it crosses or touches others, with the same tolerance, and they are too.
// Each function is one step of the editor's history, and returns the half-edges that now run along the new edge, in its
// direction. O(face size) for each piece, and without `Editor::finder` O(n) to find what is met.

namespace dcel {

std::vector<Halfedge> insertSegment(Editor& editor, Point from, Point to);
std::vector<Halfedge> insertRay(Editor& editor, Point from, Point direction);
std::vector<Halfedge> insertLine(Editor& editor, Point anchor, Point direction);

}  // namespace dcel
