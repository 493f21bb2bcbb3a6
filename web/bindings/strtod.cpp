// Takes the place of the C library's, which the JSON parser calls for every decimal. That one works in 128-bit floating
// point, which wasm has to emulate.
#include <fast_float/fast_float.h>

#include <cstring>

// NOLINTNEXTLINE(readability-identifier-naming): the linker's --wrap fixes the name.
extern "C" double __wrap_strtod(const char* text, char** end) {
  double value = 0;
  const char* stop = fast_float::from_chars(text, text + std::strlen(text), value).ptr;
  if (end != nullptr) *end = const_cast<char*>(stop);
  return value;
}
