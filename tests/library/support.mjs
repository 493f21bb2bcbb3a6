import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";

/** A folder outside the checkout, which goes when the tests are over. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "dcel-"));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs the command. `input` is its standard input. */
export const dcel = (args, input = "") => spawnSync(resolve("bin/dcel.js"), args, { input, encoding: "utf8" });

/** What a module prints when wasm and the heap each have so many MB. */
export function linesWithin(megabytes, script, ...args) {
  const caps = [`--wasm-max-mem-pages=${16 * megabytes}`, `--max-old-space-size=${megabytes}`];
  const { stdout, stderr } = spawnSync(process.execPath, [...caps, "--input-type=module", "-e", script, ...args], {
    encoding: "utf8",
  });
  assert.equal(stderr, "");
  return stdout.trim().split("\n");
}

/** Whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** A table of segments, each of which crosses all the others. */
export function crossingSegments(count) {
  const below = seeded(count);
  const rows = Array.from(
    { length: count },
    (_, i) => `0,${i + below(900) / 1000},${count},${count - i - below(900) / 1000}`,
  );
  return `x1,y1,x2,y2\n${rows.join("\n")}`;
}
