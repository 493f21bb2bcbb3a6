import { DcelError } from "../library/error.js";
import { type Attempt, unwrap } from "../library/native.js";
import type { Input, LoadOptions, Point, RecordKind, Subdivision } from "../library/types.js";
import { type Locating, MODES, NOTICE_KINDS, type NoticeKind, type Replay, type View } from "../studio/native.js";
import { type Result, resultOf } from "../studio/practice.js";
import type { App, Rect } from "./native.js";
import { exportFile } from "./paper.js";
import type { Page } from "./start.js";

interface Picked {
  kind: RecordKind;
  id: number;
}

interface State {
  view: View;
  /** From 0 for the plane to 1 for the sphere. */
  wrap: number;
  theme: "light" | "dark";
  selection: Picked | null;
  hovered: Picked | null;
  mode: (typeof MODES)[number];
  convention: string;
  /** The set operation that an overlay shows. */
  shade: string | null;
  dual: boolean;
  replay: Replay | null;
  locating: Locating | null;
  exercise: Result | null;
  /** The player, which also runs a replay or a construction. */
  walk: { step: number; steps: number; playing: boolean; speed: number };
  notice: { kind: NoticeKind; text: string } | null;
}

const KINDS: RecordKind[] = ["vertex", "halfedge", "face"];

function toPicked(name: string): Picked | null {
  const kind = KINDS.find((candidate) => candidate[0] === name[0]);
  return kind ? { kind, id: Number(name.slice(1)) } : null;
}

/** `window.explorer` */
export class Explorer {
  /** Resolves after the first frame. */
  readonly ready: Promise<void>;
  #page: Page | null = null;

  constructor(starting: Promise<Page>) {
    this.ready = starting.then((page) => {
      this.#page = page;
    });
  }

  get #started(): Page {
    if (this.#page === null) throw new DcelError("startup", "The explorer has not started: await explorer.ready.");
    return this.#page;
  }

  /** The graph on screen. */
  get subdivision(): Subdivision {
    return this.#started.session.subdivision;
  }

  /** A refusal is both shown and thrown. */
  async #change(action: (page: Page) => unknown): Promise<void> {
    await this.ready;
    try {
      await this.#started.complete();
      await action(this.#started);
    } catch (error) {
      this.#started.session.showRefusal(error);
      throw error;
    } finally {
      this.#started.frames.drawNow();
    }
  }

  #command(action: (app: App) => Attempt<true>): void {
    unwrap(action(this.#started.app));
    this.#started.frames.request();
  }

  async load(input: Input, options?: LoadOptions): Promise<Subdivision> {
    await this.#change(({ session }) => session.open(input, options));
    return this.subdivision;
  }

  /** Lays a second graph over the one on screen. */
  async overlay(input: Input, options?: LoadOptions): Promise<Subdivision> {
    await this.#change(({ session }) => session.open(input, options, true));
    return this.subdivision;
  }

  /** Shows a link. One that names no graph changes only the view. */
  open(link: string): Promise<void> {
    return this.#change(({ session }) => session.show({ link: String(link) }));
  }

  /** Back to the link that the page was opened with, or in a figure to the latest graph loaded. */
  reset(): Promise<void> {
    return this.#change(({ session }) => session.show(session.origin));
  }

  state(): State {
    const {
      view,
      wrap,
      selection,
      hovered,
      step,
      steps,
      playing,
      speed,
      notice,
      noticeKind,
      mode,
      convention,
      shade,
      dual,
      replay,
      locating,
      practice,
    } = this.#started.app.status();
    return {
      view,
      wrap,
      mode: MODES[mode] ?? "walk",
      convention,
      shade: shade || null,
      dual,
      replay,
      locating,
      exercise: resultOf({ practice }),
      theme: this.#started.appearance.theme,
      selection: toPicked(selection),
      hovered: toPicked(hovered),
      walk: { step, steps, playing, speed },
      notice: notice ? { kind: NOTICE_KINDS[noticeKind] ?? "note", text: notice } : null,
    };
  }

  /** Selects a record and brings it into view. */
  select(record: Picked | string | null): void {
    if (record && typeof record !== "string" && !KINDS.includes(record.kind))
      throw new DcelError("invalid", `There is no kind "${record.kind}".`);
    this.#command((app) =>
      app.select(typeof record === "string" ? record : record ? `${record.kind[0]}${record.id}` : ""),
    );
  }

  /** Points records out, as in "h3 v1" or a list of such names, until the next call. The selection stays. */
  highlight(records?: string | string[] | null): void {
    this.#command((app) => app.highlight(String(records ?? "").replace(/[\s,]+/g, " ")));
  }

  /** Switches the view, with the animation. */
  show(view: View): void {
    this.#command((app) => app.show(String(view)));
  }

  /** Goes to a step of the walk, replay or construction, or without a number to the next one. */
  step(step?: number): void {
    if (step !== undefined && !Number.isInteger(step))
      throw new DcelError("invalid", `A step is a whole number, not ${String(step)}.`);
    this.#command((app) => app.goToStep(step ?? app.status().step + 1));
  }

  play(): void {
    this.#command((app) => app.setPlaying(true));
  }

  pause(): void {
    this.#command((app) => app.setPlaying(false));
  }

  /** The view as "svg", "png", "tikz" or "ipe", tables as "csv", "markdown" or "latex", or the graph in a format of `write`. */
  export(format: string, table?: string): Promise<File> {
    return exportFile(this.#started, String(format), table);
  }

  /** An address that opens this graph with this view and selection. */
  link(): Promise<string> {
    return this.#started.session.link();
  }

  /** Viewport CSS pixels; null when the point is out of view or turned away. */
  toScreen(x: number, y: number): (Point & { x: number; y: number }) | null {
    const at = this.#started.app.toScreen([Number(x), Number(y)]);
    // Both `[x, y]` and `{x, y}`.
    return (
      at &&
      Object.defineProperties(at as Point & { x: number; y: number }, { x: { value: at[0] }, y: { value: at[1] } })
    );
  }

  /** The bytes that the wasm heap holds, and the most it has reached. For tests. */
  heap(): { inUse: number; extent: number } {
    return this.#started.session.heap();
  }

  /** Where the controls on the canvas are, by name, for tests. The names follow the panels and can change. */
  controls(): Record<string, Rect> {
    return this.#started.app.controls();
  }
}
