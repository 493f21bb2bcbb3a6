import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "./support.mjs";

const FILES = ["dcel.js", "dcel.wasm"];
const SITES = [
  [0, 0],
  [2, 0],
  [1, 3],
];

async function copyOfLibrary() {
  const folder = scratchFolder();
  for (const file of [...FILES, "package.json"]) cpSync(join("dist", file), join(folder, file));
  return { ...(await import(join(folder, "dcel.js"))), wasm: join(folder, "dcel.wasm") };
}

test("dcel.js and dcel.wasm are at most 200 KB gzipped", () => {
  const bytes = FILES.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
  assert(bytes <= 200_000, `${bytes} bytes`);
});

test("those two files read, construct and edit with no other beside them", async () => {
  const { load, voronoi, delaunay, polyhedron, overlay, fromLink } = await copyOfLibrary();
  const graphs = await Promise.all([
    load("LINESTRING (0 0, 1 1)"),
    load({ type: "LineString", coordinates: SITES }),
    load({ vertices: SITES, faces: [[0, 1, 2]] }),
    voronoi(SITES),
    delaunay(SITES),
    polyhedron("cube"),
    overlay("0,0,2,2", "0,2,2,0"),
    fromLink("example=k4&do=splitEdge:h0"),
  ]);
  assert.deepEqual(
    graphs.map((g) => g.stats().edges),
    [1, 2, 3, 3, 3, 12, 4, 7],
  );
});

test("a dcel.wasm that is cut short, or is another file, is named, and tried again", async () => {
  const { delaunay, wasm } = await copyOfLibrary();
  const sound = readFileSync(wasm);
  for (const bytes of [sound.subarray(0, -1000), "<!doctype html>", readFileSync("dist/planarity.wasm")]) {
    writeFileSync(wasm, bytes);
    await assert.rejects(delaunay(SITES), { code: "startup", message: /Could not start .*dcel\.wasm/ });
  }
  writeFileSync(wasm, sound);
  assert.equal((await delaunay(SITES)).stats().faces, 2);
});
