#pragma once

#include <cstdint>

#include "dcel/io/drawing.hpp"

namespace dcel {

/// The overlay, each of whose faces has the attributes `sources`, the ids of the two faces that it came from, and
/// `inside`. Attributes last through edits, files and links. A face is inside an input if its source there is bounded
/// and no gap.
Loaded overlaid(const Loaded& first, const Loaded& second);

enum class SetOperation : std::uint8_t { none, either, both, firstOnly, secondOnly, justOne };

/// "union", "intersection", "difference", "reverse-difference" or "xor". Empty for none.
std::string_view toText(SetOperation operation);
/// The reverse. Throws an Error for any other word.
SetOperation parseSetOperation(std::string_view word);

/// Whether a face with this label came from an overlay.
bool isOverlaid(const Label& label);
bool belongsTo(const Label& label, SetOperation operation);

}  // namespace dcel
