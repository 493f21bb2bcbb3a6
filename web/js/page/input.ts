import { unwrap } from "../library/native.js";
import type { Point } from "../library/types.js";
import { canvas, fieldForm, fieldText, noticeClose } from "./dom.js";
import type { Frames } from "./frames.js";
import { type App, POINTER_EVENTS } from "./native.js";
import type { Session } from "./session.js";

/** By `WheelEvent.deltaMode`: pixels, lines, pages. */
const WHEEL_PIXELS = [1, 30, 400];

function positionOf(event: MouseEvent): Point {
  const box = canvas.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

function listenToPointers(app: App, frames: Frames, session: Session): void {
  POINTER_EVENTS.forEach((type, index) => {
    canvas.addEventListener(type, (event) => {
      if ((type === "pointerdown" || type === "pointerup") && event.button !== 0) return;
      if (type === "pointerdown" && event.isTrusted) canvas.setPointerCapture(event.pointerId);
      if (app.pointer(index, event.pointerId, positionOf(event), event.pointerType === "touch")) frames.request();
      if (type === "pointerup") frames.drawNow();
    });
  });
  // In a figure one finger scrolls the page round it, unless it has taken hold of something.
  for (const type of ["touchstart", "touchmove"] as const) {
    const keep = (event: TouchEvent): void => {
      const isOurs = event.targetTouches.length > 1 || (type === "touchmove" && app.isHolding());
      if (isOurs && event.cancelable) event.preventDefault();
    };
    canvas.addEventListener(type, keep, { passive: false });
  }
  const onWheel = (event: WheelEvent): void => {
    if (session.isFigure && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    app.wheel(
      positionOf(event),
      event.deltaY * (WHEEL_PIXELS[event.deltaMode] ?? 1),
      event.ctrlKey && Math.abs(event.deltaY) < 50,
    );
    frames.request();
  };
  for (const target of [canvas, fieldForm] as HTMLElement[])
    target.addEventListener("wheel", onWheel, { passive: false });
}

/** Every other shortcut is the browser's. */
function shortcutOf(event: KeyboardEvent): string {
  const letter = event.altKey ? "" : event.key.toLowerCase();
  if (letter === "z") return event.shiftKey ? "redo" : "undo";
  return letter === "y" ? "redo" : "";
}

function listenToKeys(app: App, frames: Frames): void {
  document.addEventListener("keydown", (event) => {
    if (event.target === fieldText) {
      if (event.key === "Escape") canvas.focus();
      return;
    }
    const target = event.target instanceof Element ? event.target : canvas;
    if (target.closest("dialog, select")) return;
    if (target.closest("#review, #practice") && /^(Arrow|Page|Home|End)/.test(event.key)) return;
    const belongsToControl = target.matches("button")
      ? event.key === " "
      : target.matches("input") && event.key.startsWith("Arrow");
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
    const key = isShortcut ? shortcutOf(event) : event.key.toLowerCase();
    if (belongsToControl || !app.key(key, event.shiftKey)) return;
    event.preventDefault();
    frames.request();
  });
}

/** Turns the browser's events into the app's commands. */
export function listen(app: App, frames: Frames, session: Session): void {
  listenToPointers(app, frames, session);
  listenToKeys(app, frames);

  noticeClose.addEventListener("click", () => {
    session.notify("hint", "");
    canvas.focus();
  });
  fieldForm.addEventListener("submit", (event) => {
    event.preventDefault();
    session.attempt(() => {
      unwrap(app.submit(fieldText.value));
      if (app.pageStatus().field?.repeats) fieldText.value = "";
      else canvas.focus();
    });
  });
}
