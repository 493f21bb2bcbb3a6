export type Point = [x: number, y: number];

export type RecordKind = "vertex" | "halfedge" | "face";

export interface LoadOptions {
  /** The file's name. It heads error messages. */
  name?: string;
  /** Refuse crossings, T-junctions, overlaps and repeats instead of repairing them. */
  strict?: boolean;
}

/** The text or bytes of a file, or the same as an object, or `{vertices: Float64Array, edges: Uint32Array}`. */
export type Input = string | Uint8Array | object;

export interface Stats {
  /** The finite ones. */
  vertices: number;
  edges: number;
  /** The unbounded ones too. */
  faces: number;
  unboundedFaces: number;
  components: number;
}

/** Something that loading changed or left out. */
export interface Note {
  code: string;
  count: number;
  message: string;
}

/** A broken invariant and the records involved. */
export interface Violation {
  rule: string;
  message: string;
  vertices: number[];
  halfedges: number[];
  faces: number[];
}

/** A doubly connected edge list. A half-edge has its face on its left. An unknown id is a `DcelError`. */
export interface Subdivision {
  readonly notes: Note[];
  stats(): Stats;
  /** Every broken invariant; empty when sound. */
  check(): Violation[];

  vertices(): number[];
  halfedges(): number[];
  faces(): number[];

  /** Null for the infinite vertex. */
  point(v: number): Point | null;
  /** One half-edge that leaves `v`; null for an isolated vertex. */
  halfedge(v: number): number | null;
  /** The face around an isolated vertex; null for any other. */
  enclosingFace(v: number): number | null;
  /** The half-edges that leave `v`, clockwise. */
  outgoing(v: number): number[];

  origin(h: number): number;
  target(h: number): number;
  twin(h: number): number;
  next(h: number): number;
  prev(h: number): number;
  face(h: number): number;
  /** `h` and what follows it by `next`. */
  cycle(h: number): number[];

  /** One half-edge of the outer boundary; null for the outer face of a bounded graph. */
  outer(f: number): number | null;
  /** The outer boundary, counter-clockwise. */
  boundary(f: number): number[];
  /** One half-edge of each hole. */
  holes(f: number): number[];
  isolatedVertices(f: number): number[];
  /** With holes subtracted; Infinity when unbounded. */
  area(f: number): number;
  /** Three vertices for each triangle, counter-clockwise. Empty when unbounded. */
  triangles(f: number): Uint32Array;

  /** Empty if the record has none. Twins share their edge's name and attributes. */
  name(kind: RecordKind, id: number): string;
  attributes(kind: RecordKind, id: number): Record<string, unknown>;

  /** A document that loads back with the same ids, names, attributes and exact coordinates. */
  toJSON(): object;
  /** Frees the memory now. Optional: an unreachable subdivision is freed too. */
  dispose(): void;
}
