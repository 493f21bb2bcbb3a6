import { DcelError } from "../library/error.js";
import type { Input } from "../library/types.js";

const LONGEST_LINK = 1_000_000;
const LARGEST_UNPACKED = 32 * 1024 * 1024;

/** The first character of `g=`. This one is followed by a document, zlib-compressed, in base64url. */
const PACKED_DOCUMENT = "1";

const refuse = (message: string, code = "link"): DcelError => new DcelError(code, message);

function requireShortEnough(length: number): void {
  if (length > LONGEST_LINK) throw refuse("A link is limited to a million characters. Use a file instead.", "limit");
}

async function readUpToLimit(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > LARGEST_UNPACKED) throw refuse("A link is limited to 32 MB unpacked. Use a file instead.", "limit");
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function pack(document: string): Promise<string> {
  const plain = await readUpToLimit(new Blob([document]).stream());
  const bytes = await readUpToLimit(
    new Blob([plain as BlobPart]).stream().pipeThrough(new CompressionStream("deflate")),
  );
  requireShortEnough((bytes.length * 4) / 3 + 100);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PACKED_DOCUMENT + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(packed: string): Promise<Uint8Array> {
  if (!packed.startsWith(PACKED_DOCUMENT)) {
    throw refuse(`The link has version "${packed.slice(0, 1)}", which this release does not know.`, "version");
  }
  try {
    const binary = atob(packed.slice(1).replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return await readUpToLimit(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")));
  } catch (error) {
    throw error instanceof DcelError ? error : refuse("The link is cut off or damaged.");
  }
}

/** "0,0;4,0" or "0-1,1-2". What is no number stays text, for the reader to refuse by its place. */
function typedTuples(text: string | null, between: string, within: string): unknown[][] {
  const toNumber = (word: string): unknown => (word.trim() === "" || Number.isNaN(Number(word)) ? word : Number(word));
  return text ? text.split(between).map((pair) => pair.split(within).map(toNumber)) : [];
}

function typedGraph(keys: URLSearchParams): Input | null {
  const graph: Record<string, unknown> = {};
  for (const key of ["rays", "lines", "sites"]) {
    if (keys.has(key)) graph[key] = typedTuples(keys.get(key), ";", ",");
  }
  if (keys.has("box")) graph.box = typedTuples(keys.get("box"), ";", ",").flat();
  if (keys.has("points") || keys.has("edges") || keys.has("rays")) {
    graph.vertices = typedTuples(keys.get("points"), ";", ",");
    graph.edges = typedTuples(keys.get("edges"), ",", "-");
  }
  return Object.keys(graph).length > 0 ? graph : null;
}

export interface Link {
  example: string | null;
  seed: number;
  graph: Input | null;
  select: string | null;
  view: string | null;
  convention: string | null;
  dual: boolean | null;
}

export async function parseLink(fragment: string): Promise<Link> {
  requireShortEnough(fragment.length);
  const keys = new URLSearchParams(fragment.replace(/^#/, "").replaceAll("+", "%2B"));
  const seed = Number(keys.get("seed") ?? 1);
  if (seed >>> 0 !== seed) throw refuse("The link's seed must be a whole number from 0 to 4294967295.");
  const packed = keys.get("g");
  const graph = packed === null ? typedGraph(keys) : await unpack(packed);
  return {
    example: keys.get("example"),
    seed,
    graph,
    select: keys.get("select"),
    view: keys.get("view"),
    convention: keys.get("convention"),
    dual: keys.has("dual") ? keys.get("dual") !== "0" : null,
  };
}
