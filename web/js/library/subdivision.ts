import { DcelError } from "./error.js";
import { flatSites, toPoint } from "./input.js";
import { type Attempt, type Handle, unwrap } from "./native.js";
import type {
  GraphFormat,
  Located,
  LocateOptions,
  Note,
  Point,
  Point3,
  RecordKind,
  Review,
  SetOperation,
  Stats,
  Subdivision,
  Violation,
  Witness,
} from "./types.js";

const unreachable = new FinalizationRegistry<Handle>((handle) => handle.delete());

const KIND_NAMES: Record<RecordKind, string> = { vertex: "vertex", halfedge: "half-edge", face: "face" };

const orNull = (id: number): number | null => (id < 0 ? null : id);

/** Checks every id before the core sees it, and owns the handle. */
export class NativeSubdivision implements Subdivision {
  readonly notes: Note[];
  #handle: Handle | null;
  #voronoi: { cells: (number | null)[]; sites: Map<number | null, number> } | undefined;

  readonly #afterEdit: (() => void) | undefined;

  constructor(handle: Handle, afterEdit?: () => void) {
    this.#afterEdit = afterEdit;
    this.#handle = handle;
    this.notes = handle.notes();
    unreachable.register(this, handle, this);
  }

  get isDisposed(): boolean {
    return this.#handle === null;
  }

  get #core(): Handle {
    if (this.#handle === null) throw new DcelError("disposed", "This subdivision has been disposed.");
    return this.#handle;
  }

  #having(kind: RecordKind, id: number): Handle {
    if (!Object.hasOwn(KIND_NAMES, kind)) {
      throw new DcelError("invalid", `The kind must be "vertex", "halfedge" or "face", not ${String(kind)}.`);
    }
    if (typeof id === "number" && id >>> 0 === id && this.#core.has(kind.charCodeAt(0), id)) return this.#core;
    const shown = typeof id === "string" ? `"${id}": ids are numbers` : String(id);
    throw new DcelError("unknown-id", `There is no ${KIND_NAMES[kind]} ${shown}.`);
  }

