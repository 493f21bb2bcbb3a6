// What web/bindings/studio.cpp exports.
import type { Attempt, Core, Handle } from "../library/native.js";

// In the order of the C++ enums.
export const NOTICE_KINDS = ["hint", "note", "error"] as const;
export const MODES = ["walk", "edit", "build", "locate", "practice"] as const;
export const TABLES = ["all", "vertices", "halfedges", "faces"] as const;

export type NoticeKind = (typeof NOTICE_KINDS)[number];
export type View = "plane" | "sphere" | "solid";

export interface Replay {
  edit: number;
  write: string;
  broken: string[];
}

export interface Locating {
  algorithm: string;
  query: [x: number, y: number];
  seed: number;
  degree: number;
  /** As in "v3", "h4" or "f1". */
  answer: string;
  /** Null for a large structure that has not been built. */
  tests: Record<"scan" | "kirkpatrick" | "trapezoid", number | null>;
}

/** Records are named as in "h7", and nothing as "". */
export interface Status {
  openings: number;
  edits: number;
  generation: number;
  vertices: number;
  edges: number;
  mode: number;
  convention: string;
  shade: string;
  /** Among the wrong cells of a review, or −1. */
  explainedCell: number;
  dual: boolean;
  replay: Replay | null;
  locating: Locating | null;
  /** JSON of a `Practice`, or "". */
  practice: string;
  isReadOnly: boolean;
  yPointsDown: boolean;
  title: string;
  isEdited: boolean;
  view: View;
  wrap: number;
  example: string;
  seed: number | null;
  selection: string;
  hovered: string;
  description: string;
  noticeKind: number;
  notice: string;
  step: number;
  steps: number;
  playing: boolean;
  speed: number;
}

export interface TableRows {
  title: string;
  columns: string[];
  /** Each begins with the id that selects it. */
  rows: string[][];
  total: number;
}

export interface Studio {
  setSize(width: number, height: number): void;
  settle(): void;
  open(handle: Handle, title: string, example: string): Attempt<true>;
  openParcel(parcel: Int8Array, title: string, example: string): Attempt<true>;
  setReviewing(isReviewing: boolean): Attempt<true>;
  reviewAs(hasFaceOnRight: boolean): Attempt<true>;
  explainCell(cell: number): Attempt<true>;
  selectRow(table: number, row: number): Attempt<true>;
  openExample(id: string, seed: number): Attempt<{ title: string; file: string }>;
  current(): Handle;
  isShown(handle: Handle): boolean;
  showEdits(): Attempt<true>;
  select(record: string): Attempt<true>;
  highlight(records: string): Attempt<true>;
  practise(action: string, argument: string): Attempt<true>;
  submit(text: string): Attempt<true>;
  setReducedMotion(isReduced: boolean): Attempt<true>;
  show(view: string): Attempt<true>;
  setPlaying(isPlaying: boolean): Attempt<true>;
  goToStep(step: number): Attempt<true>;
  notify(kind: number, text: string): void;
  applyKeys(pairs: string[], isWhole: boolean): Attempt<true>;
  viewKeys(): string;
  document(): Attempt<string>;
  linkedDocument(): Attempt<string>;
  makeRoomForDiagram(): void;
  picture(format: string, isDark: boolean, carriesGraph: boolean): Attempt<string>;
  tables(format: string, table: number): Attempt<string>;
  tableRows(table: number, first: number, count: number): TableRows;
  status(): Status;
  delete(): void;
}

export interface StudioCore extends Core {
  createStudio(regularFont: Int8Array, boldFont: Int8Array): Attempt<Studio>;
  listenToProgress(listener: (phase: number, fraction: number) => void): void;
  packParcel(handle: Handle): Attempt<Int8Array>;
}
