// Splits the page's wasm into the functions that a rehearsal of the first frame calls, and the rest.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { bundle } from "./bundle.mjs";
import { splitInTwo, wasmSplit } from "./wasm-split.mjs";

const WHOLE = "build/wasm/web/explorer_module.wasm";

// In a process of its own, since it pretends to be a browser.
const REHEARSE = `
  import { readFileSync } from "node:fs";
  import { rehearse } from "./build/split/rehearsal.mjs";
  const files = ["build/split/instrumented.wasm", "dist/regular.ttf", "dist/bold.ttf"];
  process.stdout.write(await rehearse(...files.map((file) => new Int8Array(readFileSync(file)))));`;

/** Precondition: the fonts are in dist/. */
export async function splitProgram() {
  await bundle("web/js/page/rehearsal.ts", "build/split/rehearsal.mjs", "esm", { minify: false });
  wasmSplit(WHOLE, "--instrument", "-o", "build/split/instrumented.wasm");
  writeFileSync("build/split/profile", execFileSync(process.execPath, ["--input-type=module", "-e", REHEARSE]));
  splitInTwo(WHOLE, "explorer", "--profile=build/split/profile");
}
