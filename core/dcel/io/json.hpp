#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dcel/geometry/point.hpp"
#include "dcel/index.hpp"

namespace dcel {

class Json;

/// Parsed JSON, or a Python or JavaScript literal, in 16 bytes a value, each of which remembers its place in the text
/// for error messages.
class JsonText {
 public:
  /// Throws an Error with line and column. `text` must outlive this. Turn `citesLines` off for text that the user
  /// never saw.
  JsonText(std::string_view text, bool citesLines);

  Json root() const;

 private:
  friend class Json;
  class Recorder;
  class LiteralParser;

  enum class Kind : std::uint8_t { null, no, yes, number, string, array, object };

  /// In text order. An object's members follow it as key, value, key, value.
  struct Node {
    Kind kind;
    Index offset;
    union {
      double number;
      struct {
        Index size;   // Bytes of a string, items of an array, members of an object.
        Index reach;  // Of a string, its start in `strings_`. Of a container, the first node after it.
      } span;
    };
  };

  /// "line 3, column 7"
  std::string placeOf(std::size_t offset) const;
  [[noreturn]] void fail(const char* code, std::size_t offset, std::string_view cause);
  void parseLiteral();

  std::string_view text_;
  bool citesLines_;
  std::vector<Node> nodes_;
  std::string strings_;
  Index root_ = 0;
  std::size_t failedAt_ = 0;
};

/// One value. Whatever asks for a certain type throws an Error that names the place if it finds another.
class Json {
 public:
  struct Member;
  class Iterator {
   public:
    Json operator*() const { return {*text_, at_}; }
    bool operator==(const Iterator&) const = default;
    Iterator& operator++();

   private:
    friend class Json;
    Iterator(const JsonText& text, Index at) : text_(&text), at_(at) {}

    const JsonText* text_;
    Index at_;
  };

  bool isNull() const { return node().kind == Kind::null; }
  bool isNumber() const { return node().kind == Kind::number; }
  bool isString() const { return node().kind == Kind::string; }
  bool isArray() const { return node().kind == Kind::array; }
  bool isObject() const { return node().kind == Kind::object; }
  /// The same place in the text, not an equal value.
  bool operator==(const Json&) const = default;

  bool boolean() const;
  double number() const;
  std::string_view string() const;

  /// A whole number below `count`. `what` is what it numbers, such as "vertex".
  Index indexBelow(std::size_t count, std::string_view what) const;

  /// A number within the limits.
  double coordinate() const;

  /// The first two numbers of an array, within the limits.
  Point point() const;

  // Arrays
  Index size() const;
  Iterator begin() const;
  Iterator end() const { return {*text_, following()}; }
  /// O(position). Precondition: below `size()`.
  Json operator[](Index position) const;

  // Objects
  std::vector<Member> members() const;
  /// Nothing if the key is absent or its value is null. Of equal keys the last counts, as in JavaScript.
  std::optional<Json> find(std::string_view key) const;
  Json get(std::string_view key) const;

  /// As compact JSON.
  std::string dump() const;

  [[noreturn]] void fail(std::string_view cause, const char* code = "invalid") const;
  /// Fails with "Expected `what`, but found …".
  [[noreturn]] void failExpecting(std::string_view what) const;

 private:
  friend class JsonText;
  using Kind = JsonText::Kind;

  Json(const JsonText& text, Index at) : text_(&text), at_(at) {}

  const JsonText::Node& node() const { return text_->nodes_[at_]; }
  Index following() const { return isArray() || isObject() ? node().span.reach : at_ + 1; }
  std::string path() const;

  const JsonText* text_;
  Index at_;
};

struct Json::Member {
  std::string_view key;
  Json value;
};

inline Json JsonText::root() const { return {*this, root_}; }

inline Json::Iterator& Json::Iterator::operator++() {
  at_ = (**this).following();
  return *this;
}

/// `text` as a JSON string. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

}  // namespace dcel
