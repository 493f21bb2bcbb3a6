// The entry point of the page. It starts the explorer and offers it to scripts as `window.explorer`.
import { DcelError } from "../library/error.js";
import { unwrap } from "../library/native.js";
import type { Input, LoadOptions, Point, RecordKind, Subdivision } from "../library/types.js";
import { showCover } from "./dom.js";
import { MODES, NOTICE_KINDS, type NoticeKind, type Rect, type Replay, type View } from "./native.js";
import { type Page, start } from "./start.js";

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
  dual: boolean;
  replay: Replay | null;
  /** The player, which also runs a replay or a construction. */
  walk: { step: number; steps: number; playing: boolean; speed: number };
  notice: { kind: NoticeKind; text: string } | null;
}

const KINDS: RecordKind[] = ["vertex", "halfedge", "face"];

function toPicked(name: string): Picked | null {
  const kind = KINDS.find((candidate) => candidate[0] === name[0]);
  return kind ? { kind, id: Number(name.slice(1)) } : null;
}

class Explorer {
  /** Resolves after the first frame. */
  readonly ready: Promise<void>;
  #page: Page | null = null;

  constructor() {
    this.ready = start().then((page) => {
      this.#page = page;
    });
    this.ready.catch((error: Error) => showCover(error.message));
  }

  get #started(): Page {
    if (this.#page === null) throw new DcelError("startup", "The explorer has not started: await explorer.ready.");
    return this.#page;
  }

  /** The graph on screen. */
  get subdivision(): Subdivision {
    return this.#started.session.subdivision;
  }

  /** Shows a graph. A refusal is both shown and thrown. */
  async load(input: Input, options?: LoadOptions): Promise<Subdivision> {
    await this.ready;
    const { session, frames } = this.#started;
    try {
      session.open(input, options);
    } catch (error) {
      session.notify("error", (error as Error).message);
      throw error;
    } finally {
      frames.drawNow();
    }
    return session.subdivision;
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
      dual,
      replay,
    } = this.#started.app.status();
    return {
      view,
      wrap,
      mode: MODES[mode] ?? "walk",
      convention,
      dual,
      replay,
      theme: this.#started.appearance.theme,
      selection: toPicked(selection),
      hovered: toPicked(hovered),
      walk: { step, steps, playing, speed },
      notice: notice ? { kind: NOTICE_KINDS[noticeKind] ?? "note", text: notice } : null,
    };
  }

  /** Selects a record and brings it into view. */
  select(record: Picked | null): void {
    if (record && !KINDS.includes(record.kind)) throw new DcelError("invalid", `There is no kind "${record.kind}".`);
    unwrap(this.#started.app.select(record ? `${record.kind[0]}${record.id}` : ""));
    this.#started.frames.request();
  }

  /** Switches the view, with the animation. */
  show(view: View): void {
    unwrap(this.#started.app.show(String(view), false));
    this.#started.frames.request();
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

  /** Where the controls on the canvas are, by name, for tests. The names follow the panels and can change. */
  controls(): Record<string, Rect> {
    return this.#started.app.controls();
  }
}

Object.assign(window, { explorer: new Explorer() });
