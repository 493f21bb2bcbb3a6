export type Point = [x: number, y: number];
export type Point3 = [x: number, y: number, z: number];

export type RecordKind = "vertex" | "halfedge" | "face";

export interface LoadOptions {
  /** The file's name. It heads error messages, and is a hint at the format. */
  name?: string;
  /** Refuse crossings, T-junctions, overlaps and repeats instead of repairing them. */
  strict?: boolean;
  /** For record tables: on which side a half-edge has its face. Detected by default. */
  side?: "left" | "right";
  /** For record tables: which end a column called "vertex" holds. Detected by default. */
  end?: "origin" | "target";
}

/** The text or bytes of a file, or the same as an object, or `{vertices: Float64Array, edges: Uint32Array}`. */
export type Input = string | Uint8Array | object;

/** Points, or x, y, x, y, … */
export type Sites = readonly Readonly<Point>[] | Float64Array;

export interface VoronoiOptions {
  /** Keeps what lies in this box, and adds its sides. Without it the outer cells are unbounded. */
  box?: readonly [minX: number, minY: number, maxX: number, maxY: number];
}

export type PlatonicSolid = "tetrahedron" | "cube" | "octahedron" | "dodecahedron" | "icosahedron";

/** A convex polyhedron. Each face lists its vertices in order, either way round. */
export interface Solid {
  vertices: readonly Readonly<Point3>[];
  faces: readonly (readonly number[])[];
}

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

export type Method = "auto" | "scan" | "trapezoid" | "kirkpatrick";

export interface LocateOptions {
  /** All give the same answer. Each structure is built on first use. */
  method?: Method;
  /** Of the order in which the trapezoidal map takes the edges. 1 by default. */
  seed?: number;
  /** The highest degree of a vertex that Kirkpatrick's hierarchy drops, from 6 to 32. 11 by default. */
  degree?: number;
}

/** The id of an edge is that of its even half-edge. */
export interface Located {
  kind: "vertex" | "edge" | "face";
  id: number;
}

export type GraphFormat = "geojson" | "wkt" | "obj" | "poly";

export type SetOperation = "union" | "intersection" | "difference" | "reverse-difference" | "xor";

export type TableName = "vertices" | "halfedges" | "faces";

/** A wrong cell of record tables. For a record that is missing, all that would say where it is is null. */
export interface WrongCell {
  rule: string;
  table: TableName;
  /** These count from 0, in `Review.tables`. */
  row: number | null;
  column: number | null;
  record: string | null;
  field: string | null;
  given: string | null;
  /** Null if no one value mends it. */
  expected: string | null;
  /** The code of the classic mistake that it is part of. */
  mistake: string | null;
  message: string;
}

/** Record tables, compared with the DCEL of their own drawing. */
export interface Review {
  valid: boolean;
  summary: string;
  end: "origin" | "target";
  side: "left" | "right";
  /** The titles of columns whose meaning is unknown. */
  unchecked: string[];
  mistakes: { code: string; cells: number; message: string }[];
  violations: WrongCell[];
  tables: Record<TableName, { columns: string[]; rows: string[][] }>;
}

/** Each edit is one step of `undo`. It leaves a valid subdivision, or changes nothing and throws a `DcelError`. */
export interface Edits {
  /** Returns the new vertex. */
  addIsolatedVertex(p: Readonly<Point>): number;
  /** Hangs a new vertex on `target(h)`, inside `face(h)`, and returns it. */
  addVertexAt(h: number, p: Readonly<Point>): number;
  /** Joins `target(h)` to `v` through `face(h)`. Returns the new half-edge that runs that way. */
  splitFace(h: number, v: number): number;
  /** The same through whichever face lies between two vertices. */
  connect(from: number, to: number): number;
  /** Removes the edge of `h`. Returns the face that stays. */
  joinFace(h: number): number;
  /** Removes a vertex and its edges. Returns the face where it was. */
  removeVertex(v: number): number;
  /** `at` is a fraction of a segment's length, or a point near the edge; the middle by default. Returns the new vertex. */
  splitEdge(h: number, at?: number | Readonly<Point>): number;
  /** Removes a vertex of degree 2. Returns a half of the one edge that is left. */
  mergeEdges(v: number): number;
  /** Turns the diagonal between two triangles. */
  flipEdge(h: number): void;
  /** Refused if an edge would cross or sweep over anything. */
  moveVertex(v: number, p: Readonly<Point>): void;

  /** These split what they cross. Each returns the half-edges along the new edge, in order. */
  insertSegment(from: Readonly<Point>, to: Readonly<Point>): number[];
  insertRay(from: Readonly<Point>, direction: Readonly<Point>): number[];
  insertLine(through: Readonly<Point>, direction: Readonly<Point>): number[];

  /** Adds diagonals until every bounded face is a triangle. Returns how many. */
  triangulate(): number;

  rename(kind: RecordKind, id: number, name: string): void;

  /** False if there is no step to undo or redo. */
  undo(): boolean;
  redo(): boolean;
}

/** A subdivision of K5 or K3,3, as the paths between its branch vertices. They go straight through crossings. */
export interface Witness {
  kind: "K5" | "K3,3";
  paths: number[][];
}

/** A doubly connected edge list. A half-edge has its face on its left. An unknown id is a `DcelError`. */
export interface Subdivision extends Edits {
  readonly notes: Note[];
  stats(): Stats;
  /** Every broken invariant; empty when sound. */
  check(): Violation[];

  vertices(): number[];
  halfedges(): number[];
  faces(): number[];

  /** Where all rays and lines end; null if there are none. It is among `vertices()`. */
  infiniteVertex(): number | null;
  /** Null for the infinite vertex. */
  point(v: number): Point | null;
  /** Where the vertex is on the solid; null unless this is a polyhedron. */
  position(v: number): Point3 | null;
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
  /** The line that `h` lies on, directed like `h`. `point` is its origin if that is finite. */
  line(h: number): { point: Point; direction: Point };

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

  /** What the point lies on or in. Exact. */
  locate(x: number, y: number, options?: LocateOptions): Located;
  /** A face for each x, y. For a point on an edge or a vertex, one of the faces there. */
  locateMany(xy: Float64Array): Uint32Array;
  /** The first vertex or edge straight above the point, or null. Takes linear time. */
  above(x: number, y: number): Located | null;

  /** The sites of a Voronoi diagram, as given. Otherwise empty. */
  sites(): Point[];
  /** The number of the first site whose cell `f` is, or null. */
  site(f: number): number | null;
  /** The face of a site; null if it lies outside the box. */
  cell(site: number): number | null;

  /** Empty if the record has none. Twins share their edge's name and attributes. */
  name(kind: RecordKind, id: number): string;
  attributes(kind: RecordKind, id: number): Record<string, unknown>;

  /** Of an overlay: the faces of the two inputs that `f` came from. Otherwise null. */
  sources(f: number): [first: number, second: number] | null;
  /** The faces of an overlay that make up this set. */
  region(operation: SetOperation): number[];

  /** Null unless it came without coordinates, is not planar, and is unchanged. */
  witness(): Witness | null;

  /** Null unless it was loaded from record tables, and is unchanged. */
  review(): Review | null;

  /** The notes say what the format had no place for. */
  write(format: GraphFormat): { text: string; notes: Note[] };
  /** A document that loads back with the same ids, names, attributes and exact coordinates. */
  toJSON(): object;
  /** Frees the memory now. Optional: an unreachable subdivision is freed too. */
  dispose(): void;
}
