// The methods of point location, natively, beside CGAL's trapezoidal map; and how their searches grow.
import assert from "node:assert/strict";
import { cgal, duration, native, race, row, table, times } from "./measure.mjs";
import { delaunayGraph, randomPoints } from "./workloads.mjs";

const METHODS = ["trapezoid", "kirkpatrick", "auto"];
const [graph, queries] = [delaunayGraph(1e5), randomPoints(100_000, 2)];
const { peer, ...ours } = await race({
  peer: cgal("trapezoid", graph, queries),
  ...Object.fromEntries(METHODS.map((method) => [method, native(method, graph, queries)])),
});
table("method", "building", "a query");
row("CGAL", duration(peer.preparing), duration(peer.seconds / 100_000));
for (const [method, side] of Object.entries(ours)) {
  assert.deepEqual(side.answers, peer.answers, method);
  row(`\`${method}\``, times(peer.preparing / side.preparing), times(peer.seconds / side.seconds));
}

table("edges", "trapezoid: tests", "nodes an edge", "Kirkpatrick: tests", "triangles and links an edge");
for (const size of [1e3, 1e4, 1e5, 1e6]) {
  const { answers } = native("count", delaunayGraph(size), queries.subarray(0, 20_000))();
  row(size.toLocaleString("en"), ...answers.map((count) => count.toFixed(1)));
}
