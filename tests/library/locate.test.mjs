import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../dist/dcel.js";
import { dcel, linesWithin, seeded } from "./support.mjs";

const SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";

test("bad points and options are refused", async () => {
  const g = await load(SQUARE);
  for (const ask of [
    () => g.locate("1", 2),
    () => g.locate(1, 1, { method: "slab" }),
    () => g.locate(1, 1, { seed: 0.5 }),
    () => g.locate(1, 1, { method: "kirkpatrick", degree: 2 }),
    () => g.locateMany(Float64Array.of(1, 2, 3)),
  ])
    assert.throws(ask, { code: "invalid" });
  assert.throws(() => g.locate(Number.NaN, 0), { code: "limit" });
  assert.throws(() => g.locateMany(Float64Array.of(1, 1, 2, Infinity)), /Point 1 is at/);
});

test("locateMany agrees with each method on the counties", async () => {
  const g = await load(readFileSync("node_modules/us-atlas/counties-albers-10m.json"));
  const below = seeded(7);
  const xy = Float64Array.from({ length: 600 }, (_, i) => below(i % 2 ? 600_000 : 950_000) / 1000);
  const faces = [...g.locateMany(xy)];
  assert(new Set(faces).size > 100);
  for (const method of ["scan", "trapezoid", "kirkpatrick"])
    assert.deepEqual(
      faces.map((_, i) => g.locate(xy[2 * i], xy[2 * i + 1], { method }).id),
      faces,
      method,
    );
});

test("the command locates typed points and a table of them", () => {
  assert.equal(
    dcel(["locate", "--at=-1,0;4,1;4,4", "--method", "kirkpatrick"], SQUARE).stdout,
    "-1,0: face f0\n4,1: edge h2\n4,4: vertex v2\n",
  );
  const { stdout } = dcel(["locate", "example=states", "--points", "-", "--json"], "x;y\n450,5;300\n");
  assert.deepEqual(
    JSON.parse(stdout).map(({ x, name }) => [x, name]),
    [[450.5, "Kansas"]],
  );
  assert.deepEqual([dcel(["locate"], SQUARE).status, dcel(["locate", "--at", "1"], SQUARE).status], [2, 2]);
});

/** Locates, triangulates a polygon of 100,000 corners, and prints the outcome, the faces and whether all is sound. */
const TRIANGULATE = `
  import { load } from "./dist/dcel.js";
  const count = 100_000;
  const g = await load({
    vertices: Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 === 0 ? i / 2 : ((i - 1) / 2) ** 2)),
    edges: Uint32Array.from({ length: 2 * count }, (_, i) => ((i + 1) >> 1) % count),
  });
  g.locate(5, 1e4);
  try {
    console.log(g.triangulate());
  } catch (error) {
    console.log(error.code);
  }
  console.log(g.stats().faces);
  console.log(g.area(g.locate(5, 1e4).id) < Infinity && g.check().length === 0);`;

test("following a large edit takes the locator little memory", () => {
  assert.deepEqual(linesWithin(100, TRIANGULATE), ["99997", "99999", "true"]);
});

test("an edit that runs out of memory halfway leaves the graph as it was", () => {
  for (const megabytes of [32, 38, 44]) assert.deepEqual(linesWithin(megabytes, TRIANGULATE), ["memory", "2", "true"]);
});
