// The entry point of dist/dcel.js.
import createCore from "#dcel-module";
import { DcelError } from "./error.js";
import { flatBox, flatSites, openHandle } from "./input.js";
import { type Core, type Handle, unwrap } from "./native.js";
import { NativeSubdivision } from "./subdivision.js";
import type { Input, LoadOptions, PlatonicSolid, Sites, Solid, Subdivision, VoronoiOptions } from "./types.js";

export type * from "./types.js";
export { DcelError };

async function readWasm(url: URL): Promise<BufferSource> {
  if (url.protocol === "file:") {
    // A computed name, so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  return response.arrayBuffer();
}

let starting: Promise<Core> | undefined;

async function startCore(): Promise<Core> {
  const url = new URL("dcel.wasm", import.meta.url);
  try {
    return await createCore({ wasmBinary: await readWasm(url) });
  } catch (error) {
    starting = undefined;
    throw new DcelError("startup", `Could not start ${url}: ${String(error)}`);
  }
}

async function open(make: (core: Core) => Handle): Promise<Subdivision> {
  starting ??= startCore();
  return new NativeSubdivision(make(await starting));
}

/** Builds the subdivision of a document, the pair `[vertices, edges]`, typed arrays, GeoJSON or TopoJSON. */
export function load(input: Input, options?: LoadOptions): Promise<Subdivision> {
  return open((core) => openHandle(core, input, options));
}

/** The Voronoi diagram. `site(f)` and `cell(site)` say which face is whose. */
export function voronoi(sites: Sites, options?: VoronoiOptions): Promise<Subdivision> {
  return open((core) => unwrap(core.voronoi(flatSites(sites), flatBox(options))));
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
