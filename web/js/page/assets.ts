import createCore from "#explorer-module";
import { DcelError } from "../library/error.js";
import { canvas } from "./dom.js";
import type { PageCore } from "./native.js";

export const isInline = (name: string): boolean => document.getElementById(`asset:${name}`) !== null;

/** A file beside the page. standalone.html has them inside, gzipped and in base64. */
export async function readAsset(name: string): Promise<ArrayBuffer> {
  const inline = document.getElementById(`asset:${name}`)?.textContent;
  if (inline) {
    const binary = atob(inline);
    const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  const response = await fetch(new URL(name, document.baseURI)).catch(() => null);
  if (response?.ok) return response.arrayBuffer();
  throw new DcelError(
    "network",
    `${name.split("/").pop()} could not be fetched${response ? ` (HTTP ${response.status})` : ""}.`,
  );
}

/** The program, and the regular and the bold font. */
export async function loadParts(): Promise<[PageCore, ArrayBuffer, ArrayBuffer]> {
  try {
    const core = readAsset("explorer.wasm").then((wasmBinary) => createCore({ wasmBinary, canvas }));
    return await Promise.all([core, readAsset("regular.ttf"), readAsset("bold.ttf")]);
  } catch (error) {
    const isShutIn = location.protocol === "file:" || origin === "null";
    const advice = isShutIn
      ? "On disk or in a sandboxed frame, use standalone.html. Or serve this folder over HTTP."
      : "Reload the page, or try a newer browser.";
    throw new DcelError("startup", `The WebAssembly program did not load. ${(error as Error).message} ${advice}`);
  }
}
