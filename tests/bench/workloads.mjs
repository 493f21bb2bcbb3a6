// The inputs of the benchmarks. A graph is {vertices, edges}, as `load` takes it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Delaunay } from "d3-delaunay";
import { feature } from "topojson-client";

export const COUNTRIES = "world-atlas/countries-10m.json";
export const COUNTIES = "us-atlas/counties-albers-10m.json";

/** x, y, … uniform in the box. In the unit square they are multiples of 2⁻³², so sums of a few are exact. */
export function randomPoints(count, seed, [left, bottom, right, top] = [0, 0, 1, 1]) {
  const bytes = createHash("shake128", { outputLength: 8 * count })
    .update(String(seed))
    .digest();
  return Float64Array.from({ length: 2 * count }, (_, i) => {
    const unit = bytes.readUInt32LE(4 * i) / 2 ** 32;
    return i % 2 === 0 ? left + (right - left) * unit : bottom + (top - bottom) * unit;
  });
}

/** The vertices are in random order. */
export function delaunayGraph(edgeCount) {
  const vertices = randomPoints(Math.ceil(edgeCount / 3) + 12, 1);
  const { triangles, halfedges } = new Delaunay(vertices);
  const edges = [];
  halfedges.forEach((twin, h) => {
    if (twin < h) edges.push(triangles[h], triangles[h % 3 === 2 ? h - 2 : h + 1]);
  });
  return { vertices, edges: Uint32Array.from(edges) };
}

export const randomSegments = (count) => ({
  vertices: randomPoints(2 * count, 7),
  edges: Uint32Array.from({ length: 2 * count }, (_, i) => i),
});

/** `shape(i, count)` gives the corners of a path. */
export function paths(count, shape) {
  const [vertices, edges] = [[], []];
  for (let i = 0; i < count; i++) {
    shape(i, count).forEach((corner, k) => {
      if (k > 0) edges.push(vertices.length / 2 - 1, vertices.length / 2);
      vertices.push(...corner);
    });
  }
  return { vertices: Float64Array.from(vertices), edges: Uint32Array.from(edges) };
}

export const topologyOf = (file) => JSON.parse(readFileSync(`node_modules/${file}`, "utf8"));

/** The segments of its arcs, in the map's own coordinates. */
export function segmentsOf(topology) {
  const arc = (i) => feature(topology, { type: "LineString", arcs: [i] }).geometry.coordinates;
  return paths(topology.arcs.length, arc);
}

export const featuresOf = (topology, name) => feature(topology, topology.objects[name]);

const triangle = (x, y, r) => [
  [x - 2 * r, y - r],
  [x + 2 * r, y - r],
  [x, y + 2 * r],
  [x - 2 * r, y - r],
];

function scatteredHoles(count) {
  const side = Math.ceil(Math.sqrt(count));
  const jitter = randomPoints(count, 3);
  return paths(count + 1, (i) => {
    if (i === count) return triangle(0, 0, 40 * side);
    const cell = (i * 7919) % count;
    return triangle(8 * (cell % side) + 3 * jitter[2 * i], 8 * Math.floor(cell / side) + 3 * jitter[2 * i + 1], 1);
  });
}

function clusterWithOutlier(count) {
  const { vertices, edges } = delaunayGraph(count);
  return { vertices: Float64Array.from([...vertices, 1e6, 1e6]), edges };
}

/** Each makes a graph of about so many edges or holes. */
export const SHAPES = {
  "Delaunay graph": delaunayGraph,
  "edges at one vertex": (count) =>
    paths(count, (i) => [
      [0, 0],
      [Math.cos((6 * i) / count), Math.sin((6 * i) / count)],
    ]),
  "nested holes": (count) => paths(count, (i) => triangle(0, 0, i + 1)),
  "scattered holes": scatteredHoles,
  "long parallel segments": (count) =>
    paths(count, (i) => [
      [i, 0],
      [i + 3 * count, 2 * count],
    ]),
  "dense cluster, one far outlier": clusterWithOutlier,
};
