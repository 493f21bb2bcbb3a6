// What ten times the input costs in wasm, on shapes that defeat grids and sweeps.
import { load } from "../../dist/dcel.js";
import { race, row, table, timed, times, wasmMemory } from "./measure.mjs";
import { SHAPES } from "./workloads.mjs";

/** The mean of several loads, since one of the small graph is too short to time. */
const loading = (graph, repeats) => async () => {
  const { seconds } = await timed(async () => {
    for (let i = 0; i < repeats; i++) (await load(graph)).dispose();
  });
  return { seconds: seconds / repeats };
};

table("from 10,000 to 100,000", "time", "memory held", "most memory");
for (const [name, shape] of Object.entries(SHAPES)) {
  const graphs = [shape(1e4), shape(1e5)];
  const { small, large } = await race({ small: loading(graphs[0], 10), large: loading(graphs[1], 2) });
  const [little, much] = await Promise.all(graphs.map(wasmMemory));
  row(name, times(large.seconds / small.seconds), times(much.held / little.held), times(much.peak / little.peak));
}
