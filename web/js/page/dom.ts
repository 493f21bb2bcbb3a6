import { MODES, NOTICE_KINDS } from "../studio/native.js";
import { isInline } from "./assets.js";
import type { FrameStatus, Rect } from "./native.js";

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export const canvas = byId<HTMLCanvasElement>("canvas");

export const fieldForm = byId<HTMLFormElement>("field");
export const fieldText = byId<HTMLInputElement>("field-text");
export const noticeClose = byId("notice-close");
export const fullLink = byId<HTMLAnchorElement>("full");

const notesLink = byId("notes");
const notice = byId("notice");
const cover = byId("cover");
const announcer = byId("announcer");
let shownOverlays = "";

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

export const header = (scope: string, content: Node | string): HTMLElement =>
  Object.assign(make("th", content), { scope });

export function place(element: HTMLElement, { x, y, width, height }: Rect): void {
  Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** Says in words why there is no drawing. */
export function showCover(text: string): void {
  setText(byId("cover-text"), text);
  cover.classList.add("failed");
  cover.hidden = false;
}

/** Brings the elements that lie over the canvas into line with the frame just drawn. */
export function mirror(status: FrameStatus): void {
  if (!cover.hidden) cover.hidden = true;
  canvas.style.cursor = status.cursor;
  setText(announcer, status.description);
  const { notice, noticeKind, mode, hasPopup, drawing, field, full, notes } = status;
  const overlays = { notice, noticeKind, mode, hasPopup, drawing, field, full, notes };
  const json = JSON.stringify(overlays);
  if (json !== shownOverlays) showOverlays(overlays);
  shownOverlays = json;
}

function showOverlays(
  status: Pick<FrameStatus, "notice" | "noticeKind" | "mode" | "hasPopup" | "drawing" | "field" | "full" | "notes">,
): void {
  const { drawing, field } = status;
  setText(byId("notice-text"), status.notice);
  const isInFigureBar =
    status.full !== null && NOTICE_KINDS[status.noticeKind] !== "error" && MODES[status.mode] === "edit";
  notice.hidden = status.notice === "" || status.hasPopup || isInFigureBar;
  notice.dataset.kind = NOTICE_KINDS[status.noticeKind];
  notice.style.left = `${drawing.x + drawing.width / 2}px`;
  notice.style.top = `${drawing.y + 8}px`;
  notice.style.maxWidth = `${drawing.width - 16}px`;

  fullLink.hidden = status.full === null;
  if (status.full !== null) place(fullLink, status.full);
  // standalone.html may be far from the rest of the site.
  notesLink.hidden = status.notes === null || isInline("loader.js");
  if (status.notes !== null) place(notesLink, status.notes);
  fieldForm.hidden = field === null || status.hasPopup;
  if (field === null) return;
  fieldText.setAttribute("aria-label", field.label);
  fieldText.placeholder = field.placeholder;
  setText(byId("field-action"), field.action);
  if ((fieldForm.dataset.topic ?? "") !== field.topic) fieldText.value = field.value;
  fieldForm.dataset.topic = field.topic;
  place(fieldForm, field);
}

export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
