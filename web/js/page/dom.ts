import { NOTICE_KINDS, type Status } from "./native.js";

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export const canvas = byId<HTMLCanvasElement>("canvas");
export const fileInput = byId<HTMLInputElement>("file");
export const fieldForm = byId<HTMLFormElement>("field");
export const fieldText = byId<HTMLInputElement>("field-text");
export const noticeClose = byId("notice-close");

const notice = byId("notice");
const cover = byId("cover");

function setText(id: string, text: string): void {
  const element = byId(id);
  if (element.textContent !== text) element.textContent = text;
}

/** Says in words why there is no drawing. */
export function showCover(text: string): void {
  setText("cover-text", text);
  cover.classList.add("failed");
  cover.hidden = false;
}

/** Brings the elements that lie over the canvas into line with the frame just drawn. */
export function mirror(status: Status): void {
  const { drawing, field } = status;
  cover.hidden = true;
  canvas.style.cursor = status.cursor;
  setText("announcer", status.description);

  setText("notice-text", status.notice);
  notice.hidden = status.notice === "" || status.hasPopup;
  notice.dataset.kind = NOTICE_KINDS[status.noticeKind];
  notice.style.left = `${drawing.x + drawing.width / 2}px`;
  notice.style.top = `${drawing.y + 8}px`;
  notice.style.maxWidth = `${drawing.width - 16}px`;

  fieldForm.hidden = field === null || status.hasPopup;
  if (field === null) return;
  fieldText.setAttribute("aria-label", field.label);
  fieldText.placeholder = field.placeholder;
  setText("field-action", field.action);
  if ((fieldForm.dataset.topic ?? "") !== field.topic) fieldText.value = field.value;
  fieldForm.dataset.topic = field.topic;
  fieldForm.style.left = `${field.x}px`;
  fieldForm.style.top = `${field.y}px`;
  fieldForm.style.width = `${field.width}px`;
  fieldForm.style.height = `${field.height}px`;
}

export function download(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
