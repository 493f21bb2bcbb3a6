#include "model/parcel.hpp"

#include <cstring>
#include <type_traits>

#include "dcel/io/records/review.hpp"

namespace dcel::model {
namespace {

/// Copies fields to bytes or back. With no bytes on either side it only counts.
class ByteArchive {
 public:
  ByteArchive(const char* from, char* to) : from_(from), to_(to) {}

  template <class... Fields>
  void operator()(Fields&... fields) {
    (copy(fields), ...);
  }

  std::size_t size = 0;

 private:
  void copyBytes(void* field, std::size_t count) {
    if (from_ != nullptr && count > 0) std::memcpy(field, from_ + size, count);
    if (to_ != nullptr && count > 0) std::memcpy(to_ + size, field, count);
    size += count;
  }

  template <class Container>
  std::size_t copySize(const Container& container) {
    std::size_t count = container.size();
    copy(count);
    return count;
  }

  template <class Field>
  void copy(Field& field) {
    if constexpr (std::is_trivially_copyable_v<Field>) {
      copyBytes(&field, sizeof(Field));
    } else if constexpr (requires { typename Field::mapped_type; }) {
      auto entry = field.begin();
      for (std::size_t left = copySize(field); left > 0; --left) {
        Index key = from_ != nullptr ? 0 : (entry++)->first;
        copy(key);
        copy(field[key]);
      }
    } else if constexpr (requires { field.begin(); }) {
      for (auto& item : field) copy(item);
    } else {
      field.transfer(*this);
    }
  }

  template <class Item>
  void copy(std::vector<Item>& items) {
    const std::size_t count = copySize(items);
    if (from_ != nullptr) reserveWithSpare(items, count);
    items.resize(count);
    if constexpr (std::is_same_v<Item, bool>) {
      for (std::size_t i = 0; i < count; ++i) {
        bool bit = items[i];
        copy(bit);
        items[i] = bit;
      }
    } else if constexpr (std::is_trivially_copyable_v<Item>) {
      copyBytes(items.data(), count * sizeof(Item));
    } else {
      for (Item& item : items) copy(item);
    }
  }

  void copy(std::string& text) {
    text.resize(copySize(text));
    copyBytes(text.data(), text.size());
  }

  // A binding of all the members stops compiling when one is added.
  void copy(Attribute& attribute) {
    auto& [key, json] = attribute;
    (*this)(key, json);
  }
  void copy(Label& label) {
    auto& [name, attributes, isGap] = label;
    (*this)(name, attributes, isGap);
  }
  void copy(Note& note) {
    auto& [code, count, message] = note;
    (*this)(code, count, message);
  }
  void copy(Sites& sites) {
    auto& [points, box, cells] = sites;
    (*this)(points, box, cells);
  }
  void copy(RecordTable& table) {
    auto& [titles, roles, rows] = table;
    (*this)(titles, roles, rows);
  }
  void copy(WrongCell& cell) {
    auto& [table, row, column, rule, message, expected, given, right, mistake] = cell;
    (*this)(table, row, column, rule, message, expected, given, right, mistake);
  }
  void copy(Review& review) {
    auto& [given, storesTarget, isRight, isDetected, isPlane, cells, ids, names] = review;
    (*this)(given.tables, storesTarget, isRight, isDetected, isPlane, cells, ids, names);
  }
  void copy(Loaded& loaded) {
    auto& [subdivision, notes, yPointsDown, sites, solid, colours, review, witness] = loaded;
    bool hasReview = review != nullptr;
    (*this)(subdivision, notes, yPointsDown, sites, solid, colours, witness, hasReview);
    if (hasReview && !review) review = std::make_shared<Review>();
    if (hasReview) copy(const_cast<Review&>(*review));
  }

  const char* from_;
  char* to_;
};

std::shared_ptr<const Loaded> contentsOf(const std::shared_ptr<Document>& document) {
  return {document, &document->loaded()};
}

}  // namespace

std::vector<char> packParcel(const std::shared_ptr<Document>& document) {
  // Writing changes nothing, but shares its code with reading.
  auto& loaded = const_cast<Loaded&>(document->loaded());
  Scene scene(contentsOf(document), loaded.colours);
  // Builds the grid, which would otherwise hold up the first move of the mouse.
  scene.faceAt({});
  ByteArchive counter(nullptr, nullptr);
  counter(loaded, scene);
  std::vector<char> bytes(counter.size);
  ByteArchive(nullptr, bytes.data())(loaded, scene);
  return bytes;
}

Parcel unpackParcel(std::span<const char> bytes) {
  ByteArchive archive(bytes.data(), nullptr);
  Loaded loaded;
  archive(loaded);
  const auto document = std::make_shared<Document>(std::move(loaded));
  return {document, std::make_unique<Scene>(archive, contentsOf(document))};
}

}  // namespace dcel::model
