// Building, locating and triangulating beside the fastest peer of each, from the same coordinates in memory.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import earcut, { flatten } from "earcut";
import planarDual from "planar-dual";
import whichPolygon from "which-polygon";
import { load } from "../../dist/dcel.js";
import { cgal, duration, native, RUNS, race, row, table, timed, times, wasmMemory } from "./measure.mjs";
import * as make from "./workloads.mjs";

const QUERIES = 200_000;
/** As in task.hpp. Smaller faces are slivers of rounding, which noding closes and CGAL keeps. */
const SLIVER = 1e-13;

const pairsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);

function report(work, peerName, { peer, wasm, native }, count = 1) {
  const ratio = (side) => times(peer.seconds / side.seconds);
  row(work, `${peerName}: ${duration(peer.seconds / count)}`, ratio(wasm), ratio(native));
}

/** A side that times `action` on a newly built graph. `answer` sees the result after the clock has stopped. */
const onBuilt = (graph, action, answer, prepare) => async () => {
  const g = await load(graph);
  prepare?.(g);
  const { seconds, result } = await timed(() => action(g));
  const answers = answer(g, result);
  g.dispose();
  return { seconds, answers };
};

const building = (graph) => async () => {
  const { seconds, result: g } = await timed(() => load(graph));
  const answers = [[...g.faces()].filter((f) => g.area(f) > SLIVER).length];
  g.dispose();
  return { seconds, answers };
};

async function compareBuilding(work, peerName, graph, peer) {
  const outcome = await race({ peer, wasm: building(graph), native: native("build", graph) });
  for (const side of [outcome.wasm, outcome.native]) assert.deepEqual(side.answers, outcome.peer.answers, work);
  report(work, peerName, outcome);
  return outcome;
}

function withPlanarDual(graph) {
  const [cells, positions] = [pairsOf(graph.edges), pairsOf(graph.vertices)];
  return async () => {
    const { seconds, result } = await timed(() => planarDual(cells, positions));
    return { seconds, answers: [result.length] };
  };
}

const locating = (graph, queries, describe) =>
  onBuilt(
    graph,
    (g) => g.locateMany(queries),
    (g, faces) => Array.from(faces, (f) => describe(g, f)),
    (g) => g.locateMany(queries.subarray(0, 2)),
  );

async function compareWithLandmarks(graph) {
  const queries = make.randomPoints(QUERIES, 2);
  const sumOfCorners = (g, f) =>
    g.area(f) === Infinity ? 0 : [...g.boundary(f)].flatMap((h) => g.point(g.origin(h))).reduce((a, b) => a + b);
  const outcome = await race({
    peer: cgal("landmarks", graph, queries),
    wasm: locating(graph, queries, sumOfCorners),
    native: native("auto", graph, queries),
  });
  for (const side of [outcome.wasm, outcome.native]) assert.deepEqual(side.answers, outcome.peer.answers);
  report("`locateMany`, 100,000 edges", "CGAL landmarks", outcome, QUERIES);
}

async function compareWithWhichPolygon() {
  const topology = make.topologyOf(make.COUNTIES);
  const counties = make.featuresOf(topology, "counties");
  for (const county of counties.features) county.properties.id = county.id;
  const queries = make.randomPoints(QUERIES, 2, topology.bbox);
  const [points, query] = [pairsOf(queries), whichPolygon(counties)];
  const outcome = await race({
    peer: async () => {
      const { seconds, result } = await timed(() => points.map((p) => query(p)));
      return { seconds, answers: result.map((found) => found?.id) };
    },
    wasm: locating(counties, queries, (g, f) => g.attributes("face", f).id),
    native: native("auto", make.segmentsOf(topology), queries),
  });
  // Where the map's polygons overlap, either is right.
  outcome.wasm.answers.forEach((id, i) => {
    if (id !== outcome.peer.answers[i]) assert(query(points[i], true).some((found) => found.id === id));
  });
  report("`locateMany`, U.S. counties", "`which-polygon`", outcome, QUERIES);
}

function areaOf(corners, point) {
  let twice = 0;
  for (let i = 0; i < corners.length; i += 3) {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((k) => point(corners[i + k]));
    twice += Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
  }
  return twice / 2;
}

async function compareWithEarcut(topology, graph) {
  const polygons = make
    .featuresOf(topology, "countries")
    .features.flatMap(({ geometry }) => (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates))
    .map((rings) => flatten(rings));
  const peer = () => timed(() => polygons.map(({ vertices, holes }) => earcut(vertices, holes)));
  const boundedArea = (g) => [...g.faces()].reduce((sum, f) => sum + (g.area(f) < Infinity ? g.area(f) : 0), 0);
  const g = await load(graph);
  const area = boundedArea(g);
  g.dispose();
  const listed = await race({
    peer,
    wasm: onBuilt(
      graph,
      (g) => Array.from(g.faces(), (f) => g.triangles(f)),
      (g, lists) => [lists.reduce((sum, corners) => sum + areaOf(corners, (v) => g.point(v)), 0)],
    ),
    native: native("triangles", graph),
  });
  const edited = await race({
    peer,
    wasm: onBuilt(
      graph,
      (g) => g.triangulate(),
      (g) => [boundedArea(g)],
    ),
    native: native("triangulate", graph),
  });
  for (const side of [listed.wasm, listed.native, edited.wasm, edited.native])
    assert(Math.abs(side.answers[0] / area - 1) < 1e-9, "the triangles do not add up to the faces");
  report("`triangles` of every face of `countries-10m`", "`earcut`", listed);
  report("`triangulate` it, as an edit with undo", "`earcut`", edited);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}. Medians of ${RUNS} runs.`);
table("work", "peer", "wasm", "native");
const [large, small, tangle] = [make.delaunayGraph(1e6), make.delaunayGraph(1e5), make.randomSegments(1000)];
const world = make.topologyOf(make.COUNTRIES);
const borders = make.segmentsOf(world);
const million = await compareBuilding("build a Delaunay graph of 1,000,000 edges", "CGAL", large, cgal("plane", large));
await compareBuilding("the same at 100,000 edges", "CGAL", small, cgal("plane", small));
await compareBuilding("the same", "`planar-dual`", small, withPlanarDual(small));
await compareBuilding("node and build `countries-10m`", "CGAL", borders, cgal("insert", borders));
await compareBuilding("node and build 1,000 random segments", "CGAL", tangle, cgal("insert", tangle));
await compareWithLandmarks(small);
await compareWithWhichPolygon();
await compareWithEarcut(world, borders);

const { held, peak, stats } = await wasmMemory(large);
const each = (bytes) => (bytes / stats.edges).toFixed(0);
table("bytes an edge, at 1,000,000 edges", "CGAL", "wasm", "native");
row("the built structure", each(million.peer.bytes), each(held), each(million.native.bytes));
row("the most while building", "", each(peak), "");
