import { unwrap, withHandle } from "../library/native.js";
import type { Studio } from "./native.js";

/** What the view, the tables and the graph can be written as. */
export const FORMATS = {
  svg: { extension: "svg", type: "image/svg+xml", of: "view" },
  png: { extension: "png", type: "image/png", of: "view" },
  tikz: { extension: "tex", type: "application/x-tex", of: "view" },
  ipe: { extension: "ipe", type: "application/xml", of: "view" },
  csv: { extension: "csv", type: "text/csv", of: "tables" },
  markdown: { extension: "md", type: "text/markdown", of: "tables" },
  latex: { extension: "tex", type: "application/x-tex", of: "tables" },
  geojson: { extension: "geojson", type: "application/geo+json", of: "graph" },
  wkt: { extension: "wkt", type: "text/plain", of: "graph" },
  obj: { extension: "obj", type: "model/obj", of: "graph" },
  poly: { extension: "poly", type: "text/plain", of: "graph" },
} as const;

export type Format = keyof typeof FORMATS;

export const isFormat = (name: string): name is Format => Object.hasOwn(FORMATS, name);

/** Any format but PNG. `remark` says what it had no place for, and may be empty. */
export function writeText(
  studio: Studio,
  format: Format,
  isDark: boolean,
  table: number,
): { text: string; remark: string } {
  const { of } = FORMATS[format];
  if (of !== "graph")
    return {
      text: unwrap(of === "tables" ? studio.tables(format, table) : studio.picture(format, isDark, true)),
      remark: "",
    };
  const { text, notes } = withHandle(studio.current(), (handle) => unwrap(handle.write(format)));
  return { text, remark: notes.length > 0 ? `Writing ${notes.map(({ message }) => message).join("; ")}.` : "" };
}
