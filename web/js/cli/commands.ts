import { writeFile } from "node:fs/promises";
import type { AddressInfo } from "node:net";
import { extname, resolve } from "node:path";

import { unwrap } from "../library/native.js";
import { keysOf } from "../links/parse.js";
import { FORMATS, isFormat } from "../studio/formats.js";
import { TABLES } from "../studio/native.js";
import type { Recipe } from "../studio/stagehand.js";
import { check } from "./check.js";
import { openStudio, write } from "./drawing.js";
import { openGraph, printNotes, readRecipe } from "./graphs.js";
import { UsageError } from "./input.js";
import { locate } from "./locate.js";
import { copySite, serveSite } from "./site.js";

export const OPTIONS = {
  port: { type: "string", value: "N", help: "the port; 0 takes any free one (8080, or any if that is taken)" },
  strict: { type: "boolean", value: "", help: "refuse crossings and overlaps instead of repairing them" },
  side: { type: "string", value: "SIDE", help: "of record tables: faces are on the left or the right (detected)" },
  end: {
    type: "string",
    value: "END",
    help: "of record tables: a vertex column is the origin or the target (detected)",
  },
  voronoi: { type: "boolean", value: "", help: "take the Voronoi diagram of its vertices" },
  overlay: { type: "string", value: "INPUT", help: "lay a second graph over it" },
  at: { type: "string", value: "POINTS", help: "the points, as in '1,2;3.5,4'; write --at=-1,2 for a minus" },
  points: { type: "string", value: "FILE", help: "a file of points instead, such as a table with x and y" },
  method: { type: "string", value: "NAME", help: "auto, scan, trapezoid or kirkpatrick (auto)" },
  output: { type: "string", short: "o", value: "FILE", help: "write there instead of to standard output" },
  to: { type: "string", value: "FORMAT", help: "the format, if the name of the output does not say it" },
  table: { type: "string", value: "NAME", help: `one of ${TABLES.join(", ")} (all)` },
  view: { type: "string", value: "KEYS", help: "keys of a link, such as 'view=sphere&select=h2&theme=dark'" },
  size: { type: "string", value: "WxH", help: "the room for the drawing, in CSS pixels (800x600)" },
  base: { type: "string", value: "URL", help: "the address of the page, to put before the fragment" },
} as const;

export type Values = {
  [Key in keyof typeof OPTIONS]?: (typeof OPTIONS)[Key]["type"] extends "boolean" ? boolean : string;
};

/** What to print, for people and with --json. */
export interface Outcome {
  text: string | Uint8Array;
  json: unknown;
  hasFailed?: boolean;
}

export interface Command {
  argument: string;
  summary: string;
  options: (keyof typeof OPTIONS)[];
  run(argument: string | undefined, values: Values): Promise<Outcome>;
}

/** Of two values for a key the first counts, so those of --view come first. */
async function readView(source: string | undefined, values: Values): Promise<Recipe> {
  const recipe = await readRecipe(source, values);
  if (recipe.content === undefined) (await openGraph(recipe)).dispose();
  return {
    ...recipe,
    link: [...keysOf(values.view ?? ""), ...keysOf(recipe.link)].map((pair) => pair.join("=")).join("&"),
  };
}

function sizeOf({ size = "800x600" }: Values): [number, number] {
  const [width = 0, height = 0, ...rest] = size.split("x").map(Number);
  if (rest.length > 0 || ![width, height].every((side) => side >= 100 && side <= 8000))
    throw new UsageError("--size must be like 800x600, from 100 to 8000.");
  return [width, height];
}

