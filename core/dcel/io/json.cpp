#include "dcel/io/json.hpp"

#include <algorithm>

#include "dcel/error.hpp"

namespace dcel {

bool Json::boolean() const {
  if (node().kind != Kind::yes && node().kind != Kind::no) failExpecting("true or false");
  return node().kind == Kind::yes;
}

double Json::number() const {
  if (!isNumber()) failExpecting("a number");
  return node().number;
}

std::string_view Json::string() const {
  if (!isString()) failExpecting("a text in quotes");
  return std::string_view(text_->strings_).substr(node().span.reach, node().span.size);
}

Index Json::indexBelow(std::size_t count, std::string_view what) const {
  if (!isNumber() || number() != std::floor(number())) failExpecting(concat("a whole ", what, " number"));
  if (number() < 0 || number() >= static_cast<double>(count)) {
    fail(concat("There is no ", what, " ", number(), ": ",
                count == 0 ? "there are none." : concat("the numbers run from 0 to ", count - 1, ".")));
  }
  return static_cast<Index>(number());
}

Point Json::point() const {
  if (!isArray() || size() < 2) failExpecting("a position [x, y]");
  return {(*this)[0].coordinate(), (*this)[1].coordinate()};
}

double Json::coordinate() const {
  if (!isInRange(number())) fail(concat("The coordinate ", number(), " is beyond ±1e30."), "limit");
  return number();
}

Index Json::size() const {
  if (!isArray()) failExpecting("a list");
  return node().span.size;
}

Json::Iterator Json::begin() const {
  if (!isArray()) failExpecting("a list");
  return {*text_, at_ + 1};
}

Json Json::operator[](Index position) const {
  Iterator item = begin();
  while (position-- > 0) ++item;
  return *item;
}

std::vector<Json::Member> Json::members() const {
  if (!isObject()) failExpecting("an object");
  std::vector<Member> result;
  for (Index key = at_ + 1; key < following(); key = result.back().value.following()) {
    result.push_back({Json(*text_, key).string(), Json(*text_, key + 1)});
  }
  return result;
}

std::optional<Json> Json::find(std::string_view key) const {
  std::optional<Json> found;
  for (const Member& member : members()) {
    if (member.key == key) found = member.value;
  }
  return found && !found->isNull() ? found : std::nullopt;
}

Json Json::get(std::string_view key) const {
  const std::optional<Json> found = find(key);
  if (!found) fail(concat("\"", key, "\" is missing."));
  return *found;
}

// The limit on nesting bounds the recursion.
std::string Json::dump() const {
  std::string inner;
  switch (node().kind) {
    case Kind::null: return "null";
    case Kind::no: return "false";
    case Kind::yes: return "true";
    case Kind::number: return toText(number());
    case Kind::string: return jsonString(string());
    case Kind::array:
      for (const Json item : *this) inner += concat(inner.empty() ? "" : ",", item.dump());
      return concat("[", inner, "]");
    case Kind::object:
      for (const auto& [key, value] : members())
        inner += concat(inner.empty() ? "" : ",", jsonString(key), ":", value.dump());
      return concat("{", inner, "}");
  }
  return inner;
}

/// "features[3].geometry"
std::string Json::path() const {
  std::string result;
  for (Json outer = text_->root(); outer.at_ != at_;) {
    const auto holdsThis = [&](Json inner) { return at_ < inner.following(); };
    if (outer.isArray()) {
      Index position = 0;
      Iterator item = outer.begin();
      for (; !holdsThis(*item); ++item) ++position;
      result += concat("[", position, "]");
      outer = *item;
    } else {
      const std::vector<Member> all = outer.members();
      const Member& member = *std::find_if(all.begin(), all.end(), [&](const Member& m) { return holdsThis(m.value); });
      result += concat(result.empty() ? "" : ".", shortened(member.key, 40));
      outer = member.value;
    }
  }
  return result;
}

void Json::fail(std::string_view cause, const char* code) const {
  std::string place = text_->citesLines_ ? text_->placeOf(node().offset) : "";
  if (const std::string inside = path(); !inside.empty()) place += concat(place.empty() ? "in " : ", in ", inside);
  throw Error(code, place.empty() ? std::string(cause) : concat(place, ": ", cause));
}

void Json::failExpecting(std::string_view what) const {
  std::string found = "an object";
  if (isArray()) {
    found = concat("a list of ", size());
  } else if (!isObject()) {
    found = shortened(dump(), 40);
  }
  fail(concat("Expected ", what, ", but found ", found, "."));
}

}  // namespace dcel
