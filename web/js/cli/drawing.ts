import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { DcelError } from "../library/error.js";
import { unwrap, withHandle } from "../library/native.js";
import { keysOf } from "../links/parse.js";
import { type Format, writeText } from "../studio/formats.js";
import type { Studio } from "../studio/native.js";
import { pose } from "../studio/pose.js";
import { PARTS, startWhole } from "../studio/program.js";
import type { Recipe, Stagehand } from "../studio/stagehand.js";
import { printNotes } from "./graphs.js";
import { readAsset } from "./site.js";

export async function openStudio(
  recipe: Recipe,
  size: [number, number],
): Promise<{ studio: Studio; stagehand: Stagehand }> {
  const core = await startWhole(await readAsset(PARTS[0]), await readAsset(PARTS[1]));
  const posed = await pose(core, readAsset, recipe, size);
  printNotes(withHandle(posed.studio.current(), (handle) => handle.notes()));
  if (keysOf(recipe.link).get("view") === "solid" && posed.studio.status().view !== "solid")
    throw new DcelError("link", "view=solid needs a solid, and this graph is none.");
  return posed;
}

async function rasterised(svg: string): Promise<Uint8Array> {
  const resvg = await import("@resvg/resvg-wasm").catch(() => {
    throw new DcelError("unsupported", "PNG needs the optional package @resvg/resvg-wasm. Install it, or render SVG.");
  });
  const missing = svg.match(/<text[^>]*>([^<]*[^ -ÿ–—‘’“”…←-↓−∞≠≤≥₀-₉<][^<]*)/u)?.[1];
  if (missing) console.error(`The PNG's font lacks letters of "${missing}". The page's PNG and the SVG have them.`);
  await resvg.initWasm(readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
  const fontBuffers = await Promise.all(
    ["regular.ttf", "bold.ttf"].map(async (name) => new Uint8Array(await readAsset(name))),
  );
  return new resvg.Resvg(svg, { fitTo: { mode: "zoom", value: 2 }, font: { fontBuffers, defaultFontFamily: "Inter" } })
    .render()
    .asPng();
}

export async function write(
  studio: Studio,
  format: Format,
  isDark: boolean,
  table: number,
): Promise<string | Uint8Array> {
  if (format === "png") return rasterised(unwrap(studio.picture("svg", isDark, false)));
  const { text, remark } = writeText(studio, format, isDark, table);
  if (remark) console.error(remark);
  return text;
}
