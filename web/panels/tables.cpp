#include <imgui_internal.h>

#include <numeric>
#include <utility>

#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using Kind = Record::Kind;
using model::RowScroll;
using model::Structure;

RowScroll& scrollOf(Ui& ui, Kind kind) { return ui.state.scrolls[static_cast<std::size_t>(kind)]; }

void showTabs(Ui& ui) {
  const Structure structure = ui.explorer.records().convention.structure;
  if (structure == Structure::lists) ui.state.table = Kind::vertex;
  const float width = shareOfLine(structure == Structure::lists ? 1 : 3);
  for (const Kind kind : {Kind::vertex, Kind::halfedge, Kind::face}) {
    const std::string_view title = titleOf(structure, kind);
    if (title.empty()) continue;
    if (kind != Kind::vertex) ImGui::SameLine();
    if (button(ui, concat("table.", kind), title, {.width = width, .isChosen = ui.state.table == kind}))
      ui.state.table = kind;
  }
  if (structure == Structure::halfedges) return;
  const auto [formula, pointers] = storageOf(structure, ui.subdivision(), ui.explorer.scene().stats().components);
  const char* after = ui.explorer.convention().saysSucc ? "s" : "n";
  const std::string wings =
      concat(" pL and ", after, "L come before and after the edge, counter-clockwise round its left face; pR and ",
             after, "R round its right.");
  paragraph(ui,
            concat(formula, " = ", counted(pointers, "pointer", "pointers"), ".",
                   structure == Structure::winged && ui.state.table == Kind::halfedge ? wings : ""),
            ui.theme.muted, Style::label);
}

class Table {
 public:
  Table(Ui& ui, ImVec2 min, ImVec2 max)
      : ui_(ui), min_(min), max_(max), rowHeight_(ui.px(ui.layout.isNarrow ? 27 : 22)), top_(min.y + rowHeight_) {
    followSelection();
  }

  void show() {
    const Kind kind = ui_.state.table;
    RowScroll& scroll = scrollOf(ui_, kind);
    const double before = scroll.top;
    if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(min_, max_))
      scroll.moveTo(before + ui_.scroll / rowHeight_);
    if (scroll.top != before) ui_.scroll = 0;

    columns_ = columnsOf(n_, kind);
    const auto addWeight = [](float sum, const model::Column& column) { return sum + column.weight; };
    unit_ = (max_.x - min_.x - ui_.px(18)) / std::accumulate(columns_.begin(), columns_.end(), 0.0F, addWeight);
    list_.AddRectFilled(min_, max_, toImGui(ui_.theme.control), ui_.px(6));
    showHeader();

