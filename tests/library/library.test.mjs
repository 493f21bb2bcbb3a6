import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { DcelError, load } from "../../dist/dcel.js";

const TRIANGLE = "[[[0,0],[4,0],[2,3]],[[0,1],[1,2],[2,0]]]";
const [vertices, edges] = JSON.parse(TRIANGLE);

const refusal = (code, pattern) => (error) => {
  assert(error instanceof DcelError, String(error));
  assert.equal(error.code, code);
  assert.match(error.message, pattern);
  return true;
};

test("every kind of input gives the same graph", async () => {
  const expected = (await load(TRIANGLE)).toJSON();
  const padded = Buffer.from(`xx${TRIANGLE}xx`).subarray(2, -2);
  for (const input of [
    padded,
    new TextEncoder().encode(TRIANGLE).buffer,
    [vertices, edges],
    { dcel: 1, vertices, edges },
    { vertices: new Float64Array(vertices.flat()), edges: new Uint32Array(edges.flat()) },
    { vertices: new Float32Array(vertices.flat()), edges: new Int32Array(edges.flat()) },
    await load(TRIANGLE),
  ]) {
    assert.deepEqual((await load(input)).toJSON(), expected);
  }
});

test("records and ranges", async () => {
  const g = await load([[...vertices, [2, 1]], edges]);
  assert.deepEqual(g.stats(), { vertices: 4, edges: 3, faces: 2, unboundedFaces: 1, components: 2 });
  assert.deepEqual([g.origin(0), g.target(0), g.twin(0), g.next(0), g.prev(0), g.face(0)], [0, 1, 1, 2, 4, 1]);
  assert.deepEqual([g.boundary(1), g.boundary(0), g.holes(0), g.cycle(1)], [[0, 2, 4], [], [1], [1, 5, 3]]);
  assert.deepEqual([g.outgoing(0), g.halfedge(3), g.enclosingFace(3), g.isolatedVertices(1)], [[0, 5], null, 1, [3]]);
  assert.deepEqual([g.point(2), g.area(1), g.area(0)], [[2, 3], 6, Infinity]);
  assert.deepEqual([g.triangles(1).length, g.triangles(0).length], [9, 0]);
  assert.deepEqual([g.check(), g.notes], [[], []]);
});

test("an unknown id is a DcelError, and so is use after dispose", async () => {
  const g = await load(TRIANGLE);
  for (const method of ["point", "origin", "target", "twin", "next", "prev", "face", "area", "outgoing", "holes"]) {
    for (const id of [6, -1, 0.5, 2 ** 32, 2 ** 32 - 1, Number.NaN, "1", null, undefined, 1n]) {
      assert.throws(() => g[method](id), refusal("unknown-id", /There is no/));
    }
  }
  assert.throws(() => g.name("edge", 0), refusal("invalid", /kind/));
  g.dispose();
  g.dispose();
  assert.throws(() => g.next(0), refusal("disposed", /disposed/));
});

test("bad input is refused with the place and the cause", async () => {
  const circular = {};
  circular.self = circular;
  const typed = (xy, ends) => ({ vertices: new Float64Array(xy), edges: new Uint32Array(ends) });
  for (const [input, code, pattern] of [
    ["[[[0,0],\n[1,", "syntax", /^g\.json, line 2, column 4/],
    [{ vertices: [[0, Number.NaN]], edges: [] }, "invalid", /^g\.json, in vertices\[0\]\[1\]: .*NaN/],
    [typed([0, Infinity], []), "limit", /Vertex 0 is at \(0, Infinity\)/],
    [typed([0, 0], [0, 7]), "invalid", /vertex 7/],
    [typed([0, 0, 1], []), "invalid", /pairs/],
    [new Uint8Array([0x89, 0x50, 0xff, 0]), "syntax", /line 1, column 1/],
    [new Uint8Array(257 * 2 ** 20), "limit", /256 MB/],
    [circular, "invalid", /JSON/],
    [undefined, "invalid", /undefined/],
  ]) {
    await assert.rejects(load(input, { name: "g.json" }), refusal(code, pattern));
  }
});

