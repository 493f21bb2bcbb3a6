#include "unpacker/weaver.hpp"

namespace dcel::unpacker {
namespace {

// https://webassembly.github.io/spec/core/binary/instructions.html
enum Opcode : std::uint8_t {
  block = 0x02,
  orElse = 0x05,
  attempt = 0x06,
  end = 0x0B,
  branchTable = 0x0E,
  leave = 0x0F,
  callIndirect = 0x11,
  delegate = 0x18,
  localGet = 0x20,
  globalGet = 0x23,
  firstLoad = 0x28,
  memorySize = 0x3F,
  i32Const = 0x41,
  f32Const = 0x43,
  f64Const = 0x44,
  prefix = 0xFC,
};

}  // namespace

[[gnu::always_inline]] inline unsigned Weaver::takeByte(Strand strand) { return *end_++ = *strands_[strand]++; }

unsigned Weaver::takeNumber(Strand strand) {
  unsigned value = 0;
  for (unsigned weight = 1, byte = 128; byte >= 128; weight *= 128) {
    byte = takeByte(strand);
    value += byte % 128 * weight;
  }
  return value;
}

void Weaver::takeNumbers(unsigned count) {
  for (; count > 0; --count) takeNumber(code);
}

int Weaver::takeInstruction() {
  const unsigned opcode = takeByte(code);
  const auto isIn = [opcode](unsigned first, unsigned past) { return first <= opcode && opcode < past; };
  if (isIn(localGet, globalGet)) {
    takeNumber(locals);
  } else if (isIn(firstLoad, memorySize)) {
    takeNumber(code);
    takeNumber(offsets);
  } else if (isIn(i32Const, f32Const)) {
    takeNumber(opcode == i32Const ? constants : wideConstants);
  } else if (opcode == f32Const || opcode == f64Const) {
    for (int left = opcode == f32Const ? 4 : 8; left > 0; --left) takeByte(wideConstants);
  } else if (opcode == prefix) {
    // Eight saturating conversions, then init, drop, copy and fill of memory.
    if (const unsigned kind = takeNumber(code); kind >= 8) takeNumbers(2 - kind % 2);
  } else if (opcode == branchTable) {
    takeNumbers(takeNumber(code) + 1);
  } else if (isIn(globalGet, i32Const) ||
             (isIn(block, delegate + 1) && opcode != orElse && opcode != end && opcode != leave)) {
    takeNumbers(opcode == callIndirect ? 2 : 1);
  }
  if (opcode == end || opcode == delegate) return -1;
  return isIn(block, orElse) || opcode == attempt ? 1 : 0;
}

std::uint8_t* Weaver::weaveFunction(std::uint8_t* start) {
  constexpr int roomForSize = 5;
  const std::uint8_t* from = end_ = start + roomForSize;
  takeNumbers(2 * takeNumber(code));
  for (int depth = 1; depth > 0;) depth += takeInstruction();

  std::uint8_t* to = start;
  for (auto size = end_ - from; size > 0; size /= 128)
    *to++ = static_cast<std::uint8_t>(size < 128 ? size : size % 128 + 128);
  while (from < end_) *to++ = *from++;
  return to;
}

}  // namespace dcel::unpacker
