// Binaryen's wasm-split, as web/js/library/program.ts expects its results.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { orderFunctions } from "./order-functions.mjs";

const FEATURES = ["exception-handling", "sign-ext", "nontrapping-float-to-int", "mutable-globals"];

export function wasmSplit(whole, ...options) {
  const binaryen = execFileSync("em-config", ["BINARYEN_ROOT"], { encoding: "utf8" }).trim();
  execFileSync(`${binaryen}/bin/wasm-split`, [whole, ...FEATURES.map((name) => `--enable-${name}`), ...options]);
}

/** Writes dist/NAME.wasm and dist/NAME.rest.wasm. `choice` is the option that says what goes into the first. */
export function splitInTwo(whole, name, choice) {
  const [first, rest] = [`dist/${name}.wasm`, `dist/${name}.rest.wasm`];
  wasmSplit(whole, choice, "--import-namespace=first", "--export-prefix=%", "-o1", first, "-o2", rest);
  for (const part of [first, rest]) writeFileSync(part, orderFunctions(readFileSync(part)));
}