    ImGui::PushClipRect({min_.x, top_}, max_, true);
    showScrollbar(scroll);
    const auto end = static_cast<Index>(std::min(std::ceil(scroll.top + scroll.visible), scroll.total));
    for (auto row = static_cast<Index>(scroll.top); row < end; ++row) {
      showRow(recordInRow(n_, kind, row), top_ + std::round(static_cast<float>(row - scroll.top) * rowHeight_));
    }
    ImGui::PopClipRect();
  }

 private:
  void followSelection() {
    PanelState& state = ui_.state;
    const bool isNewGraph = std::exchange(state.openings, ui_.explorer.openings()) != ui_.explorer.openings();
    for (const Kind kind : {Kind::vertex, Kind::halfedge, Kind::face}) {
      RowScroll& scroll = scrollOf(ui_, kind);
      scroll.visible = (max_.y - top_) / rowHeight_;
      scroll.total = rowCount(n_, kind);
      scroll.moveTo(isNewGraph ? 0 : scroll.top);
    }
    // With nothing selected the tables follow the mouse in the drawing, but keep their tab.
    const Record selection = replay_ != nullptr ? written_.owner : ui_.explorer.selection();
    const Record shown = selection || ImGui::IsWindowHovered() ? selection : ui_.explorer.hovered();
    if (std::exchange(state.shownInTable, shown) == shown || !shown) return;
    if (selection && !titleOf(n_.convention.structure, selection.kind).empty()) state.table = selection.kind;
    scrollOf(ui_, shown.kind).show(rowNumber(n_, shown));
  }

  bool isRowOf(Record row, Record record) const {
    return record && record.kind == row.kind && rowNumber(n_, record) == rowNumber(n_, row);
  }

  /// In a replay: red while it breaks an invariant, else tinted once it is written, and framed while that happens.
  void markCell(Record record, model::Pointer field, ImVec2 min, ImVec2 max) {
    if (replay_ == nullptr) return;
    const auto isHere = [&](const auto& entry) { return entry.owner == record && entry.field == field; };
    const auto made = std::span(replay_->assignments()).first(replay_->made());
    const bool isBroken = std::any_of(replay_->looseEnds().begin(), replay_->looseEnds().end(), isHere);
    min += ui_.px({0, 1});
    max -= ui_.px({2, 1});
    if (isBroken || std::any_of(made.begin(), made.end(), isHere))
      list_.AddRectFilled(min, max, isBroken ? toImGui(ui_.theme.error, 0.24) : toImGui(ui_.theme.marked), ui_.px(4));
    if (isHere(written_)) list_.AddRect(min, max, toImGui(ui_.theme.trail), ui_.px(4), 0, ui_.px(2));
  }

  void showHeader() {
    float x = min_.x + ui_.px(4);
    for (const model::Column& column : columns_) {
      const bool hasAccent = ui_.theme.accent(column.pointer) != ui_.theme.ink;
      textIn(ui_, {x + ui_.px(4), min_.y}, {x + column.weight * unit_ + ui_.px(4), top_}, column.title,
             hasAccent ? ui_.theme.accent(column.pointer) : ui_.theme.muted, Style::tag);
      x += column.weight * unit_;
    }
    list_.AddRectFilled({min_.x, top_ - ui_.px(1)}, {max_.x, top_}, toImGui(ui_.theme.rule));
  }

  void showScrollbar(RowScroll& scroll) {
    if (scroll.range() == 0) return;
    const float track = max_.y - top_;
    const float grab = std::max(track * static_cast<float>(scroll.visible / scroll.total), ui_.px(24));
    const auto grabTop = [&] { return top_ + (track - grab) * static_cast<float>(scroll.top / scroll.range()); };
    ImGui::SetCursorScreenPos({max_.x - ui_.px(14), top_});
    ImGui::InvisibleButton("scrollbar", {ui_.px(14), track});
    expose(ui_, "table.scrollbar");
    const float mouse = ImGui::GetIO().MousePos.y;
    if (ImGui::IsItemActivated()) {
      ui_.state.grabOffset = mouse >= grabTop() && mouse <= grabTop() + grab ? mouse - grabTop() : grab / 2;
    }
    if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
      scroll.moveTo(scroll.range() * (mouse - ui_.state.grabOffset - top_) / (track - grab));
    }
    list_.AddRectFilled(
        {max_.x - ui_.px(10), grabTop() + ui_.px(2)}, {max_.x - ui_.px(4), grabTop() + grab - ui_.px(2)},
        toImGui(ui_.theme.muted, ImGui::IsItemHovered() || ImGui::IsItemActive() ? 0.8 : 0.45), ui_.px(3));
  }

  void showRow(Record record, float y) {
    const ImVec2 rowMax(max_.x - ui_.px(14), y + rowHeight_);
    if (isRowOf(record, ui_.explorer.selection())) {
      list_.AddRectFilled({min_.x, y}, rowMax, toImGui(ui_.theme.marked));
    } else if (isRowOf(record, ui_.explorer.hovered())) {
      list_.AddRectFilled({min_.x, y}, rowMax, toImGui(ui_.theme.controlHovered));
    }
    const std::vector<model::Cell> cells = rowOf(n_, record);
    float x = min_.x + ui_.px(4);
    if (cells.empty()) textIn(ui_, {x + ui_.px(4), y}, rowMax, "not in use", ui_.theme.muted, Style::label);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const float right = x + columns_[i].weight * unit_;
      markCell(record, columns_[i].pointer, {x, y}, {right, rowMax.y});
      showCell(record, columns_[i], cells[i], {x, y}, {right, rowMax.y});
      x = right;
    }
  }

  void showCell(Record record, const model::Column& column, const model::Cell& cell, ImVec2 min, ImVec2 max) {
    const std::string name = concat("cell.", record, record.isDual ? "*." : ".", column.title);
    const ImVec2 inset = ui_.px({4, 0});
    const auto widthOf = [&](Record pointer) {
      return ui_.fonts.measure(Style::label, textFor(pointer, false)).x + 2 * inset.x;
    };
    std::size_t shown = 0;
    for (; shown < cell.pointers.size(); ++shown) {
      const Record pointer = cell.pointers[shown];
      const bool isLast = shown + 1 == cell.pointers.size() + cell.omitted;
      if (shown > 0 && min.x + widthOf(pointer) + (isLast ? 0 : ui_.px(22)) > max.x) break;
      const float width = isLast ? max.x - min.x : widthOf(pointer);
      showPointer(shown == 0 ? name : concat(name, ".", shown), pointer, column, min, width,
                  &column == columns_.data());
      min.x += width;
    }
    if (max.x - min.x < 1) return;

    // The rest of the cell stands for the row's own record, whose panel lists everything.
    const std::size_t more = cell.pointers.size() + cell.omitted - shown;
    ImGui::SetCursorScreenPos(min);
    link(ui_, shown == 0 ? name : name + ".more", max - min, record);
    const std::string text = more > 0 ? concat("+", more) : cell.text;
    textIn(ui_, min + inset, max, text, more > 0 ? ui_.theme.muted : ui_.theme.ink, Style::label);
  }

  std::string textFor(Record pointer, bool isId) const {
    return isId || pointer.id > 999 || !pointer.vertex() ? entryFor(n_, pointer) : n_.shown(pointer);
  }

  void showPointer(const std::string& name, Record pointer, const model::Column& column, ImVec2 min, float width,
                   bool isId) {
    const ImVec2 max = min + ImVec2(width, rowHeight_);
    ImGui::SetCursorScreenPos(min);
    link(ui_, name, max - min, pointer);
    if (!isId && pointer == ui_.explorer.hovered()) {
      list_.AddRect(min + ui_.px({0, 1}), max - ui_.px({2, 1}), toImGui(ui_.theme.muted), ui_.px(4), 0, ui_.px(1));
    }
    // Seven digits need the cell's padding too, and may not be cut.
    const std::string text = textFor(pointer, isId);
    const Style style = isId ? Style::tag : Style::label;
    const float overflow = std::max(ui_.fonts.measure(style, text).x + ui_.px(4) - width, 0.0F);
    textIn(ui_, min + ImVec2(ui_.px(4) - overflow / 2, 0), max + ImVec2(overflow, 0), text,
           ui_.theme.accent(column.pointer), style);
    if (isId && pointer.face() && pointer.id < 9999) {
      const ImVec2 swatch(max.x - ui_.px(16), min.y + (rowHeight_ - ui_.px(10)) / 2);
      const Colour colour =
          (ui_.subdivision().has(pointer.face()) ? ui_.explorer.scene() : replay_->outcome()).colour(pointer.face());
      list_.AddRectFilled(swatch, swatch + ui_.px({10, 10}), toImGui(ui_.theme.fill(colour)), ui_.px(2));
      list_.AddRect(swatch, swatch + ui_.px({10, 10}), toImGui(ui_.theme.muted, 0.6), ui_.px(2));
    }
  }

  Ui& ui_;
  model::Notation n_ = ui_.explorer.records();
  const model::Replay* replay_ = ui_.explorer.replay();
  model::Assignment written_ =
      replay_ != nullptr ? replay_->assignmentAt(ui_.explorer.player().step()) : model::Assignment();
  ImDrawList& list_ = *ImGui::GetWindowDrawList();
  ImVec2 min_;
  ImVec2 max_;
  float rowHeight_;
  float top_;  // Of the rows.
  std::vector<model::Column> columns_;
  float unit_ = 0;  // The width of a column of weight 1.
};

}  // namespace

void showTables(Ui& ui) {
  showTabs(ui);
  // The rest of the sidebar, as if it were not scrolled.
  const float rest = ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - ImGui::GetCurrentWindow()->WindowPadding.y;
  const ImVec2 size(shareOfLine(1), std::max(rest, ui.px(ui.layout.isNarrow ? 216 : 112)));
  const ImVec2 min = ImGui::GetCursorScreenPos();
  ImGui::Dummy(size);
  expose(ui, "table");

  // Rows that are partly out of view must not lengthen the sidebar.
  const ImVec2 contentEnd = ImGui::GetCurrentWindow()->DC.CursorMaxPos;
  const ImVec2 cursor = ImGui::GetCursorScreenPos();
  Table(ui, min, min + size).show();
  ImGui::SetCursorScreenPos(cursor);
  ImGui::Dummy({0, 0});
  ImGui::GetCurrentWindow()->DC.CursorMaxPos = contentEnd;
}

}  // namespace dcel::panels
