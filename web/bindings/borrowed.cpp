// Keeps parts of the C library out of dcel.wasm. The linker's --wrap sends the calls here, and fixes the names.
#include <emscripten.h>

#include <cstdlib>
#include <string_view>

// NOLINTBEGIN(readability-identifier-naming)
// clang-format off
EM_JS(double, sineInJavaScript, (double angle), { return Math.sin(angle); })
EM_JS(double, cosineInJavaScript, (double angle), { return Math.cos(angle); })
EM_JS(double, angleInJavaScript, (double y, double x), { return Math.atan2(y, x); })
// clang-format on

extern "C" {

// No exact decision uses these.
[[gnu::used]] double __wrap_sin(double angle) { return sineInJavaScript(angle); }
[[gnu::used]] double __wrap_cos(double angle) { return cosineInJavaScript(angle); }
[[gnu::used]] double __wrap_atan2(double y, double x) { return angleInJavaScript(y, x); }

/// Serves only the JSON parser's quotation of bad input, which our messages leave out.
int __wrap_snprintf(char* text, std::size_t /*room*/, const char* format, ...) {
  if (!std::string_view(format).starts_with("<U+")) std::abort();
  *text = '\0';
  return 0;
}
}
// NOLINTEND(readability-identifier-naming)
