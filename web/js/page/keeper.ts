import { unwrap } from "../library/native.js";
import type { Status } from "../studio/native.js";
import type { Address } from "./address.js";
import type { Draft, Drafts } from "./drafts.js";
import type { App } from "./native.js";
import type { Session } from "./session.js";

/** Up to so many records a graph is written out after every edit. A larger one waits for a pause. */
const QUICKLY_WRITTEN = 2000;
const PAUSE = 2500;

/** The graph on screen. */
interface Work {
  /** Its count among the graphs opened. */
  opening: number;
  line: string;
  /** Of its draft. */
  key: string | null;
}

const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

function captionOf({ title, edges, savedAt }: Draft): string {
  const when = new Date(savedAt).toLocaleString("en", {
    month: "short",
    day: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
  });
  return `${when} · ${edges.toLocaleString("en")} ${edges === 1 ? "edge" : "edges"} · ${title}`;
}

/** Keeps each edited graph in storage. No graph that is opened takes the place of another there. A figure keeps none. */
export class Keeper {
  readonly #app: App;
  readonly #session: Session;
  readonly #address: Address;
  readonly #drafts: Drafts;
  #work: Work = { opening: -1, line: "", key: null };
  #edits = 0;
  #pendingSave: number | undefined;

  constructor(app: App, session: Session, address: Address, drafts: Drafts) {
    this.#app = app;
    this.#session = session;
    this.#address = address;
    this.#drafts = drafts;
    session.stagehand.beforeOpening = () => this.#flush();
    addEventListener("beforeunload", () => this.#flush());
    document.addEventListener("visibilitychange", () => this.#flush());
    // Another tab may have added one.
    addEventListener("focus", () => this.list());
  }

  /** The latest first. Also tells the panels. */
  async list(): Promise<Draft[]> {
    const drafts = this.#session.isFigure ? [] : await this.#drafts.list();
    await this.#session.attempt(() =>
      this.#app.setDrafts(drafts.map((draft) => ({ key: draft.key, title: captionOf(draft) }))),
    );
    return drafts;
  }

  /** Shows a draft with the view of a link. False if it is gone. */
  async restore({ key, line, title }: Draft, link: string): Promise<boolean> {
    const content = await this.#drafts.document(key);
    if (content === undefined) return false;
    const before = this.#app.status().openings;
    // Newer work may have removed a record that the link names.
    await this.#session.show({ link, content, options: { name: title } }).catch((error: unknown) => {
      if (this.#app.status().openings === before) throw error;
    });
    this.#session.notify("note", "This is your earlier work. Examples has other graphs.");
    this.#work = { opening: this.#app.status().openings, line, key };
    return true;
  }

  async openDraft(key: string): Promise<void> {
    const draft = (await this.list()).find((candidate) => candidate.key === key);
    const link = `convention=${this.#app.status().convention}`;
    if (!draft || !(await this.restore(draft, link))) throw new Error("That work is gone: another tab has changed it.");
    this.#address.markDraft(draft.line);
  }

  async deleteDraft(key: string): Promise<void> {
    await this.#drafts.delete(key);
    await this.list();
  }

  /** Call after each frame. */
  watch(status: Status): void {
    if (status.openings !== this.#work.opening) this.#work = { opening: status.openings, line: newKey(), key: null };
    if (status.edits === this.#edits) return;
    this.#edits = status.edits;
    if (!status.isEdited || this.#session.isFigure) return;
    clearTimeout(this.#pendingSave);
    this.#pendingSave = setTimeout(() => this.#save(), status.vertices + status.edges <= QUICKLY_WRITTEN ? 0 : PAUSE);
  }

  #flush(): void {
    this.watch(this.#app.status());
    if (this.#pendingSave !== undefined) this.#save();
  }

  async #save(): Promise<void> {
    clearTimeout(this.#pendingSave);
    this.#pendingSave = undefined;
    const work = this.#work;
    const { title, vertices, edges } = this.#app.status();
    const draft = { key: newKey(), line: work.line, title, vertices, edges, savedAt: Date.now() };
    const earlier = work.key;
    work.key = draft.key;
    this.#address.markDraft(work.line);
    try {
      await this.#drafts.save(draft, unwrap(this.#app.document()), earlier);
      await this.list();
    } catch {
      if (work.key === draft.key) work.key = earlier;
      if (vertices + edges > QUICKLY_WRITTEN)
        this.#session.notify("note", "This browser cannot store the graph. Use Save to keep your changes.");
    }
  }
}
