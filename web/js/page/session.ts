import { DcelError } from "../library/error.js";
import { openHandle } from "../library/input.js";
import { type Handle, unwrap } from "../library/native.js";
import { NativeSubdivision } from "../library/subdivision.js";
import type { Input, LoadOptions, Subdivision } from "../library/types.js";
import { download } from "./dom.js";
import type { Frames } from "./frames.js";
import { pack, parseLink } from "./links.js";
import { type App, NOTICE_KINDS, type NoticeKind, type PageCore } from "./native.js";

/** Above this, opening takes long enough to say so first. */
const LARGE_FILE = 200_000;

export async function fetchBytes(url: URL): Promise<ArrayBuffer> {
  const file = url.pathname.split("/").pop();
  const response = await fetch(url).catch(() => null);
  if (response?.ok) return response.arrayBuffer();
  throw new DcelError("network", `${file} could not be fetched${response ? ` (HTTP ${response.status})` : ""}.`);
}

/** Opens and saves graphs. A refusal leaves the graph on screen alone. */
export class Session {
  readonly #core: PageCore;
  readonly #app: App;
  readonly #frames: Frames;
  #current: { handle: Handle; subdivision: NativeSubdivision } | null = null;
  /** Counts requests, so that a slow one cannot replace the result of a later one. */
  #latest = 0;
  /** Called while the graph that is about to be replaced is still there. */
  beforeOpening: () => void = () => {};

  constructor(core: PageCore, app: App, frames: Frames) {
    this.#core = core;
    this.#app = app;
    this.#frames = frames;
  }

  get subdivision(): Subdivision {
    if (this.#current === null || this.#current.subdivision.isDisposed || !this.#app.isShown(this.#current.handle)) {
      const handle = this.#app.current();
      const showEdits = (): void => {
        if (!this.#app.isShown(handle)) return;
        unwrap(this.#app.showEdits());
        this.#frames.request();
      };
      this.#current = { handle, subdivision: new NativeSubdivision(handle, showEdits) };
    }
    return this.#current.subdivision;
  }

  redraw(): void {
    this.#frames.request();
  }

  notify(kind: NoticeKind, text: string): void {
    this.#app.notify(NOTICE_KINDS.indexOf(kind), text);
    this.#frames.request();
  }

  /** Runs something that the user asked for, and shows its refusal. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.notify("error", (error as Error).message);
    }
    this.#frames.request();
  }

  open(input: Input, options?: LoadOptions, example = ""): void {
    this.#latest++;
    const handle = openHandle(this.#core, input, options);
    this.beforeOpening();
    try {
      unwrap(this.#app.open(handle, String(options?.name ?? ""), example));
    } finally {
      handle.delete();
    }
    this.#frames.request();
  }

  async #openWhenRead(name: string, reading: Promise<ArrayBuffer>, isSlow: boolean, example = ""): Promise<void> {
    const request = ++this.#latest;
    if (isSlow) this.notify("note", `Opening ${name}…`);
    const bytes = await reading;
    // Time for the browser to paint that.
    if (isSlow) await new Promise((resolve) => setTimeout(resolve, 50));
    if (request === this.#latest) this.open(bytes, { name }, example);
  }

  async openFile(file: File): Promise<void> {
    unwrap(this.#core.admitFileSize(file.size, file.name));
    const reading = file.arrayBuffer().catch(() => {
      throw new DcelError("invalid", `${file.name} could not be read. Is it a folder?`);
    });
    await this.#openWhenRead(file.name, reading, file.size > LARGE_FILE);
  }

  async openExample(id: string, seed: number): Promise<void> {
    this.#latest++;
    this.beforeOpening();
    const { title, file } = unwrap(this.#app.openExample(id, seed));
    if (file) await this.#openWhenRead(title, fetchBytes(new URL(file, document.baseURI)), true, id);
  }

  /** Without `withGraph`, only how the graph is shown. */
  async openLink(fragment: string, withGraph = true): Promise<void> {
    const { example, seed, graph, select, view, convention, dual } = await parseLink(fragment);
    if (convention !== null) unwrap(this.#app.setConvention(convention));
    if (dual !== null) this.#app.showDual(dual);
    if (withGraph && graph !== null) this.open(graph, { name: "Link" });
    else if (withGraph && example !== null) await this.openExample(example, seed);
    if (view !== null || graph !== null || example !== null) unwrap(this.#app.show(view ?? "plane", true));
    if (select === null) return;
    const selecting = this.#app.select(select);
    // Newer work may have removed the record.
    if (withGraph) unwrap(selecting);
  }

  async link(): Promise<string> {
    const { example, seed, selection, view, convention, dual } = this.#app.status();
    const keys = [example ? `example=${example}` : `g=${await pack(unwrap(this.#app.document()))}`];
    if (seed !== null) keys.push(`seed=${seed}`);
    if (view !== "plane") keys.push(`view=${view}`);
    if (convention) keys.push(`convention=${convention}`);
    if (dual) keys.push("dual=1");
    if (selection) keys.push(`select=${selection}`);
    return `${location.href.split("#")[0]}#${keys.join("&")}`;
  }

  save(): void {
    const { example, title } = this.#app.status();
    const stem = example || title.replace(/(\.dcel)?\.\w+$/, "") || "graph";
    download(`${stem}.dcel.json`, unwrap(this.#app.document()));
  }
}
