#pragma once

#include <stdexcept>
#include <string>

namespace dcel {

/// Every refusal. `what()` names the place and the cause; `code()` is stable and listed in docs/library.md.
class Error : public std::runtime_error {
 public:
  Error(const char* code, const std::string& message) : std::runtime_error(message), code_(code) {}

  const char* code() const noexcept { return code_; }

 private:
  const char* code_;
};

}  // namespace dcel
