import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { delaunay, load, polyhedron, voronoi } from "../../dist/dcel.js";

const SITES = JSON.parse("[[1,1], [3,1], [3,3], [1,3], [1,1]]");

test("rays and lines end at a vertex that has no point", async () => {
  const g = await load({ vertices: [[0, 0]], rays: [[0, 0, 2]], lines: [[5, -1, 1, 0]] });
  const infinite = g.infiniteVertex();
  assert.deepEqual([infinite, g.point(infinite), g.vertices(), g.stats().vertices], [1, null, [0, 1], 1]);
  assert.deepEqual(g.boundary(g.face(0)), [0, 2, 1]);
  assert.deepEqual(g.line(0), { point: [0, 0], direction: [0, 2] });
  assert.deepEqual(g.line(3), { point: [5, -1], direction: [-1, 0] });
  assert.deepEqual([g.area(0), g.triangles(0).length], [Infinity, 0]);
  assert.equal((await load([[], []])).infiniteVertex(), null);
});

test("each Voronoi cell knows its site, after saving too", async () => {
  const g = await load((await voronoi(SITES, { box: [0, 0, 5, 4] })).toJSON());
  assert.deepEqual(g.sites(), SITES);
  assert.deepEqual(
    SITES.map((_, site) => g.area(g.cell(site))),
    [4, 6, 6, 4, 4],
  );
  assert.deepEqual(
    SITES.map((_, site) => g.site(g.cell(site))),
    [0, 1, 2, 3, 0],
  );
  assert.equal(g.site(0), null);
  assert.throws(() => g.cell(5), { code: "unknown-id" });
  assert.deepEqual((await voronoi(Float64Array.from(SITES.flat()))).toJSON(), (await load({ sites: SITES })).toJSON());
});

test("the Delaunay triangulation has the sites as vertices", async () => {
  const g = await delaunay(SITES);
  assert.deepEqual(
    g.vertices().map((v) => g.point(v)),
    SITES.slice(0, 4),
  );
  assert.deepEqual([g.stats().edges, g.check()], [5, []]);
});

test("a polyhedron is a plane graph whose vertices are in space too", async () => {
  const cube = await polyhedron("cube");
  assert.deepEqual(cube.stats(), { vertices: 8, edges: 12, faces: 6, unboundedFaces: 1, components: 1 });
  const solid = JSON.parse(
    `{"vertices": [[0,0,0],[2,0,0],[2,2,0],[0,2,0],[1,1,3]], "faces": [[0,1,2,3],[0,1,4],[1,2,4],[2,3,4],[3,0,4]]}`,
  );
  const pyramid = await load((await polyhedron(solid)).toJSON());
  assert.deepEqual(
    pyramid.vertices().map((v) => pyramid.position(v)),
    solid.vertices,
  );
  assert.deepEqual(pyramid.point(4), [0, 0]);
});

test("bad sites, boxes and solids are refused with the place", async () => {
  for (const [attempt, code, message] of [
    [() => voronoi([[0, 0], [1]]), "invalid", /Site 1 is not a pair/],
    [() => voronoi([[0, Number.NaN]]), "limit", /Site 0 is at/],
    [() => voronoi("here"), "invalid", /list of sites/],
    [() => voronoi(SITES, { box: [0, 0, 1] }), "invalid", /four numbers/],
    [() => voronoi(SITES, { box: [0, 0, 0, 1] }), "invalid", /no area/],
    [() => delaunay([[Infinity, 0]]), "limit", /Site 0/],
    [() => polyhedron("sphere"), "invalid", /no solid called "sphere"/],
    [() => polyhedron(null), "not-convex", /at least 4 vertices/],
  ]) {
    await assert.rejects(attempt, { name: "DcelError", code, message });
  }
});

for (const name of ["unbounded", "voronoi", "solid"]) {
  test(`the frozen ${name} sample of format 1 opens whole`, async () => {
    const text = readFileSync(`tests/samples/format-1-${name}.dcel.json`, "utf8");
    const g = await load(text);
    assert.deepEqual([g.toJSON(), g.check()], [JSON.parse(text), []]);
  });
}
