// What web/bindings/page.cpp exports.
import type { Attempt, Core, Handle } from "../library/native.js";
import type { Point } from "../library/types.js";

/** In CSS pixels. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

// In the order of the C++ enums.
export const NOTICE_KINDS = ["hint", "note", "error"] as const;
export const MODES = ["walk", "edit", "build"] as const;
export const POINTER_EVENTS = ["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"] as const;

export type NoticeKind = (typeof NOTICE_KINDS)[number];
export type View = "plane" | "sphere" | "solid";

/** The text field, as in web/model/prompt.hpp. */
export interface Field extends Rect {
  label: string;
  placeholder: string;
  action: string;
  value: string;
  topic: string;
  repeats: boolean;
}

export interface Replay {
  edit: number;
  write: string;
  broken: string[];
}

/** Records are named as in "h7", and nothing as "". */
export interface Status {
  openings: number;
  edits: number;
  vertices: number;
  edges: number;
  mode: number;
  convention: string;
  dual: boolean;
  replay: Replay | null;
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
  cursor: string;
  hasPopup: boolean;
  drawing: Rect;
  field: Field | null;
}

export interface App {
  open(handle: Handle, title: string, example: string): Attempt<true>;
  openExample(id: string, seed: number): Attempt<{ title: string; file: string }>;
  current(): Handle;
  isShown(handle: Handle): boolean;
  showEdits(): Attempt<true>;
  document(): Attempt<string>;
  select(record: string): Attempt<true>;
  show(view: string, atOnce: boolean): Attempt<true>;
  submit(text: string): Attempt<true>;
  setConvention(text: string): Attempt<true>;
  showDual(isShown: boolean): void;
  setDrafts(drafts: { key: string; title: string }[]): void;
  notify(kind: number, text: string): void;
  resize(width: number, height: number, pixelRatio: number): void;
  setDark(isDark: boolean): void;
  setReducedMotion(isReduced: boolean): void;
  pointer(type: number, id: number, at: Point, isTouch: boolean): boolean;
  wheel(at: Point, pixels: number, isPinch: boolean): void;
  key(key: string, withShift: boolean): boolean;
  frame(seconds: number): Attempt<boolean>;
  dropGraphics(): void;
  toScreen(p: Point): Point | null;
  controls(): Record<string, Rect>;
  status(): Status;
}

export interface Glyph {
  width: number;
  coverage: Uint8Array;
}

/** Called in the middle of a frame, so none of these may call back at once. */
export interface Host {
  chooseFile(): void;
  saveFile(): void;
  toggleTheme(): void;
  focusField(): void;
  openDraft(key: string): void;
  deleteDraft(key: string): void;
  openExample(id: string, seed: number): void;
  rasterise(codePoint: number, lineHeight: number): Glyph;
}

export interface PageCore extends Core {
  createApp(host: Host, regularFont: Int8Array, boldFont: Int8Array): Attempt<App>;
}
