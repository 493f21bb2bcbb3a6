import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import * as whole from "../../dist/dcel.js";
import { scratchFolder } from "./support.mjs";

const FIRST = ["dcel.js", "dcel.wasm"];
const SQUARE = "[[[0,0],[4,0],[4,4],[0,4]],[[0,1],[1,2],[2,3],[3,0]]]";

/** A library of its own, with no rest beside it until `addRest`. */
async function firstPart() {
  const folder = scratchFolder();
  const copy = (file) => cpSync(join("dist", file), join(folder, file));
  [...FIRST, "package.json", "planarity.wasm"].forEach(copy);
  return { ...(await import(join(folder, "dcel.js"))), addRest: () => copy("dcel.rest.wasm") };
}

test("dcel.js and dcel.wasm are at most 200 KB gzipped", () => {
  const bytes = FIRST.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
  assert(bytes <= 200_000, `${bytes} bytes`);
});

test("documents, arrays, links and every method work without the rest", async () => {
  await whole.polyhedron("cube");
  const light = await firstPart();
  const calls = {
    insertRay: [
      [4, 4],
      [1, 1],
    ],
    insertLine: [
      [0, -1],
      [1, 0],
    ],
    insertSegment: [
      [-1, 1],
      [5, 1.5],
    ],
    rename: ["vertex", 0, "é\u0001"],
    name: ["vertex", 0],
    attributes: ["face", 1],
    connect: [0, 2],
    splitFace: [0, 3],
    addVertexAt: [0, [2, 2]],
    moveVertex: [0, [1, 1]],
    addIsolatedVertex: [[9, 9]],
    locate: [1, 2, { method: "kirkpatrick" }],
    locateMany: [Float64Array.of(1, 2)],
    above: [1, 2],
    region: ["union"],
    write: ["geojson"],
  };
  const outcomeOf = async (library, method) => {
    const g = await library.load(SQUARE);
    try {
      return [g[method](...(calls[method] ?? [1])), g.toJSON()];
    } catch (error) {
      return [error.code, error.message];
    }
  };
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(await light.load(SQUARE)));
  const methods = Object.keys(members).filter((name) => members[name].value && name !== "constructor");
  assert(methods.length > 50);
  for (const method of methods)
    assert.deepEqual(await outcomeOf(light, method), await outcomeOf(whole, method), method);

  const crossing = { vertices: Float64Array.of(0, 0, 2, 2, 0, 2, 2, 0), edges: Uint32Array.of(0, 1, 2, 3) };
  assert.equal((await light.load(crossing)).stats().vertices, 5);
  const diagram = await whole.voronoi([
    [0, 0],
    [2, 0],
    [1, 3],
  ]);
  assert.deepEqual((await light.fromLink(await whole.toLink(diagram))).toJSON(), diagram.toJSON());
  assert.equal((await light.fromLink("points=0,0;4,0;2,3&edges=0-1,1-2,2-0")).stats().faces, 2);
});

test("all else says that it needs the rest, and fetches it once it is there", async () => {
  const sites = [
    [0, 0],
    [2, 0],
    [1, 3],
  ];
  const [cube, k5] = [(await whole.polyhedron("cube")).toJSON(), (await whole.fromLink("example=k5")).toJSON()];
  const actions = [
    ({ load }) => load("LINESTRING (0 0, 1 1)"),
    ({ load }) => load("a-b"),
    ({ load }) => load("([(0, 0), (1, 1)], [(0, 1),])"),
    ({ load }) => load({ type: "LineString", coordinates: sites }),
    ({ load }) => load({ vertices: sites, faces: [[0, 1, 2]] }),
    ({ load }) => load(cube),
    ({ load }) => load(k5),
    ({ voronoi }) => voronoi(sites),
    ({ delaunay }) => delaunay(sites),
    ({ polyhedron }) => polyhedron("cube"),
    ({ overlay }) => overlay(SQUARE, SQUARE),
    ({ fromLink }) => fromLink("example=k4"),
    ({ fromLink }) => fromLink("points=0,0;4,0&edges=0-1&do=splitEdge:h0"),
  ];
  for (const action of actions) {
    const light = await firstPart();
    const earlier = await light.load(SQUARE);
    await assert.rejects(action(light), { code: "network", message: /needs .*dcel\.rest\.wasm/ }, String(action));
    light.addRest();
    const expected = (await action(whole)).toJSON();
    for (const g of await Promise.all([action(light), action(light)])) assert.deepEqual(g.toJSON(), expected);
    assert.equal(earlier.area(1), 16);
  }
});
