import { DcelError } from "../library/error.js";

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
