// Python and JavaScript literals, as the same nodes that JSON gives. Nothing is evaluated.
#include <charconv>
#include <map>

#include "dcel/io/json.hpp"
#include "dcel/io/text/encoding.hpp"
#include "dcel/io/text/source.hpp"

namespace dcel {

class JsonText::LiteralParser {
 public:
  explicit LiteralParser(JsonText& out) : out_(out), nodes_(out.nodes_), rest_(out.text_) {}

  /// Assignments make an object, and several bare values a list.
  void run() {
    nodes_.clear();
    const Index root = add(Kind::array);
    while (skipToStatement()) {
      const std::string_view name = takeAssignedName();
      if (nodes_[root].span.size == 0 && !name.empty()) nodes_[root].kind = Kind::object;
      if (name.empty() == (nodes_[root].kind == Kind::object)) failExpecting(name.empty() ? "a name and =" : "a value");
      const Index value = sizeOf(nodes_) + (name.empty() ? 0 : 1);
      if (!name.empty()) addString(name);
      parseValue(1);
      known_[name] = {value, sizeOf(nodes_)};
      ++nodes_[root].span.size;
    }
    if (nodes_[root].span.size == 0) failExpecting("a value");
    nodes_[root].span.reach = sizeOf(nodes_);
    if (nodes_[root].kind == Kind::array && nodes_[root].span.size == 1) out_.root_ = 1;
  }

 private:
  std::size_t offset() const { return out_.text_.size() - rest_.size(); }

  [[noreturn]] void failExpecting(std::string_view what) {
    if (rest_.empty()) out_.fail("syntax", offset(), "The text ends before its brackets close. Is the file cut short?");
    std::string_view rest = rest_;
    out_.fail("syntax", offset(), concat("Expected ", what, ", but found \"", shortened(takeWord(rest), 24), "\"."));
  }

  void skipSpace() {
    for (rest_ = withoutLeadingSpace(rest_); !rest_.empty(); rest_ = withoutLeadingSpace(rest_)) {
      if (rest_.starts_with('#') || rest_.starts_with("//") || rest_.starts_with("```")) {
        takeLine(rest_);
      } else if (rest_.starts_with("/*")) {
        rest_.remove_prefix(std::min(rest_.find("*/", 2), rest_.size() - 2) + 2);
      } else if (rest_.starts_with('\\') || rest_.starts_with('\x1E')) {
        rest_.remove_prefix(1);
      } else {
        return;
      }
    }
  }

  bool take(std::string_view token) {
    skipSpace();
    const bool isThere = rest_.starts_with(token);
    if (isThere) rest_.remove_prefix(token.size());
    return isThere;
  }

  /// With its dots, as in `np.array`.
  std::string_view takeName() {
    skipSpace();
    const auto starts = [](char c) { return isLetter(c) || c == '_' || c == '$'; };
    std::size_t length = 0;
    while (length < rest_.size() &&
           (starts(rest_[length]) || (length > 0 && (isDigit(rest_[length]) || rest_[length] == '.'))))
      ++length;
    const std::string_view name = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return name;
  }

  bool skipToStatement() {
    while (true) {
      if (take(";") || take(",")) continue;
      const std::string_view before = rest_;
      const std::string_view word = takeName();
      if (isOneOf(word, "import from print console.log")) {
        takeLine(rest_);
      } else if (!isOneOf(word, "const let var export default")) {
        rest_ = before;
        return !rest_.empty();
      }
    }
  }

  /// Empty if the statement is a bare value. A type may follow the name.
  std::string_view takeAssignedName() {
    const std::string_view before = rest_;
    const std::string_view name = takeName();
    if (!name.empty() && take(":")) {
      const std::size_t end = rest_.substr(0, 200).find_first_of("=\r\n");
      if (end == std::string_view::npos || rest_[end] != '=') return name;
      rest_.remove_prefix(end);
    }
    if (!name.empty() && take("=")) return name;
    rest_ = before;
    return {};
  }

  Index add(Kind kind) {
    progress_.report(offset());
    nodes_.push_back({kind, static_cast<Index>(offset()), {}});
    nodes_.back().span = {0, 0};
    return sizeOf(nodes_) - 1;
  }

  void addString(std::string_view text) {
    const Index node = add(Kind::string);
    nodes_[node].span = {sizeOf(text), sizeOf(out_.strings_)};
    out_.strings_ += text;
  }

  char32_t takeHex(std::size_t digits) {
    std::uint32_t code = 0;
    if (rest_.size() < digits ||
        std::from_chars(rest_.data(), rest_.data() + digits, code, 16).ptr != rest_.data() + digits)
      failExpecting("hexadecimal digits");
    rest_.remove_prefix(digits);
    return code;
  }

  void takeEscape(std::string& text) {
    const char letter = rest_[1];
    rest_.remove_prefix(2);
    if (const std::size_t kind = std::string_view("xuU").find(letter); kind != std::string_view::npos) {
      const char32_t code = takeHex(std::size_t{2} << kind);
      const bool isHigh = fromSurrogates(code, 0xDC00) && rest_.starts_with("\\u");
      if (isHigh) rest_.remove_prefix(2);
      return appendUtf8(text, isHigh ? fromSurrogates(code, takeHex(4)).value_or(0xFFFD) : code);
    }
    const std::size_t control = std::string_view("nrtbf").find(letter);
    text += control == std::string_view::npos ? letter : "\n\r\t\b\f"[control];
  }

