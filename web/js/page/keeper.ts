import { unwrap } from "../library/native.js";
import { type Draft, Drafts } from "./drafts.js";
import type { App, Status } from "./native.js";
import type { Session } from "./session.js";

/** Up to so many records a graph is written out after every edit. A larger one waits for a pause. */
const QUICKLY_WRITTEN = 2000;
const PAUSE = 2500;
/** Beyond so many records no link is tried. */
const MOST_IN_ADDRESS = 100_000;
/** Browsers refuse a page that changes its address too often. */
const ADDRESS_INTERVAL = 350;
const CONVENTION_KEY = "dcel-explorer.convention";

/** The graph on screen. */
interface Work {
  /** Its count among the graphs opened. */
  opening: number;
  line: string;
  /** Of its draft. */
  key: string | null;
  /** In the browser's history. */
  hasEntry: boolean;
}

const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;
const newWork = (opening: number): Work => ({ opening, line: newKey(), key: null, hasEntry: false });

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

/** Keeps each edited graph in the address and in storage. No graph that is opened takes the place of another there. */
export class Keeper {
  readonly #app: App;
  readonly #session: Session;
  readonly #drafts = new Drafts();
  #work = newWork(-1);
  #edits = 0;
  #convention = "";
  #pendingSave: number | undefined;
  #pendingAddress: number | undefined;
  #lastAddress = 0;

  constructor(app: App, session: Session) {
    this.#app = app;
    this.#session = session;
    session.beforeOpening = () => this.#flush();
    addEventListener("beforeunload", () => this.#flush());
    document.addEventListener("visibilitychange", () => this.#flush());
    // Another tab may have added one.
    addEventListener("focus", () => this.#list());
    try {
      this.#convention = localStorage.getItem(CONVENTION_KEY) ?? "";
      app.setConvention(this.#convention);
    } catch {
      // Without storage the page starts in the default convention.
    }
  }

  /** Opens what the address says. For one without a fragment, that is the latest work when the page starts. */
  async openAddress(isStart: boolean): Promise<void> {
    const fragment = location.hash;
    const own: unknown = history.state?.draft;

    // An entry's draft can be newer than its address.
    if (typeof own === "string" || (isStart && fragment.length <= 1)) {
      const drafts = await this.#list();
      const entry = drafts.find(({ line }) => line === own);
      const draft = entry ?? (isStart && fragment.length <= 1 ? drafts[0] : undefined);
      if (draft && (await this.#restore(draft, entry !== undefined))) return this.#session.openLink(fragment, false);
    } else {
      this.#list();
    }
    await this.#session.openLink(fragment);
  }

  async openDraft(key: string): Promise<void> {
    const draft = (await this.#list()).find((candidate) => candidate.key === key);
    if (!draft || !(await this.#restore(draft, false)))
      throw new Error("That work is gone: another tab has changed it.");
    await this.#writeAddress();
  }

  async deleteDraft(key: string): Promise<void> {
    await this.#drafts.delete(key);
    await this.#list();
  }

  /** Call after each frame. */
  watch(status: Status): void {
    if (status.convention !== this.#convention) this.#keepConvention(status.convention);
    if (status.openings !== this.#work.opening) this.#work = newWork(status.openings);
    if (status.edits === this.#edits) return;
    this.#edits = status.edits;
    if (!status.isEdited) return;
    clearTimeout(this.#pendingSave);
    this.#pendingSave = setTimeout(() => this.#save(), status.vertices + status.edges <= QUICKLY_WRITTEN ? 0 : PAUSE);
  }

  #keepConvention(convention: string): void {
    this.#convention = convention;
    try {
      localStorage.setItem(CONVENTION_KEY, convention);
    } catch {
      // It then lasts as long as the page.
    }
  }

  #flush(): void {
    this.watch(this.#app.status());
    if (this.#pendingSave !== undefined) this.#save();
  }

  async #list(): Promise<Draft[]> {
    const drafts = await this.#drafts.list();
    this.#app.setDrafts(drafts.map((draft) => ({ key: draft.key, title: captionOf(draft) })));
    this.#session.redraw();
    return drafts;
  }

  async #restore({ key, line, title }: Draft, hasEntry: boolean): Promise<boolean> {
    const document = await this.#drafts.document(key);
    if (document === undefined) return false;
    this.#session.open(document, { name: title });
    this.#session.notify("note", "This is your earlier work. Examples has other graphs.");
    this.#work = { opening: this.#app.status().openings, line, key, hasEntry };
    return true;
  }

  async #save(): Promise<void> {
    clearTimeout(this.#pendingSave);
    this.#pendingSave = undefined;
    const work = this.#work;
    const { title, vertices, edges } = this.#app.status();
    const draft = { key: newKey(), line: work.line, title, vertices, edges, savedAt: Date.now() };
    const earlier = work.key;
    work.key = draft.key;
    if (!work.hasEntry) this.#enter(work, location.href);
    const saving = (async () => this.#drafts.save(draft, unwrap(this.#app.document()), earlier))();
    clearTimeout(this.#pendingAddress);
    this.#pendingAddress = setTimeout(
      () => work === this.#work && this.#writeAddress(),
      this.#lastAddress + ADDRESS_INTERVAL - performance.now(),
    );
    try {
      await saving;
      await this.#list();
    } catch {
      if (work.key === draft.key) work.key = earlier;
      if (vertices + edges > QUICKLY_WRITTEN)
        this.#session.notify("note", "This browser cannot store the graph. Use Save to keep your changes.");
    }
  }

  async #writeAddress(): Promise<void> {
    this.#lastAddress = performance.now();
    const work = this.#work;
    const { vertices, edges, edits } = this.#app.status();
    const bare = location.href.split("#")[0];
    const address = vertices + edges > MOST_IN_ADDRESS ? bare : await this.#session.link().catch(() => bare);
    if (work === this.#work && edits === this.#edits) this.#enter(work, address);
  }

  /** Each graph gets its own entry, so that Back leads to the work on an earlier one. */
  #enter(work: Work, address: string | undefined): void {
    try {
      history[work.hasEntry ? "replaceState" : "pushState"]({ draft: work.line }, "", address);
      work.hasEntry = true;
    } catch {
      // A sandboxed frame may not change its address.
    }
  }
}
