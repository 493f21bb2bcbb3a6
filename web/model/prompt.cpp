#include "model/prompt.hpp"

#include "model/path.hpp"
#include "model/typed_intent.hpp"

namespace dcel::model {

Prompt promptOf(const Explorer& explorer) {
  const Notation n = explorer.notation();
  const Tool tool = explorer.tool();
  if (explorer.isAddingSites())
    return {"Site to add or remove", "Type a site to add or remove: 2, 1", "Go", "", "site", true};
  if (explorer.locating() != nullptr) return {"Query point", "Drag q, or type a point: 2, 1", "Go", "", "query", true};
  if (tool == Tool::none) return {"Path to travel", "Type a path: " + examplePath(n), "Go"};
  if (tool != Tool::name)
    return {"Coordinates or records for the tool", "Type " + typedForm(n, tool), "Go", "", concat(tool), true};
  const Record record = explorer.selection();
  return {"Name", record ? "A name for " + n.name(record) : "Pick a record to name", "Rename",
          record ? labelOf(n.s, record).name : "", concat("name ", record, " ", explorer.edits())};
}

}  // namespace dcel::model
