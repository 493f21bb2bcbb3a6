// What web/bindings/page.cpp exports.
import type { Attempt } from "../library/native.js";
import type { Point } from "../library/types.js";
import type { Status, Studio, StudioCore } from "../studio/native.js";

/** In CSS pixels. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

// In the order of the C++ enums.
export const POINTER_EVENTS = ["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"] as const;
export const ROLES = ["text", "button", "section", "slider"] as const;

/** The text field, as in web/model/prompt.hpp. */
export interface Field extends Rect {
  label: string;
  placeholder: string;
  action: string;
  value: string;
  topic: string;
  repeats: boolean;
}

/** A control or a text of the panels, as in web/panels/ui.hpp. */
export interface Item {
  role: number;
  label: string;
  name: string;
  box: [x: number, y: number, width: number, height: number];
  isEnabled: boolean;
  isOn: boolean | null;
  notch: number;
  notches: number;
  value: string;
  isInPopup: boolean;
}

export interface PageStatus {
  cursor: string;
  hasPopup: boolean;
  drawing: Rect;
  field: Field | null;
  full: Rect | null;
  notes: Rect | null;
  sidebar: Rect | null;
  /** Where the review of record tables goes, if one is open. */
  review: Rect | null;
  /** How often `items()` has changed. */
  itemChanges: number;
  /** 0 for none. */
  table: number;
  /** Of the selection, or −1. */
  tableRow: number;
}

export type FrameStatus = Status & PageStatus;

export interface App extends Studio {
  setChrome(isFigure: boolean, isEditable: boolean, panels: string | null): string;
  setDrafts(drafts: { key: string; title: string }[]): void;
  resize(width: number, height: number, pixelRatio: number): void;
  setDark(isDark: boolean): void;
  pointer(type: number, id: number, at: Point, isTouch: boolean): boolean;
  isHolding(): boolean;
  wheel(at: Point, pixels: number, isPinch: boolean): void;
  key(key: string, withShift: boolean): boolean;
  activate(name: string, fraction: number): void;
  focus(name: string): void;
  frame(seconds: number): Attempt<boolean>;
  dropGraphics(): void;
  toScreen(p: Point): Point | null;
  controls(): Record<string, Rect>;
  /** A line of JSON for each `Item`. */
  items(): string;
  pageStatus(): PageStatus;
}

export interface Glyph {
  width: number;
  coverage: Uint8Array;
}

/** Called in the middle of a frame, so none of these may call back at once. */
export interface Host {
  chooseFile(): void;
  chooseOverlay(): void;
  askForText(wantsTables: boolean): void;
  saveFile(): void;
  share(): void;
  reset(): void;
  toggleTheme(): void;
  focusField(): void;
  openDraft(key: string): void;
  deleteDraft(key: string): void;
  openExample(id: string, seed: number): void;
  rasterise(codePoint: number, lineHeight: number): Glyph;
}

export interface PageCore extends StudioCore {
  createApp(host: Host, regularFont: Int8Array, boldFont: Int8Array): Attempt<App>;
}
