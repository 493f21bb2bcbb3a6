import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import createCore from "#explorer-module";
import { DcelError } from "../library/error.js";
import { unwrap } from "../library/native.js";
import { FORMATS, type Format } from "../studio/formats.js";
import type { Studio } from "../studio/native.js";
import { pose } from "../studio/pose.js";
import type { Recipe, Stagehand } from "../studio/stagehand.js";
import { readAsset } from "./site.js";

export async function openStudio(
  recipe: Recipe,
  size: [number, number],
): Promise<{ studio: Studio; stagehand: Stagehand }> {
  return pose(await createCore({ wasmBinary: await readAsset("explorer.wasm") }), readAsset, recipe, size);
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
  if (FORMATS[format].isTable) return unwrap(studio.tables(format, table));
  return format === "png"
    ? rasterised(unwrap(studio.picture("svg", isDark, false)))
    : unwrap(studio.picture(format, isDark, true));
}
