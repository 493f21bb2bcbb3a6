// What web/bindings/library.cpp exports.
import { DcelError } from "./error.js";
import type { LayOut } from "./planarity.js";
import type { Located, Note, Point, Point3, Stats } from "./types.js";

export type Attempt<T> = { value: T } | { code: string; message: string };

export function unwrap<T>(attempt: Attempt<T>): T {
  if ("value" in attempt) return attempt.value;
  throw new DcelError(attempt.code, attempt.message);
}

/** Deletes the handle once `use` is done with it. */
export function withHandle<T>(handle: Handle, use: (handle: Handle) => T): T {
  try {
    return use(handle);
  } finally {
    handle.delete();
  }
}

export interface NativeViolation {
  rule: string;
  message: string;
  vertices: Uint32Array;
  halfedges: Uint32Array;
  faces: Uint32Array;
}

type Pointer = "halfedge" | "enclosingFace" | "origin" | "target" | "next" | "prev" | "face" | "outer";
type Range = "cycle" | "outgoing" | "holes" | "isolatedVertices";

/** Each gives the id that the public function of its name does. */
export interface Edits {
  addIsolatedVertex(p: Point): Attempt<number>;
  addVertexAt(h: number, p: Point): Attempt<number>;
  splitFace(h: number, v: number): Attempt<number>;
  connect(from: number, to: number): Attempt<number>;
  joinFace(h: number): Attempt<number>;
  removeVertex(v: number): Attempt<number>;
  splitEdge(h: number): Attempt<number>;
  splitEdgeAt(h: number, fraction: number): Attempt<number>;
  splitEdgeNear(h: number, p: Point): Attempt<number>;
  mergeEdges(v: number): Attempt<number>;
  flipEdge(h: number): Attempt<number>;
  moveVertex(v: number, p: Point): Attempt<number>;
  insertSegment(from: Point, to: Point): Attempt<Uint32Array>;
  insertRay(from: Point, direction: Point): Attempt<Uint32Array>;
  insertLine(anchor: Point, direction: Point): Attempt<Uint32Array>;
  rename(letter: number, id: number, name: string): Attempt<boolean>;
  triangulate(): Attempt<number>;
  undo(): Attempt<boolean>;
  redo(): Attempt<boolean>;
  /** The edits of a link. */
  run(commands: string): Attempt<boolean>;
}

/** Pointers give −1 for none. `letter` is the character code of v, h or f. */
export interface Handle
  extends Edits,
    Record<Pointer, (id: number) => number>,
    Record<Range, (id: number) => Uint32Array> {
  has(letter: number, id: number): boolean;
  stats(): Attempt<Stats>;
  check(): Attempt<NativeViolation[]>;
  notes(): Note[];
  document(): Attempt<string>;
  write(format: string): Attempt<{ text: string; notes: Note[] }>;
  /** As JSON. */
  review(): Attempt<string>;
  region(operation: string): Attempt<Uint32Array>;
  vertices(): Uint32Array;
  halfedges(): Uint32Array;
  faces(): Uint32Array;
  point(v: number): Point | null;
  infiniteVertex(): number;
  direction(h: number): Point;
  anchor(h: number): Point;
  position(v: number): Point3 | null;
  sites(): Float64Array;
  /** By site. 2³² − 1 stands for none. */
  cells(): Uint32Array;
  witness(): Uint32Array[];
  locate(p: Point, method: string, seed: number, degree: number): Attempt<Located>;
  locateMany(xy: Float64Array): Attempt<Uint32Array>;
  above(p: Point): Attempt<Located | null>;
  area(f: number): number;
  triangles(f: number): Attempt<Uint32Array>;
  name(letter: number, id: number): string;
  attributes(letter: number, id: number): string;
  delete(): void;
}

export interface NativeOptions {
  name: string;
  strict: boolean;
  citesLines: boolean;
  storesTarget: boolean | null;
  hasFaceOnRight: boolean | null;
  layOut?: LayOut | undefined;
}

export interface Core {
  loadBytes(bytes: Int8Array, options: NativeOptions): Attempt<Handle>;
  loadArrays(coordinates: Float64Array, ends: Uint32Array, options: NativeOptions): Attempt<Handle>;
  /** `box` has four numbers or none. */
  voronoi(coordinates: Float64Array, box: Float64Array): Attempt<Handle>;
  delaunay(coordinates: Float64Array): Attempt<Handle>;
  voronoiOf(vertices: Handle): Attempt<Handle>;
  overlay(first: Handle, second: Handle): Attempt<Handle>;
  platonic(name: string): Attempt<Handle>;
  /** The graph, or the name of the file that has it. */
  example(id: string, seed: number): Attempt<Handle | string>;
  admitFileSize(bytes: number, name: string): Attempt<true>;
  heap(): { inUse: number; extent: number };
}
