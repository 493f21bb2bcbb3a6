#pragma once

#include <map>
#include <string>

#include "model/explorer.hpp"

// The keys of a link that say how its graph is shown. docs/links.md describes them.

namespace dcel::model {

using Keys = std::map<std::string, std::string, std::less<>>;

/// The keys that differ from their defaults, in the order of a link. With a replay under way they include `do`, and go
/// with `linkedDocument`.
std::vector<std::pair<std::string, std::string>> viewKeysOf(const Explorer& explorer);

/// The document for a link: as it was before the edit that is being replayed, if one is.
std::string linkedDocument(const Explorer& explorer);

/// With the colours on screen, if those are not the ones that it would get.
std::string shownDocument(const Explorer& explorer);

/// Shows the graph as the keys say. With `isWhole`, a key that is absent means its default, and otherwise no change.
/// Keys that it does not know are passed over. Throws an Error that names a key with a bad value.
void applyViewKeys(Explorer& explorer, const Keys& keys, bool isWhole);

}  // namespace dcel::model
