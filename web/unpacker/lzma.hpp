#pragma once

#include <cstdint>
#include <span>

namespace dcel::unpacker {

/// Fills `output` from raw LZMA with lc=1, lp=0 and pb=0: https://www.7-zip.org/sdk.html
/// Browsers have no decoder, and that of the xz-decompress package would take 9 KB of the library's 200.
/// Precondition: `input` is sound, and its data is just as long as `output`.
void decodeLzma(const std::uint8_t* input, std::span<std::uint8_t> output);

}  // namespace dcel::unpacker
