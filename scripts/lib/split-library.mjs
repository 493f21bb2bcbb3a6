// Splits the library's wasm by its call graph. Only an asynchronous function can wait for the rest, so the first part
// has all that a method of a subdivision can reach.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { WasmBinary } from "./wasm-binary.mjs";
import { splitInTwo } from "./wasm-split.mjs";

const WHOLE = "build/wasm/web/dcel_module";

/** The rest is what can be reached only through functions with these words in their signatures. */
const DOORS = [
  // Other formats.
  "::readAnyText(",
  "::parseLiteral(",
  "::readJsonTables(",
  "dcel::readGeoJson(",
  "dcel::readTopoJson(",
  "dcel::reviewTables(",
  "dcel::assemble(dcel::PolygonMesh",
  "dcel::assemble(dcel::AbstractGraph",
  "dcel::branchVertices(",
  // Other ways to make a graph.
  "dcel::assemble(dcel::Sites",
  "dcel::assemble(dcel::Solid",
  "dcel::admit(dcel::Solid",
  "dcel::platonicSolid(",
  "dcel::delaunayGraph(",
  "dcel::voronoiOfVertices(",
  "dcel::overlaid(",
  "dcel::runCommands(",
  "dcel::model::",
  // Has work only after `reviewTables`.
  "dcel::writeReview(",
  // Called through pointers, from behind the doors above.
  "::Arguments",
  "::ObjReader",
  "::PolyReader",
  "::TopoJsonReader",
  "::OverlapCheck",
  "::layOutFrom(emscripten::val const&)::",
];

/** The bindings that may come to a door. */
const OPENERS = /^dcel::bindings::.*::(load\w+|voronoi\w*|delaunay|overlay|platonic|example|runText|review)\(/;

function namesOf({ importCount }) {
  const lines = readFileSync(`${WHOLE}.js.symbols`, "utf8").split("\n").slice(importCount);
  const unescaped = (line) => line.replace(/\\(\w\w)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return lines.map((line) => unescaped(line).replace(/^\d+:/, ""));
}

export function splitLibrary() {
  const binary = new WasmBinary(readFileSync(`${WHOLE}.wasm`));
  const names = namesOf(binary);
  const isDoor = (index) => DOORS.some((door) => names[index].includes(door));
  const reach = (starts, mayEnter) => {
    const reached = new Set(starts);
    for (const index of reached)
      for (const callee of binary.functions[index].calls) if (mayEnter(callee)) reached.add(callee);
    return [...reached];
  };

  const entries = binary.entries.filter((index) => !isDoor(index));
  const methods = entries.filter((index) => !OPENERS.test(names[index]));
  const kept = new Set([...reach(methods, () => true), ...reach(entries, (index) => !isDoor(index))]);
  mkdirSync("build/split", { recursive: true });
  writeFileSync("build/split/kept", [...kept].join("\n"));
  splitInTwo(`${WHOLE}.wasm`, "dcel", "--keep-funcs=@build/split/kept");
}
