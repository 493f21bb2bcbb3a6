// Builds each workload with CGAL, the native core and the wasm core, from the same coordinates in memory.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { Delaunay } from "d3-delaunay";
import { delaunay, load, voronoi } from "../../dist/dcel.js";

const RUNS = 5;

/** The segments of a topology's arcs, in its whole-numbered coordinates, where CGAL's exact answer is the right one. */
function segmentsOf(file) {
  const [vertices, edges] = [[], []];
  for (const arc of JSON.parse(readFileSync(`node_modules/${file}`, "utf8")).arcs) {
    let [x, y] = [0, 0];
    arc.forEach(([dx, dy], i) => {
      if (i > 0) edges.push(vertices.length / 2 - 1, vertices.length / 2);
      [x, y] = [x + dx, y + dy];
      vertices.push(x, y);
    });
  }
  return { vertices: Float64Array.from(vertices), edges: Uint32Array.from(edges) };
}

/** `shape(i)` gives the corners of a path. */
function paths(count, shape) {
  const [vertices, edges] = [[], []];
  for (let i = 0; i < count; i++) {
    shape(i, count).forEach((corner, k) => {
      if (k > 0) edges.push(vertices.length / 2 - 1, vertices.length / 2);
      vertices.push(...corner);
    });
  }
  return { vertices: Float64Array.from(vertices), edges: Uint32Array.from(edges) };
}

const triangle = (x, y, r) => [
  [x - 2 * r, y - r],
  [x + 2 * r, y - r],
  [x, y + 2 * r],
  [x - 2 * r, y - r],
];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timeWasm(input) {
  const start = performance.now();
  const g = await load(input);
  const seconds = (performance.now() - start) / 1000;
  const { faces } = g.stats();
  g.dispose();
  return { seconds, faces };
}

async function medianWasm(input) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push((await timeWasm(input)).seconds);
  return median(runs);
}

async function compare(name, graph) {
  const input = Float64Array.from([
    graph.vertices.length / 2,
    graph.edges.length / 2,
    ...graph.vertices,
    ...graph.edges,
  ]);
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const peers = JSON.parse(execFileSync("build/release/tests/dcel_bench", { input }));
    const wasm = await timeWasm(graph);
    assert.deepEqual([peers.native.faces, wasm.faces], [peers.cgal.faces, peers.cgal.faces], "the face counts differ");
    runs.push({ ...peers, wasm });
  }
  const [cgal, native, wasm] = ["cgal", "native", "wasm"].map((side) => median(runs.map((run) => run[side].seconds)));
  const ratio = (seconds) => `${(cgal / seconds).toFixed(1)}×`;
  console.log(
    `| ${name} | ${cgal.toFixed(2)} s | ${ratio(wasm)} | ${ratio(native)} | ${ratio(runs[0].wasm.seconds)} |`,
  );
}

async function secondsFor(action) {
  const start = performance.now();
  const result = await action();
  const seconds = (performance.now() - start) / 1000;
  result.dispose?.();
  return seconds;
}

async function compareWithD3(name, peer, ours) {
  const [theirTimes, ourTimes] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    theirTimes.push(await secondsFor(peer));
    ourTimes.push(await secondsFor(ours));
  }
  const seconds = median(theirTimes);
  console.log(`| ${name} | ${seconds.toFixed(2)} s | ${(seconds / median(ourTimes)).toFixed(2)}× |`);
}

async function compareDiagrams() {
  let state = 1;
  const sites = Float64Array.from({ length: 200_000 }, () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  });
  const box = [0, 0, 1, 1];
  const cells = () => [...new Delaunay(sites).voronoi(box).cellPolygons()];

  const diagram = await voronoi(sites, { box });
  for (const ring of cells()) {
    const twice = ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - ring[i][1] * x, 0);
    assert(Math.abs(Math.abs(twice) / 2 - diagram.area(diagram.cell(ring.index))) < 1e-12, "the areas differ");
  }
  console.log("\n| work | d3-delaunay | wasm |\n| --- | --- | --- |");
  await compareWithD3("Voronoi cells in a box", cells, () => voronoi(sites, { box }));
  await compareWithD3(
    "unbounded diagram; d3 finds only the vertices and rays",
    () => new Delaunay(sites).voronoi(box),
    () => voronoi(sites),
  );
  await compareWithD3(
    "Delaunay triangulation",
    () => new Delaunay(sites),
    () => delaunay(sites),
  );
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}. Medians of ${RUNS} runs.\n`);
console.log("| work | CGAL | wasm | native | wasm, first run |\n| --- | --- | --- | --- | --- |");
await compare("U.S. counties", segmentsOf("us-atlas/counties-albers-10m.json"));
await compare("world countries, 1:10m", segmentsOf("world-atlas/countries-10m.json"));

await compareDiagrams();

console.log("\n| shape | time for 100,000 over time for 10,000 |\n| --- | --- |");
for (const [name, shape] of Object.entries({
  "nested triangles": (i) => triangle(0, 0, i + 1),
  "separate triangles": (i, n) => triangle((i * 7919) % n, 4 * i, 1),
  "edges at one vertex": (i, n) => [
    [0, 0],
    [Math.cos((6 * i) / n), Math.sin((6 * i) / n)],
  ],
  "long parallel segments": (i, n) => [
    [i, 0],
    [i + 3 * n, 2 * n],
  ],
})) {
  const [small, large] = [await medianWasm(paths(1e4, shape)), await medianWasm(paths(1e5, shape))];
  console.log(`| ${name} | ${(large / small).toFixed(0)} |`);
}
