import { parseLink } from "../links/parse.js";

// What the first part of the program can show by itself. The rehearsal goes through all of it.
export const PLAIN_EXAMPLES = ["welcome", "k4", "tree", "nested", "isthmus", "wheel", "random", "empty"];
const PLAIN_KEYS = [
  ...["example", "seed", "points", "edges", "g"],
  ...["camera", "select", "path", "walk", "step"],
  ...["theme", "embed", "editable", "panels"],
];
const PLAIN_FIELDS = ["dcel", "exact", "yDown", "vertices", "edges", "colours"];
const LONGEST = 2000;

export async function isPlain(link: string): Promise<boolean> {
  const parsed = link.length <= LONGEST ? await parseLink(link).catch(() => null) : null;
  return (
    parsed !== null &&
    [...parsed.keys].every(([key, value]) => PLAIN_KEYS.includes(key) || (key === "convention" && value === "")) &&
    !/facts/.test(parsed.keys.get("panels") ?? "") &&
    PLAIN_EXAMPLES.includes(parsed.example ?? "welcome") &&
    Object.entries(parsed.graph ?? {}).every(([field, value]) => PLAIN_FIELDS.includes(field) || value?.length === 0)
  );
}
