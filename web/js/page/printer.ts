import type { Stills } from "../embed/messages.js";
import { unwrap } from "../library/native.js";
import { keysOf } from "../links/parse.js";
import { type Studio, TABLES } from "../studio/native.js";
import { pose } from "../studio/pose.js";
import { practiceOf, tablesOf } from "../studio/practice.js";
import type { Recipe } from "../studio/stagehand.js";
import { readAsset } from "./assets.js";
import type { Commands } from "./messages.js";
import { loadParts } from "./parts.js";

/** More would not fit beside a picture. */
const MOST_ROWS = 16;

function besidePicture(studio: Studio, { link }: Recipe): Omit<Stills, "pictures"> {
  const practice = practiceOf(studio.status());
  if (practice) {
    const tables = tablesOf(practice).map(({ columns, rows }) => [
      columns,
      ...rows.map(({ name, cells }) => [name, ...cells.map((cell) => (cell ? cell.text || "___" : "–"))]),
    ]);
    return { question: practice.text, tables };
  }
  if (!keysOf(link).get("panels")?.includes("tables") || studio.status().locating) return { question: "", tables: [] };
  const { columns, rows, total } = studio.tableRows(TABLES.indexOf("halfedges"), 0, MOST_ROWS);
  return {
    question: "",
    tables: [[columns, ...rows.map((row) => row.slice(1)), ...(total > MOST_ROWS ? [["…"]] : [])]],
  };
}

/** The page as embed.js uses it to make the still pictures of its figures. It takes no WebGL context. */
export async function startPrinter(): Promise<Commands> {
  const { core, regular, bold } = await loadParts(false);
  const fonts: Record<string, ArrayBuffer> = { "regular.ttf": regular, "bold.ttf": bold };
  return {
    async still(recipe: Recipe, size: [number, number], themes: string[]): Promise<Stills> {
      const { studio } = await pose(core, async (name) => fonts[name] ?? readAsset(name), recipe, size);
      try {
        const beside = besidePicture(studio, recipe);
        if (beside.question || beside.tables.length > 0) studio.setSize(0.55 * size[0], size[1]);
        studio.makeRoomForDiagram();
        return { pictures: themes.map((theme) => unwrap(studio.picture("svg", theme === "dark", false))), ...beside };
      } finally {
        studio.delete();
      }
    },
  };
}
