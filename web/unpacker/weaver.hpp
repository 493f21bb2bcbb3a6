#pragma once

#include <array>
#include <cstdint>

namespace dcel::unpacker {

/// Puts wasm functions together from strands that each have one sort of byte, which compress better apart.
/// scripts/lib/wasm-instructions.mjs has the same grammar, for taking them apart.
class Weaver {
 public:
  enum Strand : std::uint8_t { code, locals, constants, offsets, wideConstants };
  using Strands = std::array<const std::uint8_t*, 5>;

  explicit Weaver(const Strands& strands) : strands_(strands) {}

  /// Writes the next function, with its size before it, and gives its end.
  std::uint8_t* weaveFunction(std::uint8_t* start);

 private:
  unsigned takeByte(Strand strand);
  unsigned takeNumber(Strand strand);
  void takeNumbers(unsigned count);
  /// Gives by how much it deepens the nesting.
  int takeInstruction();

  Strands strands_;
  std::uint8_t* end_ = nullptr;
};

}  // namespace dcel::unpacker
