import { DcelError } from "../library/error.js";
import type { Input } from "../library/types.js";
import { cutOff, LONGEST_LINK, tooLong } from "./limits.js";
import { unpack } from "./packing.js";

export type Keys = ReadonlyMap<string, string>;

export interface Link {
  keys: Keys;
  example: string | null;
  seed: number;
  graph: Input | null;
}

/** Written links have these before their graph, so that without it they are known to be cut off. */
export const LEADING_KEYS = ["do", "seed"];

/** Undoes what Markdown, chat and mail do to a link. No value has a %, an & or an = of its own. */
function restored(text: string): string {
  let plain = text;
  for (let round = 0; round < 3; round++) {
    plain = plain.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
  const isAddress = /^[\s<(]*(https?|file):/i.test(plain);
  const fragment = plain.includes("#") ? plain.slice(plain.lastIndexOf("#") + 1) : isAddress ? "" : plain;
  const bare = fragment.replace(/\s|\\/g, "").replaceAll("&amp;", "&");
  let end = bare.length;
  while (end > 0 && ".,;:!?)]}>'\"*`".includes(bare.charAt(end - 1))) end--;
  return bare.slice(0, end);
}

/** Of a fragment, with or without its #, or of a whole address. */
export function keysOf(text: string): Keys {
  const pairs = restored(text.slice(0, 4 * LONGEST_LINK))
    .split("&")
    .filter((pair) => pair !== "");
  return new Map(
    pairs.reverse().map((pair) => {
      const [key = "", ...value] = pair.split("=");
      return [key, value.join("=")];
    }),
  );
}

export const isOn = (keys: Keys, key: string): boolean =>
  keys.has(key) && !["0", "false"].includes(keys.get(key) ?? "");

/** "0,0;4,0" or "0-1,1-2". What is no number stays text, for the reader to refuse by its place. */
function typedTuples(text: string | undefined, between: string, within: string): unknown[][] {
  const toNumber = (word: string): unknown => (word === "" || Number.isNaN(Number(word)) ? word : Number(word));
  return text ? text.split(between).map((pair) => pair.split(within).map(toNumber)) : [];
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw cutOff();
  }
}

function typedGraph(keys: Keys): Input | null {
  const hasCoordinates = ["points", "rays", "lines", "sites"].some((key) => keys.has(key));
  if (keys.get("edges") && !hasCoordinates) return decoded(keys.get("edges") ?? "");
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

/** `hasGraph` says that the graph comes from elsewhere. */
export async function parseLink(text: string, hasGraph = false): Promise<Link> {
  if (text.length > LONGEST_LINK + 2000) throw tooLong();
  const keys = keysOf(text);
  const seed = Number(keys.get("seed") ?? 1);
  if (seed >>> 0 !== seed) throw new DcelError("link", "The link's seed must be a whole number from 0 to 4294967295.");
  if (hasGraph) return { keys, example: null, seed, graph: null };
  const packed = keys.get("g");
  const graph = packed === undefined ? typedGraph(keys) : await unpack(packed);
  const isSeededExercise = graph === null && keys.has("exercise") && keys.has("seed");
  const example = keys.get("example") ?? (isSeededExercise ? "practice" : null);
  const startsGraph = (key: string): boolean =>
    key !== "" && [...LEADING_KEYS, "example"].some((word) => word.startsWith(key));
  if (example === "" || (graph === null && example === null && [...keys.keys()].some(startsGraph))) throw cutOff();
  return { keys, example, seed, graph };
}
