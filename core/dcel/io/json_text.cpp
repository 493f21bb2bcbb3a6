#include <algorithm>
#include <cctype>
#include <cstring>
#include <iterator>
#include <nlohmann/json.hpp>

#include "dcel/error.hpp"
#include "dcel/io/json.hpp"
#include "dcel/io/text/encoding.hpp"
#include "dcel/io/text/source.hpp"

namespace dcel {
namespace {

/// Lets the recorder see how far the parser has read, which the parser tells only on errors.
struct WatchedIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* text;
  std::size_t* position;

  reference operator*() const { return text[*position]; }
  bool operator==(const WatchedIterator& other) const { return *position == *other.position; }
  WatchedIterator& operator++() {
    ++*position;
    return *this;
  }
};

/// The parser's words without its prefix, and without the raw bytes that it quotes.
std::string causeIn(std::string message) {
  if (const std::size_t dash = message.find(" - "); dash != std::string::npos) message.erase(0, dash + 3);
  return message.substr(0, message.find("; last read"));
}

}  // namespace

/// Takes the events of nlohmann's SAX parser, which fixes the names of these methods.
// NOLINTBEGIN(readability-identifier-naming)
class JsonText::Recorder {
 public:
  explicit Recorder(JsonText& out)
      : out_(out), text_(out.text_), tokenEnd_(text_.starts_with("\xEF\xBB\xBF") ? 3 : 0) {}

  void run() {
    std::size_t size = text_.size();
    nlohmann::json::sax_parse(WatchedIterator{text_.data(), &read_}, WatchedIterator{text_.data(), &size}, this);
    // The parser takes a zero byte for the end.
    if (const std::size_t rest = tokenStart(); rest < text_.size())
      fail("syntax", rest, "Unexpected text after the end.");
  }

  bool null() { return add(Kind::null); }
  bool boolean(bool value) { return add(value ? Kind::yes : Kind::no); }
  bool number_integer(std::int64_t value) { return addNumber(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) { return addNumber(static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*text*/) { return addNumber(value); }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_array(std::size_t /*size*/) { return open(Kind::array); }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool end_array() { return close(1); }
  bool end_object() { return close(2); }
  bool key(const std::string& name) { return string(name); }

  bool string(const std::string& value) {
    add(Kind::string);
    out_.nodes_.back().span = {sizeOf(value), sizeOf(out_.strings_)};
    out_.strings_ += value;
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/, const nlohmann::json::exception& error) {
    constexpr int numberOverflow = 406;
    const std::size_t start = tokenStart();
    const std::string word = shortened(wordAt(start), 24);
    if (error.id == numberOverflow) fail("limit", start, concat("The number ", word, " is beyond ±1e30."));
    if (position > text_.size() && !open_.empty()) {
      fail("syntax", text_.size(), "The text ends before its brackets close. Is the file cut short?");
    }
    const std::string cause = causeIn(error.what());
    if (cause == "invalid literal" && !word.empty()) {
      fail("syntax", start, concat("Not valid JSON: unexpected \"", word, "\"."));
    }
    const bool isInsideToken = cause.starts_with("invalid");
    fail("syntax", isInsideToken ? position - 1 : start, concat("Not valid JSON: ", cause, "."));
  }

 private:
  [[noreturn]] void fail(const char* code, std::size_t offset, std::string_view cause) const {
    out_.fail(code, offset, cause);
  }

  std::size_t tokenStart() const { return std::min(text_.find_first_not_of(" \t\r\n,:", tokenEnd_), text_.size()); }

  std::string_view wordAt(std::size_t start) const {
    const auto isInWord = [](char c) { return c > ' ' && c <= '~' && std::strchr(",:[]{}\"", c) == nullptr; };
    const std::string_view rest = text_.substr(start);
    return rest.substr(0,
                       static_cast<std::size_t>(std::find_if_not(rest.begin(), rest.end(), isInWord) - rest.begin()));
  }

  bool add(Kind kind) {
    progress_.report(read_);
    if (!open_.empty()) ++out_.nodes_[open_.back()].span.size;
    out_.nodes_.push_back({kind, static_cast<Index>(tokenStart()), {}});
    tokenEnd_ = read_;
    return true;
  }

  bool addNumber(double value) {
    add(Kind::number);
    out_.nodes_.back().number = value;
    // The parser has looked one byte past the last digit, unless the text ends there.
    if (std::isdigit(static_cast<unsigned char>(text_[read_ - 1])) == 0) --tokenEnd_;
    return true;
  }

  bool open(Kind kind) {
    if (open_.size() == limits::nesting) {
      fail("limit", tokenStart(), concat("Brackets are nested deeper than the limit of ", limits::nesting, "."));
    }
    add(kind);
    out_.nodes_.back().span = {0, 0};
    open_.push_back(sizeOf(out_.nodes_) - 1);
    return true;
  }

  bool close(Index nodesPerItem) {
    auto& span = out_.nodes_[open_.back()].span;
    span = {span.size / nodesPerItem, sizeOf(out_.nodes_)};
    open_.pop_back();
    tokenEnd_ = read_;
    return true;
  }

  JsonText& out_;
  std::string_view text_;
  std::size_t read_ = 0;
  std::size_t tokenEnd_;
  std::vector<Index> open_;
  Progress progress_{Phase::reading, text_.size()};
};
// NOLINTEND(readability-identifier-naming)

JsonText::JsonText(std::string_view text, bool citesLines) : text_(text), citesLines_(citesLines) {
  try {
    Recorder(*this).run();
  } catch (const Error& asJson) {
    if (asJson.code() != std::string_view("syntax")) throw;
    const std::size_t reach = failedAt_;
    try {
      parseLiteral();
    } catch (const Error&) {
      // The reading that got further knows better what is wrong.
      if (failedAt_ > reach) throw;
      throw Error(asJson);
    }
  }
}

void JsonText::fail(const char* code, std::size_t offset, std::string_view cause) {
  failedAt_ = offset;
  throw Error(code, citesLines_ ? concat(placeOf(offset), ": ", cause) : std::string(cause));
}

std::string JsonText::placeOf(std::size_t offset) const {
  return Source(text_).placeOf(text_.substr(std::min(offset, text_.size())));
}

// The library's writer is slow to set up, and large.
std::string jsonString(std::string_view text) {
  std::string result = "\"";
  for (std::size_t length = 0; !text.empty(); text.remove_prefix(std::max<std::size_t>(length, 1))) {
    length = utf8Length(text);
    const auto byte = static_cast<unsigned char>(text[0]);
    if (const std::size_t i = std::string_view("\"\\\b\f\n\r\t").find(text[0]); i != std::string_view::npos) {
      result += {'\\', R"("\bfnrt)"[i]};
    } else if (byte < ' ') {
      result += {'\\', 'u', '0', '0', "01"[byte / 16], "0123456789abcdef"[byte % 16]};
    } else {
      result += length == 0 ? "\uFFFD" : text.substr(0, length);
    }
  }
  return result += '"';
}

}  // namespace dcel
