#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace dcel {

/// The long parts of loading, in order. Sweeping starts again with each round of noding.
enum class Phase : std::uint8_t { reading, sweeping, linking };

/// If set, it hears what fraction of a phase this thread has done.
inline thread_local std::function<void(Phase, double)>* progressListener = nullptr;

/// Passes on one call in 256, beginning with the first.
class Progress {
 public:
  Progress(Phase phase, std::size_t total) : phase_(phase), total_(static_cast<double>(total)) {}

  void report(std::size_t done) {
    if (calls_++ % 256 == 0 && progressListener != nullptr)
      (*progressListener)(phase_, static_cast<double>(done) / (total_ + 1));
  }

 private:
  Phase phase_;
  double total_;
  std::size_t calls_ = 0;
};

}  // namespace dcel