  /// Word processors curl the quotes.
  bool takeString() {
    for (const auto& [open, close] : {std::pair{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"„", "“"}}) {
      if (!rest_.starts_with(open)) continue;
      const auto start = static_cast<Index>(offset());
      std::string text;
      for (take(open); !rest_.starts_with(close);) {
        if (rest_.size() < 2 || rest_[0] == '\n') failExpecting("the closing quote");
        if (rest_[0] == '\\') {
          takeEscape(text);
        } else {
          text += rest_[0];
          rest_.remove_prefix(1);
        }
      }
      take(close);
      addString(text);
      nodes_.back().offset = start;
      return true;
    }
    return false;
  }

  void parseNumeral() {
    const std::string_view word =
        rest_.substr(0, std::min(rest_.substr(0, 400).find_first_of(" \t\r\n,:;()[]{}#/"), std::size_t{400}));
    std::string digits(trimmed(word));
    std::erase(digits, '_');
    const std::optional<double> value = parseNumber(digits);
    if (!value) failExpecting("a number, a text or a list");
    const Index node = add(Kind::number);
    nodes_[node].number = *value;
    rest_.remove_prefix(word.size());
  }

  /// Puts the nodes from `first` to `last` at `to`, and leaves nothing after them.
  void appendCopy(Index first, Index last, Index to) {
    std::vector<Node> copy(nodes_.begin() + static_cast<std::ptrdiff_t>(first),
                           nodes_.begin() + static_cast<std::ptrdiff_t>(last));
    nodes_.resize(to);
    for (Node& node : copy) {
      if (node.kind == Kind::array || node.kind == Kind::object) node.span.reach += to - first;
      nodes_.push_back(node);
    }
  }

  void parseNamed(std::size_t depth) {
    const std::string_view before = rest_;
    std::string_view name = takeName();
    if (name == "new") name = takeName();
    if (take("(")) {
      // These only say how their arguments are stored.
      const std::string key = keyOf(name.substr(name.rfind('.') + 1));
      const bool isWrapper =
          isOneOf(key, "array asarray list tuple dict float int float32 float64 int32 int64 p pt edge segment") ||
          key.starts_with("point") || key.starts_with("vec") || key == "vertex";
      if (isWrapper) return parseItems(')', depth);
    } else if (isOneOf(name, "true True false False null None undefined")) {
      add(lowered(name[0]) == 't' ? Kind::yes : (lowered(name[0]) == 'f' ? Kind::no : Kind::null));
      return;
    } else if (const auto found = known_.find(name); found != known_.end()) {
      // A point is copied. Copies of more could make a short text explode.
      const auto [first, last] = found->second;
      return last - first <= 5 ? appendCopy(first, last, sizeOf(nodes_)) : static_cast<void>(add(Kind::null));
    }
    rest_ = before;
    failExpecting("a number, a text or a list");
  }

  /// Adds a key and says so, if one comes next: `"x":`, `x:` or, among arguments, `x=`.
  bool takeKey(char close) {
    if (close == ']') return false;
    const std::string_view before = rest_;
    const std::size_t size = nodes_.size();
    if (!takeString()) {
      const std::string_view name = takeName();
      if (name.empty()) return false;
      addString(name);
      // JavaScript's `{vertices, edges}`.
      if (close == '}' && (take(",") || take("}"))) {
        rest_ = before;
        return true;
      }
    }
    if (take(close == '}' ? ":" : "=")) return true;
    rest_ = before;
    nodes_.resize(size);
    return false;
  }

  bool skipsStorageType() {
    if (!rest_.starts_with("dtype")) return false;
    rest_.remove_prefix(std::min(rest_.find(')'), rest_.size()));
    return true;
  }

  /// NumPy prints lists without commas. A list that has some must have all.
  void parseItems(char close, std::size_t depth) {
    if (depth > limits::nesting)
      out_.fail("limit", offset(), concat("Brackets are nested deeper than the limit of ", limits::nesting, "."));
    const Index list = add(Kind::array);
    --nodes_[list].offset;
    Index size = 0;
    Index commas = 0;
    for (; !take({&close, 1}); ++size) {
      if (close == ')' && skipsStorageType() && take(")")) break;
      if (commas > 0 ? commas != size : size > 0 && close != ']')
        failExpecting(concat("a comma or ", std::string_view(&close, 1)));
      const bool hasKey = takeKey(close);
      if (size == 0 && hasKey) nodes_[list].kind = Kind::object;
      if (hasKey != (nodes_[list].kind == Kind::object)) failExpecting("a key for all items or for none");
      parseValue(depth + 1);
      skipSpace();
      if (rest_.starts_with(',') && commas != size) failExpecting("commas between all items or none");
      commas += take(",") ? 1U : 0U;
    }
    if (close == '}' && size == 0) nodes_[list].kind = Kind::object;
    nodes_[list].span = {size, sizeOf(nodes_)};
    // Brackets round one value only group it.
    if (close == ')' && size == 1 && nodes_[list].kind == Kind::array && (commas == 0 || rest_.data()[-2] != ','))
      appendCopy(list + 1, sizeOf(nodes_), list);
  }

  // The limit on nesting bounds the recursion.
  void parseValue(std::size_t depth) {
    for (const std::string_view pair : {"[]", "()", "{}"}) {
      if (take(pair.substr(0, 1))) return parseItems(pair[1], depth);
    }
    if (takeString()) return;
    !rest_.empty() && (isLetter(rest_[0]) || rest_[0] == '_') ? parseNamed(depth) : parseNumeral();
  }

  JsonText& out_;
  std::vector<Node>& nodes_;
  std::string_view rest_;
  std::map<std::string_view, std::pair<Index, Index>> known_;  // The nodes of what has been assigned.
  Progress progress_{Phase::reading, rest_.size()};
};

void JsonText::parseLiteral() { LiteralParser(*this).run(); }

}  // namespace dcel
