// Clocks, medians and tables for the benchmarks.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import createCore from "../../build/wasm/web/dcel_module.cjs";

export const RUNS = Number(process.env.DCEL_BENCH_RUNS ?? 5);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** {seconds, result} */
export async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Runs the sides in turn, RUNS times. Of each it gives the last outcome, with the median of every time in it. */
export async function race(sides) {
  const outcomes = Object.fromEntries(Object.keys(sides).map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const [name, side] of Object.entries(sides)) outcomes[name].push(await side());
  }
  const summary = (runs) => {
    const middle = (key) => median(runs.map((run) => run[key]));
    return { ...runs.at(-1), seconds: middle("seconds"), preparing: middle("preparing") };
  };
  return Object.fromEntries(Object.entries(outcomes).map(([name, runs]) => [name, summary(runs)]));
}

/** A side that runs in a new process. task.hpp has the protocol. */
function program(name, task, { vertices, edges }, queries = []) {
  const parts = [[vertices.length / 2, edges.length / 2, queries.length / 2], vertices, edges, queries];
  const input = Buffer.concat(parts.map((part) => new Uint8Array(Float64Array.from(part).buffer)));
  return () => JSON.parse(execFileSync(`build/release/tests/${name}`, [task], { input, maxBuffer: 2 ** 28 }));
}
export const cgal = (...work) => program("dcel_cgal_bench", ...work);
export const native = (...work) => program("dcel_bench", ...work);

/** The bytes that a new wasm module holds after loading the graph, and the most that it needed on the way. */
export async function wasmMemory({ vertices, edges }) {
  const core = await createCore({ wasmBinary: readFileSync("build/wasm/web/dcel_module.wasm") });
  const before = core.heap();
  const options = { name: "", strict: false, citesLines: true, storesTarget: null, hasFaceOnRight: null };
  const handle = core.loadArrays(vertices, edges, options).value;
  const after = core.heap();
  return { held: after.inUse - before.inUse, peak: after.extent - before.inUse, stats: handle.stats().value };
}

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
}

export const times = (ratio) => `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;
export const duration = (seconds) => (seconds < 1e-3 ? `${(seconds * 1e6).toFixed(2)} µs` : `${seconds.toFixed(2)} s`);
