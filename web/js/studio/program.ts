// The page's wasm: what a plain first frame needs, and the rest.
import createCore from "#explorer-module";
import { type Program, startInParts } from "../library/program.js";
import type { PageCore } from "../page/native.js";

export const PARTS = ["explorer.wasm", "explorer.rest.wasm"] as const;

export function startProgram(
  first: BufferSource,
  readRestNow: () => BufferSource,
  canvas?: HTMLCanvasElement,
): Promise<Program<PageCore>> {
  return startInParts((settings) => createCore({ ...settings, canvas }), first, readRestNow);
}

export async function startWhole(first: BufferSource, rest: BufferSource): Promise<PageCore> {
  const program = await startProgram(first, () => rest);
  await program.complete(rest);
  return program.core;
}
