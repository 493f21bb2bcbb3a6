import { DcelError } from "./error.js";
import { type Core, type Handle, unwrap } from "./native.js";
import type { Input, LoadOptions } from "./types.js";

/** Unlike `instanceof`, this also knows arrays from another frame. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function bytesOf(input: Input): Int8Array | null {
  if (typeof input === "string") return bytesOf(new TextEncoder().encode(input));
  if (ArrayBuffer.isView(input) && /^(Uint8Array|DataView)$/.test(tagOf(input))) {
    return new Int8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  return tagOf(input) === "ArrayBuffer" ? new Int8Array(input as ArrayBuffer) : null;
}

function requirePairs(key: string, flat: ArrayLike<unknown>): void {
  if (flat.length % 2 === 0) return;
  throw new DcelError("invalid", `"${key}" has ${flat.length} numbers, but they must come in pairs.`);
}

function pairsOf(key: string, flat: ArrayLike<number>): unknown[] {
  requirePairs(key, flat);
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

/** JSON would turn NaN into null, and a typed array into an object. */
function keepMeaning(this: unknown, key: string, value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (!ArrayBuffer.isView(value)) return value;
  const numbers = value as Float64Array;
  return key === "vertices" || key === "edges" ? pairsOf(key, numbers) : [...numbers];
}

function jsonOf(input: object): string {
  try {
    return JSON.stringify(input, keepMeaning) ?? "null";
  } catch (error) {
    if (error instanceof DcelError) throw error;
    throw new DcelError("invalid", `The object cannot be read as JSON: ${String(error).split("\n")[0]}.`);
  }
}

/** Hands any kind of input to the core. */
export function openHandle(core: Core, input: Input, options: LoadOptions | undefined): Handle {
  if (typeof input !== "string" && (typeof input !== "object" || input === null)) {
    throw new DcelError("invalid", `Expected text, bytes or an object to load, but got ${String(input)}.`);
  }
  const native = { name: String(options?.name ?? ""), strict: Boolean(options?.strict), citesLines: true };
  const bytes = bytesOf(input);
  if (bytes) return unwrap(core.loadBytes(bytes, native));

  const { vertices, edges, ...rest } = input as { vertices: Float64Array; edges: Uint32Array };
  if (tagOf(vertices) === "Float64Array" && tagOf(edges) === "Uint32Array" && Object.keys(rest).length === 0) {
    requirePairs("vertices", vertices);
    requirePairs("edges", edges);
    return unwrap(core.loadArrays(vertices, edges, native));
  }
  const json = new Int8Array(new TextEncoder().encode(jsonOf(input as object)).buffer);
  return unwrap(core.loadBytes(json, { ...native, citesLines: false }));
}
