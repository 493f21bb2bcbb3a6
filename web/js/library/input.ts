import { DcelError } from "./error.js";
import { type Core, type Handle, type NativeOptions, unwrap, withHandle } from "./native.js";
import type { LayOut } from "./planarity.js";
import type { Input, LoadOptions, Point, Sites, VoronoiOptions } from "./types.js";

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

const areNumbers = (value: unknown, count: number): value is ArrayLike<number> =>
  typeof value === "object" &&
  value !== null &&
  (value as number[]).length === count &&
  Array.prototype.every.call(value, (item) => typeof item === "number");

export function toPoint(value: unknown): Point {
  if (areNumbers(value, 2)) return Array.from(value) as Point;
  throw new DcelError(
    "invalid",
    `Expected a pair of numbers [x, y], but got ${Array.isArray(value) ? "another list" : tagOf(value)}.`,
  );
}

export function flatSites(sites: Sites, what = "site"): Float64Array {
  if (tagOf(sites) === "Float64Array") {
    requirePairs(`${what}s`, sites);
    return sites as Float64Array;
  }
  if (!Array.isArray(sites))
    throw new DcelError("invalid", `Expected a list of ${what}s [x, y], but got ${tagOf(sites)}.`);
  const flat = new Float64Array(2 * sites.length);
  for (let i = 0; i < sites.length; i++) {
    const site: unknown = sites[i];
    if (!areNumbers(site, 2))
      throw new DcelError(
        "invalid",
        `${what.charAt(0).toUpperCase()}${what.slice(1)} ${i} is not a pair of numbers [x, y].`,
      );
    flat.set(site, 2 * i);
  }
  return flat;
}

export function flatBox(options: VoronoiOptions | undefined): Float64Array {
  if (options?.box === undefined || options.box === null) return new Float64Array();
  if (areNumbers(options.box, 4)) return Float64Array.from(options.box);
  throw new DcelError("invalid", "The box must be four numbers: the least x and y, then the greatest.");
}

/** What to load, in a form that can be sent to a worker. */
export interface Job {
  content: Int8Array | { vertices: Float64Array; edges: Uint32Array };
  options: NativeOptions;
  /** A graph to lay this one over. */
  base?: Job;
}

function isSecond(key: string, value: unknown, first: string, second: string): boolean | null {
  if (value === undefined || value === null) return null;
  if (value === first || value === second) return value === second;
  throw new DcelError("invalid", `The ${key} must be ${first} or ${second}, not ${String(value)}.`);
}

export function jobOf(input: Input, given?: LoadOptions): Job {
  if (typeof input !== "string" && (typeof input !== "object" || input === null)) {
    throw new DcelError("invalid", `Expected text, bytes or an object to load, but got ${String(input)}.`);
  }
  const options = {
    name: String(given?.name ?? ""),
    strict: Boolean(given?.strict),
    citesLines: true,
    storesTarget: isSecond("end", given?.end, "origin", "target"),
    hasFaceOnRight: isSecond("side", given?.side, "left", "right"),
  };
  const bytes = bytesOf(input);
  if (bytes) return { content: bytes, options };

  const { vertices, edges, ...rest } = input as { vertices: Float64Array; edges: Uint32Array };
  if (tagOf(vertices) === "Float64Array" && tagOf(edges) === "Uint32Array" && Object.keys(rest).length === 0) {
    requirePairs("vertices", vertices);
    requirePairs("edges", edges);
    return { content: { vertices, edges }, options };
  }
  return {
    content: new Int8Array(new TextEncoder().encode(jsonOf(input as object)).buffer),
    options: { ...options, citesLines: false },
  };
}

export function sizeOf({ content, base }: Job): number {
  return (
    ("edges" in content ? content.vertices.byteLength + content.edges.byteLength : content.length) +
    (base ? sizeOf(base) : 0)
  );
}

export function perform(core: Core, { content, options, base }: Job, layOut?: LayOut): Handle {
  const handle = unwrap(
    "edges" in content
      ? core.loadArrays(content.vertices, content.edges, options)
      : core.loadBytes(content, { ...options, layOut }),
  );
  if (!base) return handle;
  return withHandle(handle, (second) =>
    withHandle(perform(core, base, layOut), (first) => unwrap(core.overlay(first, second))),
  );
}

/** Hands any kind of input to the core. */
export function openHandle(core: Core, input: Input, options?: LoadOptions): Handle {
  return perform(core, jobOf(input, options));
}
