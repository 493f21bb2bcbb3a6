import type { Status } from "../studio/native.js";
import { fullLink } from "./dom.js";
import type { App } from "./native.js";
import type { Session } from "./session.js";

/** Safari refuses a page that changes its address more than 100 times in 30 seconds. */
const INTERVAL = 350;
/** Packing a larger graph would hold the page up. Share still does it. */
const MOST_RECORDS = 20_000;

/** What an entry of the browser's history holds beside its address. */
export interface Entry {
  /** The work whose draft it shows, which can be newer than the address. */
  draft?: string;
  /** Of a figure: the link that Reset goes back to. */
  origin?: string;
}

/** Keeps the address in line with the page. Only leaving a link or a piece of work adds to the history, and never in a frame. */
export class Address {
  readonly #app: App;
  readonly #session: Session;
  /** What the address stands for, the hash that says so, and whether the entry is worth going back to. */
  #written = { signature: "", hash: location.hash };
  #entry: { opening: number; draft?: string; isKept: boolean } = { opening: -1, isKept: false };
  #isPending = false;
  #pauses = 0;

  constructor(app: App, session: Session) {
    this.#app = app;
    this.#session = session;
  }

  /** The address stays as it is during `open`, and after it until something changes. */
  async follow(open: () => Promise<string | undefined>): Promise<void> {
    this.#pauses++;
    let draft: string | undefined;
    try {
      draft = await open();
    } finally {
      this.#pauses--;
      this.#written = { signature: this.#session.signature(), hash: location.hash };
      this.#entry = {
        opening: this.#app.status().openings,
        draft,
        isKept: location.hash !== "" || draft !== undefined,
      };
      this.#updateFullLink();
    }
  }

  /** Call after each frame. */
  watch(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    setTimeout(
      () =>
        this.#write()
          .finally(() => (this.#isPending = false))
          .then((isStale) => isStale && this.watch()),
      INTERVAL,
    );
  }

  /** From now on this entry shows that work. At once, so that a reload finds it before the address has caught up. */
  markDraft(draft: string): void {
    if (this.#entry.draft !== draft && location.hash === this.#written.hash)
      this.#enter(location.href, this.#app.status().openings, draft);
  }

  #enter(address: string, opening: number, draft: string | undefined): void {
    const isOther = opening !== this.#entry.opening || draft !== this.#entry.draft;
    const state: Entry = { draft, origin: this.#session.isFigure ? this.#session.origin.link : undefined };
    try {
      history[isOther && this.#entry.isKept && parent === window ? "pushState" : "replaceState"](state, "", address);
    } catch {
      // A sandboxed frame may not change its address.
    }
    this.#written.hash = location.hash;
    if (isOther) this.#entry = { opening, draft, isKept: draft !== undefined };
  }

  async #linkFor({ vertices, edges, example }: Status, withChrome: boolean): Promise<string | null> {
    return example || vertices + edges <= MOST_RECORDS ? this.#session.link(withChrome).catch(() => null) : null;
  }

  async #updateFullLink(): Promise<void> {
    if (this.#session.isFigure) fullLink.href = (await this.#linkFor(this.#app.status(), false)) ?? "#";
  }

  /** Says whether the page has moved on meanwhile. */
  async #write(): Promise<boolean> {
    const signature = this.#session.signature();
    if (signature === this.#written.signature) return false;
    const status = this.#app.status();
    const [link] = await Promise.all([this.#linkFor(status, true), this.#updateFullLink()]);
    // The user may have put another link there.
    if (this.#pauses > 0 || location.hash !== this.#written.hash) return false;
    if (status.openings !== this.#app.status().openings) return true;
    this.#written.signature = signature;
    if (link !== null || !this.#session.isFigure) {
      this.#enter(
        link ?? location.href.split("#")[0] ?? "",
        status.openings,
        status.openings === this.#entry.opening ? this.#entry.draft : undefined,
      );
    }
    return signature !== this.#session.signature();
  }
}