test("a strict load names the two edges that a plain load splits", async () => {
  const crossing = "[[[0,0],[2,2],[2,0],[0,2]],[[0,1],[2,3]]]";
  await assert.rejects(
    load(crossing, { strict: true }),
    refusal("not-plane", /Edge 0 .* crosses edge 1 .* at \(1, 1\)/),
  );
  assert.deepEqual((await load(crossing)).notes, [{ code: "crossings", count: 1, message: "split 1 crossing" }]);
});

test("segments that would split into too many edges are refused, and the library lives on", async () => {
  const count = 20_000;
  const ends = (i) => (i % 2 ? [i, 0, i, count] : [0, i + 0.5, count, i + 0.5]);
  const xy = Float64Array.from(Array.from({ length: count }, (_, i) => ends(i)).flat());
  const input = { vertices: xy, edges: Uint32Array.from({ length: 2 * count }, (_, i) => i) };
  await assert.rejects(load(input), refusal("limit", /5,000,000 edges/));
  assert.equal((await load(TRIANGLE)).area(1), 6);
});

test("the frozen sample of format 1 opens whole", async () => {
  const g = await load(readFileSync("tests/samples/format-1.dcel.json"));
  assert.deepEqual(g.stats(), { vertices: 9, edges: 8, faces: 3, unboundedFaces: 1, components: 3 });
  assert.deepEqual([g.point(7), g.point(8)].flat(), [0.1 + 0.2, 0.1, 1, 1e-20]);
  assert.deepEqual([g.face(0), g.face(6), g.area(2)], [1, 2, 59.5]);
  assert.deepEqual([g.name("face", 2), g.name("vertex", 7), g.name("halfedge", 15)], ["Łąka", "gate", "gate"]);
  assert.deepEqual(g.attributes("face", 2), { crop: "hay", years: [2025, 2026] });
  assert.equal(g.toJSON().yDown, true);
});

test("the counties map has 3,306 bounded faces, named after their counties", async () => {
  const text = readFileSync("node_modules/us-atlas/counties-albers-10m.json", "utf8");
  const g = await load(text);
  assert.deepEqual([g.stats().edges, g.stats().faces, g.check()], [28_377, 3307, []]);
  const named = new Set(g.faces().map((f) => `${g.attributes("face", f).id} ${g.name("face", f)}`));
  const counties = JSON.parse(text).objects.counties.geometries;
  const missing = counties.filter((county) => !named.has(`${county.id} ${county.properties.name}`));
  // The file's rings for these three cities enclose nothing.
  assert.deepEqual(
    missing.map((county) => county.properties.name),
    ["Falls Church", "Lexington", "Manassas Park"],
  );
  assert.deepEqual((await load(g.toJSON())).toJSON(), g.toJSON());
});

test("the world map is noded, and its triangles cover its faces", async () => {
  const g = await load(readFileSync("node_modules/world-atlas/countries-110m.json"));
  assert.deepEqual([g.stats().edges, g.stats().faces, g.check()], [7964, 428, []]);
  for (const f of g.faces().slice(1)) {
    const p = [...g.triangles(f)].map((v) => g.point(v));
    let twice = 0;
    for (let i = 0; i < p.length; i += 3) {
      twice += (p[i + 1][0] - p[i][0]) * (p[i + 2][1] - p[i][1]) - (p[i + 1][1] - p[i][1]) * (p[i + 2][0] - p[i][0]);
    }
    assert(Math.abs(twice / 2 - g.area(f)) < 1e-9, `face ${f}`);
  }
});

test("the shipped declarations stand on their own", () => {
  const options = ["--ignoreConfig", "--noEmit", "--strict", "--lib", "es2022", "--types", ""];
  execFileSync("node_modules/.bin/tsc", [...options, "dist/dcel.d.ts"]);
  assert.match(readFileSync("dist/dcel.d.ts", "utf8"), /export declare function load\(/);
});

test("load reads an object when it is called, so the caller can go on changing it", async () => {
  const growing = { vertices, edges: [] };
  const loading = edges.map((edge) => {
    growing.edges.push(edge);
    return load(growing);
  });
  assert.deepEqual(
    (await Promise.all(loading)).map((g) => g.stats().edges),
    [1, 2, 3],
  );
});
