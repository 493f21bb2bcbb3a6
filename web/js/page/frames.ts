import { unwrap } from "../library/native.js";
import { canvas, mirror, showCover } from "./dom.js";
import type { App, FrameStatus } from "./native.js";

/** ImGui shows the effect of an event up to two frames after it. */
const FRAMES_TO_SETTLE = 3;
/** In milliseconds: how long a patient watcher can be left out, and beyond how many edges. */
const PATIENCE = 500;
const MANY_EDGES = 2000;

type Watcher = (status: FrameStatus) => void;

/** Draws when asked and while something moves, and otherwise not at all. */
export class Frames {
  readonly #app: App;
  #owed = 0;
  #isScheduled = false;
  #lastTime: number | null = null;
  #hasContext = true;
  #lastWatched = 0;

  /** Called after each frame. */
  readonly watchers: Watcher[] = [mirror];
  /** The same, but while a large graph moves they can skip frames. For what only the keyboard and screen readers see. */
  readonly patientWatchers: Watcher[] = [];

  constructor(app: App) {
    this.#app = app;
    canvas.addEventListener("webglcontextlost", (event) => {
      // Without this the browser never offers the context back.
      event.preventDefault();
      this.#hasContext = false;
      app.dropGraphics();
      showCover("The browser took the graphics away. The drawing returns as soon as it gives them back.");
    });
    canvas.addEventListener("webglcontextrestored", () => {
      this.#hasContext = true;
      this.request();
    });
    this.#watchSize();
  }

  request(): void {
    this.#owed = FRAMES_TO_SETTLE;
    this.#schedule();
  }

  /** The drawing alone, at no less than two pixels for each CSS pixel. */
  photograph(): HTMLCanvasElement {
    const ratio = Math.max(devicePixelRatio, 2);
    this.#resize(undefined, ratio);
    this.drawNow();
    // In case its glyphs found no room.
    this.drawNow();
    const { x, y, width, height } = this.#app.pageStatus().drawing;
    const copy = Object.assign(document.createElement("canvas"), { width: width * ratio, height: height * ratio });
    copy.getContext("2d")?.drawImage(canvas, -x * ratio, -y * ratio);
    this.#resize();
    this.drawNow();
    return copy;
  }

  /** For when waiting would show a blank canvas, or lose the user's permission to open a dialog. */
  drawNow(): void {
    this.request();
    this.#draw(false);
  }

  #maySkip(status: FrameStatus, now: number): boolean {
    const isInUse = document.activeElement !== canvas && document.activeElement !== document.body;
    return status.edges > MANY_EDGES && this.#owed > 0 && now < this.#lastWatched + PATIENCE && !isInUse;
  }

  #draw(isScheduled: boolean): void {
    if (!this.#hasContext) return;
    const now = performance.now();
    // After a stall the walk goes on from where it was.
    const seconds = Math.min((now - (this.#lastTime ?? now)) / 1000, 0.25);
    try {
      const isMoving = unwrap(this.#app.frame(seconds));
      if (isMoving) this.#owed = FRAMES_TO_SETTLE;
      this.#lastTime = isMoving ? now : null;
      const status = { ...this.#app.status(), ...this.#app.pageStatus() };
      for (const watch of this.watchers) watch(status);
      if (isScheduled && this.#maySkip(status, now)) return;
      this.#lastWatched = now;
      for (const watch of this.patientWatchers) watch(status);
    } catch (error) {
      this.#owed = 0;
      showCover(`Drawing failed. ${(error as Error).message}`);
    }
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    requestAnimationFrame(() => {
      this.#isScheduled = false;
      this.#owed--;
      this.#draw(true);
      if (this.#owed > 0) this.#schedule();
    });
  }

  #resize(entry?: ResizeObserverEntry, ratio = devicePixelRatio): void {
    const actual = canvas.getBoundingClientRect();
    // While it is hidden, the view is set up for a likely size.
    const box = Math.min(actual.width, actual.height) < 40 ? { width: 640, height: 400 } : actual;
    // The observer's count is exact at fractional ratios. Under device emulation it is not in device pixels at all.
    const exact = entry?.devicePixelContentBoxSize?.[0];
    const isExact = box === actual && exact !== undefined && Math.abs(exact.inlineSize - box.width * ratio) <= 1;
    const width = Math.max(isExact ? exact.inlineSize : Math.round(box.width * ratio), 1);
    const height = Math.max(isExact ? exact.blockSize : Math.round(box.height * ratio), 1);
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    this.#app.resize(width, height, ratio);
  }

  #watchSize(): void {
    const update = (entry?: ResizeObserverEntry): void => {
      this.#resize(entry);
      this.drawNow();
    };
    const watchRatio = (): void => {
      const changed = (): void => {
        update();
        watchRatio();
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
    };
    this.#resize();
    new ResizeObserver(([entry]) => update(entry)).observe(canvas);
    watchRatio();
  }
}
