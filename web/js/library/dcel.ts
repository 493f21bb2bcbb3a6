// The entry point of dist/dcel.js.
import createCore from "#dcel-module";
import { DcelError } from "./error.js";
import { openHandle } from "./input.js";
import type { Core } from "./native.js";
import { NativeSubdivision } from "./subdivision.js";
import type { Input, LoadOptions, Subdivision } from "./types.js";

export type * from "./types.js";
export { DcelError };

async function readWasm(url: URL): Promise<BufferSource> {
  if (url.protocol === "file:") {
    // A computed name, so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  return response.arrayBuffer();
}

let starting: Promise<Core> | undefined;

async function startCore(): Promise<Core> {
  const url = new URL("dcel.wasm", import.meta.url);
  try {
    return await createCore({ wasmBinary: await readWasm(url) });
  } catch (error) {
    starting = undefined;
    throw new DcelError("startup", `Could not start ${url}: ${String(error)}`);
  }
}

/** Builds the subdivision of a document, the pair `[vertices, edges]`, typed arrays, GeoJSON or TopoJSON. */
export async function load(input: Input, options?: LoadOptions): Promise<Subdivision> {
  starting ??= startCore();
  return new NativeSubdivision(openHandle(await starting, input, options));
}
