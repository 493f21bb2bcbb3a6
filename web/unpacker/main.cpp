// The code of dcel.wasm. The library's own module follows it in a custom section, from scripts/lib/pack-library.mjs.
#include <emscripten/emscripten.h>

#include "unpacker/lzma.hpp"
#include "unpacker/weaver.hpp"

namespace {

using Buffer = std::array<std::uint8_t, 1'000'000>;

struct Section {
  /// In the module.
  std::uint32_t functionsStart, functionsEnd;
  /// In the decoded bytes, which are the strands and then all that is not a function.
  std::array<std::uint32_t, 5> strandEnds;
  std::uint32_t decodedSize;
  Buffer lzma;
};

Section section;
Buffer decoded;
Buffer unpacked;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void* sectionStart() { return &section; }
EMSCRIPTEN_KEEPALIVE void* moduleStart() { return unpacked.data(); }

/// Gives the end of the module.
EMSCRIPTEN_KEEPALIVE void* unpack() {
  dcel::unpacker::decodeLzma(section.lzma.data(), {decoded.data(), section.decodedSize});
  const auto strand = [](std::size_t i) { return &decoded[i == 0 ? 0 : section.strandEnds[i - 1]]; };
  dcel::unpacker::Weaver weaver({strand(0), strand(1), strand(2), strand(3), strand(4)});
  std::uint8_t* end = unpacked.data();
  for (const std::uint8_t* other = strand(5); other < &decoded[section.decodedSize];) {
    const bool isFunction = end >= &unpacked[section.functionsStart] && end < &unpacked[section.functionsEnd];
    if (isFunction) {
      end = weaver.weaveFunction(end);
    } else {
      *end++ = *other++;
    }
  }
  return end;
}
}
