import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load, polyhedron, voronoi } from "../../dist/dcel.js";

const SQUARE = "[[[0,0],[4,0],[4,4],[0,4]], [[0,1],[1,2],[2,3],[3,0]]]";

test("each edit is one step, which undo takes back and redo repeats", async () => {
  const g = await load(SQUARE);
  const edits = [
    () => assert.equal(g.splitFace(2, 0), 8),
    () => g.flipEdge(8),
    () => assert.deepEqual(g.point(g.splitEdge(0, 0.25)), [1, 0]),
    () => assert.deepEqual(g.point(g.splitEdge(2, [9, 3])), [4, 3]),
    () => g.moveVertex(4, [1, -1]),
    () => assert.equal(g.target(g.mergeEdges(4)), 1),
    () => assert.equal(g.addVertexAt(6, [1, 1]), 6),
    () => assert.equal(g.enclosingFace(g.addIsolatedVertex([9, 9])), 0),
    () => assert.equal(g.face(g.connect(2, 7)), 0),
    () => assert.equal(g.insertSegment([-1, 2], [5, 2]).length, 4),
    () => assert.equal(g.insertLine([3, 0], [0, 1]).length, 5),
    () => assert.equal(g.target(g.insertRay([0, 0], [-1, 0])[0]), g.infiniteVertex()),
    () => g.rename("halfedge", 1, "base"),
    () => g.removeVertex(3),
    () => g.joinFace(2),
  ];
  const states = [g.toJSON()];
  for (const edit of edits) {
    edit();
    assert.deepEqual(g.check(), []);
    states.push(g.toJSON());
  }
  for (const state of states.toReversed().slice(1)) assert.deepEqual([g.undo(), g.toJSON()], [true, state]);
  assert.equal(g.undo(), false);
  for (const state of states.slice(1)) assert.deepEqual([g.redo(), g.toJSON()], [true, state]);

  const copy = await load(g.toJSON());
  const records = (s) => s.halfedges().map((h) => [h, s.origin(h), s.next(h), s.face(h), s.name("halfedge", h)]);
  assert.deepEqual(records(copy), records(g));
});

test("a refused edit says why, and leaves the graph and the redo steps alone", async () => {
  const g = await load(SQUARE);
  g.splitEdge(0);
  g.undo();
  const before = g.toJSON();
  assert.throws(() => g.splitFace(1, 2), { name: "DcelError", code: "refused", message: /through f1, not through f0/ });
  assert.throws(() => g.splitEdge(0, 1.5), { code: "refused" });
  assert.throws(() => g.addVertexAt(0, [1]), { code: "invalid" });
  assert.throws(() => g.moveVertex(0, [Number.NaN, 0]), { code: "limit" });
  assert.throws(() => g.connect(0, 9), { code: "unknown-id" });
  assert.deepEqual([g.toJSON(), g.redo()], [before, true]);
});

test("an edited diagram has no sites, and an edited solid no positions, until the edit is undone", async () => {
  const cells = await voronoi(JSON.parse("[[0,0],[2,0]]"));
  cells.rename("face", cells.cell(0), "West");
  assert.equal(cells.sites().length, 2);
  cells.joinFace(0);
  assert.deepEqual([cells.sites(), cells.site(cells.faces()[0])], [[], null]);
  cells.undo();
  assert.equal(cells.name("face", cells.cell(0)), "West");

  const cube = await polyhedron("cube");
  assert.equal(cube.position(cube.splitEdge(0)), null);
  cube.undo();
  assert.deepEqual(cube.position(0), [1, 1, 1]);
});

test("the frozen sample of an edited graph opens with its ids", async () => {
  const text = readFileSync("tests/samples/format-1-edited.dcel.json", "utf8");
  const g = await load(text);
  assert.deepEqual([g.toJSON(), g.check()], [JSON.parse(text), []]);
  assert.deepEqual([g.vertices(), g.infiniteVertex(), g.name("vertex", 5)], [[1, 2, 3, 4, 5], 4, "tip"]);
});
