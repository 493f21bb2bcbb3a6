#pragma once

#include <string>

#include "model/notation/notation.hpp"

namespace dcel::model {

/// A write of the journal as a convention reads it.
struct Assignment {
  Record owner;
  Pointer field = Pointer::none;  // None if the record itself is made or deleted.
  Record before = {};
  Record after = {};
};

Assignment assignmentOf(const Notation& n, const Write& write);

/// "next(h3) ← h16". For both of these, `n` must be able to name the records.
std::string statementOf(const Notation& n, const Write& write);

/// One plain sentence.
std::string sentenceFor(const Notation& n, const Write& write);

}  // namespace dcel::model
