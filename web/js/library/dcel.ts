// The entry point of dist/dcel.js.
import createCore from "#dcel-module";
import { pack } from "../links/packing.js";
import { parseLink } from "../links/parse.js";
import { DcelError } from "./error.js";
import { flatBox, flatSites, type Job, jobOf, openHandle, perform } from "./input.js";
import { type Core, type Handle, unwrap, withHandle } from "./native.js";
import { withLayOut } from "./planarity.js";
import { NativeSubdivision } from "./subdivision.js";
import type { Input, LoadOptions, PlatonicSolid, Sites, Solid, Subdivision, VoronoiOptions } from "./types.js";
import { unpack } from "./unpack.js";

export type * from "./types.js";
export { DcelError };

async function readBeside(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  if (url.protocol === "file:") {
    // A computed name, so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

let starting: Promise<Core> | undefined;

async function startCore(): Promise<Core> {
  const url = new URL("dcel.wasm", import.meta.url);
  try {
    return await createCore({ wasmBinary: await unpack(await readBeside(url)) });
  } catch (error) {
    starting = undefined;
    throw new DcelError("startup", `Could not start ${url}: ${String(error)}`);
  }
}

async function open(make: (core: Core) => Handle | Promise<Handle>): Promise<Subdivision> {
  starting ??= startCore();
  return new NativeSubdivision(await make(await starting));
}

const carryOut = (core: Core, job: Job): Promise<Handle> =>
  withLayOut(
    (name) => readBeside(new URL(name, import.meta.url)),
    (layOut) => perform(core, job, layOut),
  );

/** Builds the subdivision of a file in any of the formats, of the same as an object, or of typed arrays. */
export async function load(input: Input, options?: LoadOptions): Promise<Subdivision> {
  // Before waiting, since the caller may change the object next.
  const job = jobOf(input, options);
  return open((core) => carryOut(core, job));
}

const isSubdivision = (value: unknown): value is Subdivision => typeof (value as Subdivision)?.toJSON === "function";

/** The Voronoi diagram of sites, or of a subdivision's vertices. `site(f)` and `cell(site)` say which face is whose. */
export function voronoi(sites: Sites | Subdivision, options?: VoronoiOptions): Promise<Subdivision> {
  return open((core) => {
    if (!isSubdivision(sites)) return unwrap(core.voronoi(flatSites(sites), flatBox(options)));
    if (options?.box) throw new DcelError("invalid", "A box needs the sites as a list of points.");
    return withHandle(openHandle(core, sites), (handle) => unwrap(core.voronoiOf(handle)));
  });
}

/** Two graphs in one. `sources(f)` says where each face came from, and `region` picks the union and its kin. */
export function overlay(first: Subdivision | Input, second: Subdivision | Input): Promise<Subdivision> {
  return open((core) =>
    carryOut(core, { ...jobOf(second, { name: "The second graph" }), base: jobOf(first, { name: "The first graph" }) }),
  );
}

/** The Delaunay triangulation. Its vertices are the sites in order, without repeats. */
export function delaunay(sites: Sites): Promise<Subdivision> {
  return open((core) => unwrap(core.delaunay(flatSites(sites))));
}

/** A convex solid as a plane graph with the same vertex numbers. `position(v)` gives them in space. */
export function polyhedron(solid: PlatonicSolid | Solid): Promise<Subdivision> {
  return open((core) =>
    typeof solid === "string"
      ? unwrap(core.platonic(solid))
      : openHandle(core, { vertices: solid?.vertices ?? [], faces: solid?.faces ?? [] }, {}),
  );
}

/** The fragment, without its #, of a link that opens the graph with the same ids, names and exact coordinates. */
export async function toLink(g: Subdivision): Promise<string> {
  if (!isSubdivision(g)) throw new DcelError("invalid", "Expected a subdivision to make a link of.");
  return `g=${await pack(g.toJSON())}`;
}

async function openExample(core: Core, id: string, seed: number): Promise<Handle> {
  const found = unwrap(core.example(id, seed));
  if (typeof found !== "string") return found;
  const bytes = await readBeside(new URL(found, import.meta.url)).catch(() => {
    throw new DcelError("network", `This example needs ${found} beside dcel.js.`);
  });
  return openHandle(core, bytes, { name: id });
}

/** The graph of a fragment or a whole address, after the edits in it. */
export async function fromLink(link: string): Promise<Subdivision> {
  const { keys, example, seed, graph } = await parseLink(String(link));
  if (graph === null && example === null)
    throw new DcelError("link", "The link has no graph in it. It may be cut off.");
  return open(async (core) => {
    const handle =
      graph !== null ? openHandle(core, graph, { name: "Link" }) : await openExample(core, example ?? "", seed);
    const editing = handle.run(keys.get("do") ?? "");
    if (!("value" in editing)) handle.delete();
    unwrap(editing);
    return handle;
  });
}
