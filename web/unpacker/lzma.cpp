#include "unpacker/lzma.hpp"

#include <algorithm>
#include <array>

namespace dcel::unpacker {
namespace {

/// How likely a bit is to be 0, out of 2048.
struct Chance {
  std::uint16_t ofZero = 1024;
};

/// The chances for a number of so many bits, by those that have been read. The root is at 1.
template <unsigned Bits>
using Tree = std::array<Chance, 1U << Bits>;

class RangeDecoder {
 public:
  explicit RangeDecoder(const std::uint8_t* input) : next_(input) {
    for (int i = 0; i < 5; ++i) takeByte();
  }

  unsigned evenBit() { return decide(range_ / 2, range_ / 2); }

  [[gnu::always_inline]] unsigned bit(Chance& chance) {
    const std::uint32_t bound = (range_ >> 11U) * chance.ofZero;
    const unsigned result = decide(bound, range_ - bound);
    const int change = result != 0 ? -(chance.ofZero >> 5U) : (2048 - chance.ofZero) >> 5U;
    chance.ofZero = static_cast<std::uint16_t>(chance.ofZero + change);
    return result;
  }

  unsigned highestFirst(std::span<Chance> tree) {
    unsigned node = 1;
    while (node < tree.size()) node = 2 * node + bit(tree[node]);
    return node - static_cast<unsigned>(tree.size());
  }

  unsigned lowestFirst(std::span<Chance> tree) {
    unsigned value = 0;
    for (unsigned bits = highestFirst(tree), weight = 1; weight < tree.size(); weight *= 2, bits /= 2)
      value = 2 * value + bits % 2;
    return value;
  }

 private:
  void takeByte() { code_ = code_ << 8U | *next_++; }

  /// Narrows the range to below `bound` for a 0, or to the rest for a 1.
  [[gnu::always_inline]] unsigned decide(std::uint32_t bound, std::uint32_t rest) {
    const bool isOne = code_ >= bound;
    range_ = isOne ? rest : bound;
    code_ -= isOne ? bound : 0;
    if (range_ < 1U << 24U) {
      range_ <<= 8U;
      takeByte();
    }
    return isOne ? 1 : 0;
  }

  const std::uint8_t* next_;
  std::uint32_t range_ = 0xFFFFFFFF;
  std::uint32_t code_ = 0;
};

struct Lengths {
  Chance isNotShort, isLong;
  Tree<3> ofShort, ofMiddling;
  Tree<8> ofLong;

  unsigned read(RangeDecoder& coder) {
    if (coder.bit(isNotShort) == 0) return 2 + coder.highestFirst(ofShort);
    return coder.bit(isLong) == 0 ? 10 + coder.highestFirst(ofMiddling) : 18 + coder.highestFirst(ofLong);
  }
};

/// A gap is the number of bytes between the start of what is copied and the copy. Its slot is its order of magnitude.
struct Gaps {
  std::array<Tree<6>, 4> slotByLength;
  std::array<Tree<5>, 14> nearBySlot;
  Tree<4> farLowBits;

  unsigned read(RangeDecoder& coder, unsigned length) {
    const unsigned slot = coder.highestFirst(slotByLength[std::min(length - 2, 3U)]);
    if (slot < 4) return slot;
    const unsigned bits = slot / 2 - 1;
    unsigned gap = (2 + slot % 2) << bits;
    if (slot < nearBySlot.size()) return gap + coder.lowestFirst(std::span(nearBySlot[slot]).first(1U << bits));
    for (unsigned shift = bits - 1; shift >= 4; --shift) gap += coder.evenBit() << shift;
    return gap + coder.lowestFirst(farLowBits);
  }
};

struct Literals {
  Tree<8> plain;
  std::array<Tree<8>, 2> byExpectedBit;

  /// `expected` is the byte that a longer copy would have given. It counts for as long as the bits agree.
  unsigned readAfterCopy(RangeDecoder& coder, unsigned expected) {
    unsigned node = 1;
    for (unsigned left = 8; left > 0; --left) {
      const bool agrees = node == (256 + expected) >> left;
      node = 2 * node + coder.bit((agrees ? byExpectedBit[(expected >> (left - 1)) % 2] : plain)[node]);
    }
    return node - 256;
  }
};

/// The data is a row of packets, each a literal byte or a copy of earlier ones.
class PacketDecoder {
 public:
  PacketDecoder(const std::uint8_t* input, std::uint8_t* output) : coder_(input), start_(output), end_(output) {}

  const std::uint8_t* end() const { return end_; }

  /// A call for each packet lets the engine change to its optimised code on the way.
  [[gnu::noinline]] void readPacket() { coder_.bit(kinds_[state_].isCopy) == 0 ? readLiteral() : readCopy(); }

 private:
  struct Kinds {
    Chance isCopy, repeatsGap, isNotLatest, isLongerThanOne, isNotSecond, isFourth;
  };

  bool isAfterCopy() const { return state_ >= 7; }
  std::uint8_t source() const { return *(end_ - 1 - recentGaps_[0]); }

  void readLiteral() {
    Literals& literals = literalsByHighBit_[end_ == start_ ? 0 : end_[-1] / 128];
    const unsigned byte =
        isAfterCopy() ? literals.readAfterCopy(coder_, source()) : coder_.highestFirst(literals.plain);
    *end_++ = static_cast<std::uint8_t>(byte);
    state_ -= std::min(state_, state_ < 10 ? 3U : 6U);
  }

  unsigned readRankOfGap(Kinds& kinds) {
    if (coder_.bit(kinds.isNotLatest) == 0) return 0;
    return coder_.bit(kinds.isNotSecond) == 0 ? 1 : 2 + coder_.bit(kinds.isFourth);
  }

  void readCopy() {
    Kinds& kinds = kinds_[state_];
    const unsigned repeats = coder_.bit(kinds.repeatsGap);
    unsigned rank = repeats != 0 ? readRankOfGap(kinds) : 3;
    const bool isOneByte = rank == 0 && coder_.bit(kinds.isLongerThanOne) == 0;
    const unsigned length = isOneByte ? 1 : lengths_[repeats].read(coder_);
    const unsigned gap = repeats != 0 ? recentGaps_[rank] : gaps_.read(coder_, length);
    for (; rank > 0; --rank) recentGaps_[rank] = recentGaps_[rank - 1];
    recentGaps_[0] = gap;
    const std::uint8_t* from = end_ - 1 - gap;
    std::uint8_t* to = end_;
    for (end_ += length; to < end_;) *to++ = *from++;
    state_ = isAfterCopy() ? 10 + repeats : 7 + repeats + (isOneByte ? 1 : 0);
  }

  RangeDecoder coder_;
  std::uint8_t* start_;
  std::uint8_t* end_;
  /// Stands for the kinds of the last few packets.
  unsigned state_ = 0;
  std::array<unsigned, 4> recentGaps_{};
  std::array<Kinds, 12> kinds_;
  std::array<Lengths, 2> lengths_;
  Gaps gaps_;
  std::array<Literals, 2> literalsByHighBit_;
};

}  // namespace

void decodeLzma(const std::uint8_t* input, std::span<std::uint8_t> output) {
  PacketDecoder decoder(input, output.data());
  while (decoder.end() < output.data() + output.size()) decoder.readPacket();
}

}  // namespace dcel::unpacker
