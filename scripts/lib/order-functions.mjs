// Puts similar functions of a wasm module side by side, since gzip looks back only 32 KB, and near copies cost LZMA less.
import { WasmBinary } from "./wasm-binary.mjs";

/** Two functions are as similar as they share runs of so many bytes. */
const RUN = 6;
/** A run that more functions have is in reach anywhere. */
const MOST_OWNERS = 256;
/** How much of its pull a function keeps for each that is placed after it. */
const FADING = 0.92;

function runsOf(code) {
  const runs = new Set();
  for (let at = 0; at + RUN <= code.length; at++) runs.add(code.readUIntLE(at, RUN));
  return runs;
}

/** Greedy, and O(n²). */
function chained(indices, functions) {
  const runs = indices.map((index) => runsOf(functions[index].code));
  const owners = new Map();
  runs.forEach((ofOne, i) => {
    for (const run of ofOne) owners.has(run) ? owners.get(run).push(i) : owners.set(run, [i]);
  });
  const shareOfRun = runs.map(({ size }) => 1 / (size + 10));
  const pull = new Float64Array(indices.length);
  return indices.map(() => {
    let next = 0;
    for (let i = 0; i < pull.length; i++) {
      pull[i] *= FADING;
      if (pull[i] > pull[next]) next = i;
    }
    pull[next] = -Infinity;
    for (const run of runs[next]) {
      const sharers = owners.get(run);
      if (sharers.length <= MOST_OWNERS) for (const i of sharers) pull[i] += shareOfRun[i] / sharers.length;
    }
    return indices[next];
  });
}

export function orderFunctions(bytes) {
  const binary = new WasmBinary(bytes);
  const uses = binary.functions.map(() => 0);
  for (const { calls } of binary.functions) for (const callee of calls) uses[callee]++;
  const byUse = [...uses.keys()].sort((a, b) => uses[b] - uses[a]);
  // The first 128 indices take one byte in a call.
  const mostUsed = byUse.splice(0, Math.max(128 - binary.importCount, 0));
  return binary.inOrder([...mostUsed, ...chained(byUse, binary.functions)]);
}