  stats(): Stats {
    return unwrap(this.#core.stats());
  }

  check(): Violation[] {
    return unwrap(this.#core.check()).map(({ vertices, halfedges, faces, ...words }) => ({
      ...words,
      vertices: [...vertices],
      halfedges: [...halfedges],
      faces: [...faces],
    }));
  }

  vertices(): number[] {
    return [...this.#core.vertices()];
  }

  halfedges(): number[] {
    return [...this.#core.halfedges()];
  }

  faces(): number[] {
    return [...this.#core.faces()];
  }

  infiniteVertex(): number | null {
    return orNull(this.#core.infiniteVertex());
  }

  position(v: number): Point3 | null {
    return this.#having("vertex", v).position(v);
  }

  point(v: number): Point | null {
    return this.#having("vertex", v).point(v);
  }

  halfedge(v: number): number | null {
    return orNull(this.#having("vertex", v).halfedge(v));
  }

  enclosingFace(v: number): number | null {
    return orNull(this.#having("vertex", v).enclosingFace(v));
  }

  outgoing(v: number): number[] {
    return [...this.#having("vertex", v).outgoing(v)];
  }

  origin(h: number): number {
    return this.#having("halfedge", h).origin(h);
  }

  target(h: number): number {
    return this.#having("halfedge", h).target(h);
  }

  twin(h: number): number {
    this.#having("halfedge", h);
    return h ^ 1;
  }

  next(h: number): number {
    return this.#having("halfedge", h).next(h);
  }

  prev(h: number): number {
    return this.#having("halfedge", h).prev(h);
  }

  face(h: number): number {
    return this.#having("halfedge", h).face(h);
  }

  cycle(h: number): number[] {
    return [...this.#having("halfedge", h).cycle(h)];
  }

  line(h: number): { point: Point; direction: Point } {
    const core = this.#having("halfedge", h);
    return { point: core.anchor(h), direction: core.direction(h) };
  }

  outer(f: number): number | null {
    return orNull(this.#having("face", f).outer(f));
  }

  boundary(f: number): number[] {
    const start = this.outer(f);
    return start === null ? [] : this.cycle(start);
  }

  holes(f: number): number[] {
    return [...this.#having("face", f).holes(f)];
  }

  isolatedVertices(f: number): number[] {
    return [...this.#having("face", f).isolatedVertices(f)];
  }

  area(f: number): number {
    return this.#having("face", f).area(f);
  }

  triangles(f: number): Uint32Array {
    return unwrap(this.#having("face", f).triangles(f));
  }

  locate(x: number, y: number, options?: LocateOptions): Located {
    const { method = "auto", seed = 1, degree = 11 } = options ?? {};
    if (seed >>> 0 !== seed || degree >>> 0 !== degree)
      throw new DcelError("invalid", "The seed and the degree must be whole numbers from 0 on.");
    return unwrap(this.#core.locate(toPoint([x, y]), String(method), seed, degree));
  }

  locateMany(xy: Float64Array): Uint32Array {
    return unwrap(this.#core.locateMany(flatSites(xy, "point")));
  }

  above(x: number, y: number): Located | null {
    return unwrap(this.#core.above(toPoint([x, y])));
  }

  get #diagram(): { cells: (number | null)[]; sites: Map<number | null, number> } {
    const core = this.#core;
    if (this.#voronoi === undefined) {
      const cells = Array.from(core.cells(), (f) => orNull(f | 0));
      this.#voronoi = { cells, sites: new Map(cells.map((f, site) => [f, site] as const).reverse()) };
    }
    return this.#voronoi;
  }

  sites(): Point[] {
    const flat = this.#core.sites();
    return Array.from({ length: flat.length / 2 }, (_, i) => [...flat.subarray(2 * i, 2 * i + 2)] as Point);
  }

  site(f: number): number | null {
    this.#having("face", f);
    return this.#diagram.sites.get(f) ?? null;
  }

  cell(site: number): number | null {
    const cell = typeof site === "number" ? this.#diagram.cells[site] : undefined;
    if (cell === undefined) throw new DcelError("unknown-id", `There is no site ${String(site)}.`);
    return cell;
  }

  name(kind: RecordKind, id: number): string {
    return this.#having(kind, id).name(kind.charCodeAt(0), id);
  }

  attributes(kind: RecordKind, id: number): Record<string, unknown> {
    return JSON.parse(this.#having(kind, id).attributes(kind.charCodeAt(0), id));
  }

  #edited<T>(attempt: Attempt<T>): T {
    const result = unwrap(attempt);
    if (result === false) return result;
    this.#voronoi = undefined;
    this.#afterEdit?.();
    return result;
  }

  addIsolatedVertex(p: Readonly<Point>): number {
    return this.#edited(this.#core.addIsolatedVertex(toPoint(p)));
  }

  addVertexAt(h: number, p: Readonly<Point>): number {
    return this.#edited(this.#having("halfedge", h).addVertexAt(h, toPoint(p)));
  }

  splitFace(h: number, v: number): number {
    this.#having("halfedge", h);
    return this.#edited(this.#having("vertex", v).splitFace(h, v));
  }

  connect(from: number, to: number): number {
    this.#having("vertex", from);
    return this.#edited(this.#having("vertex", to).connect(from, to));
  }

  joinFace(h: number): number {
    return this.#edited(this.#having("halfedge", h).joinFace(h));
  }

  removeVertex(v: number): number {
    return this.#edited(this.#having("vertex", v).removeVertex(v));
  }

  splitEdge(h: number, at?: number | Readonly<Point>): number {
    const core = this.#having("halfedge", h);
    if (at === undefined) return this.#edited(core.splitEdge(h));
    return this.#edited(typeof at === "number" ? core.splitEdgeAt(h, at) : core.splitEdgeNear(h, toPoint(at)));
  }

  mergeEdges(v: number): number {
    return this.#edited(this.#having("vertex", v).mergeEdges(v));
  }

  flipEdge(h: number): void {
    this.#edited(this.#having("halfedge", h).flipEdge(h));
  }

  moveVertex(v: number, p: Readonly<Point>): void {
    this.#edited(this.#having("vertex", v).moveVertex(v, toPoint(p)));
  }

  insertSegment(from: Readonly<Point>, to: Readonly<Point>): number[] {
    return [...this.#edited(this.#core.insertSegment(toPoint(from), toPoint(to)))];
  }

  insertRay(from: Readonly<Point>, direction: Readonly<Point>): number[] {
    return [...this.#edited(this.#core.insertRay(toPoint(from), toPoint(direction)))];
  }

  insertLine(through: Readonly<Point>, direction: Readonly<Point>): number[] {
    return [...this.#edited(this.#core.insertLine(toPoint(through), toPoint(direction)))];
  }

  triangulate(): number {
    return this.#edited(this.#core.triangulate());
  }

  rename(kind: RecordKind, id: number, name: string): void {
    this.#edited(this.#having(kind, id).rename(kind.charCodeAt(0), id, String(name)));
  }

  undo(): boolean {
    return this.#edited(this.#core.undo());
  }

  redo(): boolean {
    return this.#edited(this.#core.redo());
  }

  sources(f: number): [number, number] | null {
    const { sources, inside } = this.attributes("face", f);
    return Array.isArray(sources) && typeof inside === "string" ? (sources as [number, number]) : null;
  }

  region(operation: SetOperation): number[] {
    return [...unwrap(this.#core.region(String(operation)))];
  }

  witness(): Witness | null {
    const paths = this.#core.witness().map((path) => [...path]);
    return paths.length === 0 ? null : { kind: paths.length === 10 ? "K5" : "K3,3", paths };
  }

  review(): Review | null {
    return JSON.parse(unwrap(this.#core.review()));
  }

  write(format: GraphFormat): { text: string; notes: Note[] } {
    return unwrap(this.#core.write(String(format)));
  }

  toJSON(): object {
    return JSON.parse(unwrap(this.#core.document()));
  }

  dispose(): void {
    unreachable.unregister(this);
    this.#handle?.delete();
    this.#handle = null;
  }
}
