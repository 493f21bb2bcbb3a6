// The entry point of dist/dcel.js.
import { pack } from "../links/packing.js";
import { parseLink } from "../links/parse.js";
import { readBeside, withCore } from "./core.js";
import { DcelError } from "./error.js";
import { flatBox, flatSites, type Job, jobOf, openHandle, perform } from "./input.js";
import { type Core, type Handle, unwrap, withHandle } from "./native.js";
import { withLayOut } from "./planarity.js";
import { NativeSubdivision } from "./subdivision.js";
import type { Input, LoadOptions, PlatonicSolid, Sites, Solid, Subdivision, VoronoiOptions } from "./types.js";

export type * from "./types.js";
export { DcelError };

async function open(make: (core: Core) => Handle | Promise<Handle>, isCostly = false): Promise<Subdivision> {
  return new NativeSubdivision(await withCore(make, isCostly));
}

/** In bytes. Reading so much twice takes longer than fetching the rest. */
const LONG_TEXT = 1_000_000;

const carryOut = (core: Core, job: Job): Promise<Handle> =>
  withLayOut(
    (name) => readBeside(new URL(name, import.meta.url)),
    (layOut) => perform(core, job, layOut),
  );

/** Builds the subdivision of a file in any of the formats, of the same as an object, or of typed arrays. */
export async function load(input: Input, options?: LoadOptions): Promise<Subdivision> {
  const job = jobOf(input, options);
  return open((core) => carryOut(core, job), !("edges" in job.content) && job.content.length > LONG_TEXT);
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
    const edits = keys.get("do");
    if (!edits) return handle;
    const editing = handle.run(edits);
    if (!("value" in editing)) handle.delete();
    unwrap(editing);
    return handle;
  });
}
