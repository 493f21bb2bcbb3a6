// Starts the library's wasm, and adds its rest when a graph needs that.
import createCore from "#dcel-module";
import { DcelError } from "./error.js";
import type { Core } from "./native.js";
import { type Program, startInParts } from "./program.js";

export async function readBeside(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  if (url.protocol === "file:") {
    // A computed name, so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

let starting: Promise<Program<Core>> | undefined;
let completing: Promise<void> | undefined;

async function start(): Promise<Program<Core>> {
  const url = new URL("dcel.wasm", import.meta.url);
  try {
    return await startInParts(createCore, await readBeside(url), (core) => core.missRest());
  } catch (error) {
    starting = undefined;
    throw new DcelError("startup", `Could not start ${url}: ${String(error)}`);
  }
}

async function complete(program: Program<Core>): Promise<void> {
  const url = new URL("dcel.rest.wasm", import.meta.url);
  try {
    await program.complete(await readBeside(url));
  } catch (error) {
    completing = undefined;
    throw new DcelError("network", `This needs ${url}, which could not be loaded: ${String(error)}`);
  }
}

/** Runs `action` a second time if it meets the rest, unless that was fetched first because a run `isCostly`. */
export async function withCore<T>(action: (core: Core) => T | Promise<T>, isCostly = false): Promise<T> {
  starting ??= start();
  const program = await starting;
  const addRest = (): Promise<void> => {
    completing ??= complete(program);
    return completing;
  };
  if (isCostly) await addRest().catch(() => {});
  try {
    return await action(program.core);
  } catch (error) {
    if ((error as DcelError).code !== "needs-rest") throw error;
  }
  await addRest();
  return action(program.core);
}
