// Splits the page's wasm into the functions that a rehearsal of the first frame calls, and the rest, as
// web/js/studio/program.ts expects them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.mjs";
import { orderFunctions } from "./order-functions.mjs";

const WHOLE = "build/wasm/web/explorer_module.wasm";
const [FIRST, REST] = ["dist/explorer.wasm", "dist/explorer.rest.wasm"];
const FEATURES = ["exception-handling", "sign-ext", "nontrapping-float-to-int", "mutable-globals"];

// In a process of its own, since it pretends to be a browser.
const REHEARSE = `
  import { readFileSync } from "node:fs";
  import { rehearse } from "./build/split/rehearsal.mjs";
  const files = ["build/split/instrumented.wasm", "dist/regular.ttf", "dist/bold.ttf"];
  process.stdout.write(await rehearse(...files.map((file) => new Int8Array(readFileSync(file)))));`;

function wasmSplit(...options) {
  const binaryen = execFileSync("em-config", ["BINARYEN_ROOT"], { encoding: "utf8" }).trim();
  execFileSync(`${binaryen}/bin/wasm-split`, [WHOLE, ...FEATURES.map((name) => `--enable-${name}`), ...options]);
}

/** Precondition: the fonts are in dist/. */
export async function splitProgram() {
  await bundle("web/js/page/rehearsal.ts", "build/split/rehearsal.mjs", "esm", { minify: false });
  wasmSplit("--instrument", "-o", "build/split/instrumented.wasm");
  writeFileSync("build/split/profile", execFileSync(process.execPath, ["--input-type=module", "-e", REHEARSE]));
  wasmSplit(
    "--profile=build/split/profile",
    "--import-namespace=first",
    "--export-prefix=%",
    "-o1",
    FIRST,
    "-o2",
    REST,
  );
  for (const part of [FIRST, REST]) writeFileSync(part, orderFunctions(readFileSync(part)));
}
