// Voronoi diagrams and Delaunay triangulations beside d3-delaunay.
import assert from "node:assert/strict";
import { Delaunay } from "d3-delaunay";
import { delaunay, voronoi } from "../../dist/dcel.js";
import { duration, race, row, table, timed, times } from "./measure.mjs";
import { randomPoints } from "./workloads.mjs";

async function compare(work, theirs, ours) {
  const { peer, wasm } = await race({
    peer: () => timed(theirs),
    wasm: async () => {
      const { seconds, result } = await timed(ours);
      result.dispose();
      return { seconds };
    },
  });
  row(work, duration(peer.seconds), times(peer.seconds / wasm.seconds));
}

const sites = randomPoints(100_000, 1);
const box = [0, 0, 1, 1];
const cells = () => [...new Delaunay(sites).voronoi(box).cellPolygons()];

const diagram = await voronoi(sites, { box });
for (const ring of cells()) {
  const twice = ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - ring[i][1] * x, 0);
  assert(Math.abs(Math.abs(twice) / 2 - diagram.area(diagram.cell(ring.index))) < 1e-12, "the areas differ");
}
table("work", "d3-delaunay", "wasm");
await compare("Voronoi cells in a box", cells, () => voronoi(sites, { box }));
await compare(
  "unbounded diagram; d3 finds only the vertices and rays",
  () => new Delaunay(sites).voronoi(box),
  () => voronoi(sites),
);
await compare(
  "Delaunay triangulation",
  () => new Delaunay(sites),
  () => delaunay(sites),
);
