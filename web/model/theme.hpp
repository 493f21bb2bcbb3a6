#pragma once

#include <array>
#include <cstdint>

#include "dcel/algorithms/colouring.hpp"
#include "model/record.hpp"

namespace dcel::model {

/// 0xRRGGBB
using Rgb = std::uint32_t;

struct Theme {
  // The drawing
  Rgb paper;
  Rgb ink;
  Rgb arrow;
  Rgb next;
  Rgb prev;
  Rgb twin;
  Rgb trail;
  Rgb site;
  Rgb sheet;  // The outer face of the plane under the sphere.
  std::array<Rgb, paletteSize> faces;

  // The panels
  Rgb panel;
  Rgb control;
  Rgb controlHovered;
  Rgb rule;
  Rgb muted;
  Rgb marked;
  Rgb error;

  Rgb fill(Colour colour) const { return colour == paperColour ? paper : faces[colour]; }

  Rgb accent(Pointer pointer) const {
    if (pointer == Pointer::next || pointer == Pointer::onext) return next;
    if (pointer == Pointer::prev || pointer == Pointer::rot) return prev;
    return pointer == Pointer::twin ? twin : ink;
  }
};

inline constexpr Theme lightTheme{
    .paper = 0xFCFBF8,
    .ink = 0x1E232B,
    .arrow = 0x4F5866,
    .next = 0xC43A0A,
    .prev = 0x1660C8,
    .twin = 0x0A7648,
    .trail = 0x8333C4,
    .site = 0xB0205A,
    .sheet = 0xECEAE3,
    .faces = {0xC5DFF6, 0xFBE3A1, 0xF7C4C4, 0xC4E8C2, 0xDCCDF3, 0xFBCFA5, 0xA9E2DD, 0xF8D3EC, 0xE3EDA6, 0xB4C2F0,
              0xDDCDB8, 0xD9DEE2},
    .panel = 0xF4F3EF,
    .control = 0xFFFFFF,
    .controlHovered = 0xE8E7E1,
    .rule = 0xD9D7D0,
    .muted = 0x626974,
    .marked = 0xE6DDF5,
    .error = 0xB3261E,
};

inline constexpr Theme darkTheme{
    .paper = 0x15181D,
    .ink = 0xE9ECF1,
    .arrow = 0xB4BCC9,
    .next = 0xFF9A66,
    .prev = 0x7DBBFF,
    .twin = 0x62DBA0,
    .trail = 0xD5A3FF,
    .site = 0xFF9CC0,
    .sheet = 0x262B33,
    .faces = {0x274A69, 0x5F5020, 0x66333A, 0x2B5233, 0x48396C, 0x6A4122, 0x1A5557, 0x60315A, 0x475419, 0x2C356E,
              0x463C33, 0x41484F},
    .panel = 0x1D2128,
    .control = 0x292E37,
    .controlHovered = 0x373E4A,
    .rule = 0x3A414C,
    .muted = 0x9CA5B3,
    .marked = 0x3D3357,
    .error = 0xFF9B92,
};

}  // namespace dcel::model