/** The first of `formats` is the default. */
function writer(formats: string[]): Command["run"] {
  return async (source, values) => {
    const extension = extname(values.output ?? "")
      .slice(1)
      .toLowerCase();
    const named = formats.find((name) => (isFormat(name) ? FORMATS[name].extension : name) === extension);
    const format = values.to ?? (extension ? named : formats[0]);
    if (!format || !formats.includes(format)) throw new UsageError(`Say --to with one of ${formats.join(", ")}.`);
    const table = (TABLES as readonly string[]).indexOf(values.table ?? "all");
    if (table < 0) throw new UsageError(`--table must be one of ${TABLES.join(", ")}.`);
    if (format === "png" && values.output === undefined && process.stdout.isTTY)
      throw new UsageError("Name a file for the PNG with -o.");
    const size = sizeOf(values);
    const recipe = await readView(source, values);
    const { studio } = await openStudio(recipe, size);
    const content = isFormat(format)
      ? await write(studio, format, keysOf(recipe.link).get("theme") === "dark", table)
      : unwrap(studio.document());
    if (values.output === undefined || values.output === "-") {
      const isText = typeof content === "string";
      return {
        text: content,
        json:
          format === "json"
            ? JSON.parse(String(content))
            : { format, [isText ? "text" : "base64"]: isText ? content : Buffer.from(content).toString("base64") },
      };
    }
    await writeFile(values.output, content);
    return { text: "", json: { format, output: resolve(values.output) } };
  };
}

export const COMMANDS: Record<string, Command> = {
  serve: {
    argument: "",
    summary: "serve the page on this computer",
    options: ["port"],
    async run(_, { port }) {
      if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
        throw new UsageError("--port must be a number below 65536.");
      const server = await serveSite(Number(port ?? 8080)).catch((error: NodeJS.ErrnoException) => {
        if (port !== undefined || error.code !== "EADDRINUSE") throw error;
        return serveSite(0);
      });
      const url = `http://localhost:${(server.address() as AddressInfo).port}/`;
      return { text: `DCEL Explorer is at ${url}  (Ctrl+C stops it)\n`, json: { url } };
    },
  },
  site: {
    argument: "DIR",
    summary: "copy the page into a folder, for any static host",
    options: [],
    async run(folder) {
      if (folder === undefined) throw new UsageError("Name the folder to copy the page into.");
      await copySite(folder);
      return { text: `The page is in ${folder}.\n`, json: { folder: resolve(folder) } };
    },
  },
  stats: {
    argument: "[INPUT]",
    summary: "count vertices, edges, faces and components",
    options: ["strict", "voronoi", "overlay"],
    async run(source, values) {
      const g = await openGraph(await readRecipe(source, values));
      printNotes(g.notes);
      const lines = Object.entries(g.stats()).map(([name, count]) => `${name.replace("Faces", " faces")}: ${count}\n`);
      return { text: lines.join(""), json: g.stats() };
    },
  },
  check: {
    argument: "[INPUT]",
    summary: "say whether it is a valid plane graph as written, or mark the tables of a DCEL",
    options: ["side", "end"],
    run: check,
  },
  locate: {
    argument: "[INPUT]",
    summary: "say which vertex, edge or face holds each point",
    options: ["at", "points", "method", "strict", "voronoi", "overlay"],
    run: locate,
  },
  convert: {
    argument: "[INPUT]",
    summary: "write it as json, geojson, wkt, obj or poly, or its tables as csv, markdown or latex",
    options: ["output", "to", "table", "view", "strict", "voronoi", "overlay"],
    run: writer(["json", "geojson", "wkt", "obj", "poly", "csv", "markdown", "latex", "svg", "png", "tikz", "ipe"]),
  },
  render: {
    argument: "[INPUT]",
    summary: "draw it as svg, png, tikz or ipe",
    options: ["output", "to", "view", "size", "strict", "voronoi", "overlay"],
    run: writer(["svg", "png", "tikz", "ipe"]),
  },
  link: {
    argument: "[INPUT]",
    summary: "pack it into a link",
    options: ["view", "base", "strict", "voronoi", "overlay"],
    async run(source, values) {
      const recipe = await readView(source, values);
      const { stagehand } = await openStudio(recipe, sizeOf(values));
      const pageKeys = [...keysOf(recipe.link)].filter(([key]) =>
        ["theme", "embed", "editable", "panels", "play"].includes(key),
      );
      const link = `${values.base?.split("#")[0] ?? ""}#${await stagehand.link(pageKeys.map((pair) => pair.join("=")))}`;
      return { text: `${link}\n`, json: { link } };
    },
  },
};
