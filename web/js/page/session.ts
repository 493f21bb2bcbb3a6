import { DcelError } from "../library/error.js";
import { type Handle, unwrap } from "../library/native.js";
import { NativeSubdivision } from "../library/subdivision.js";
import type { Input, LoadOptions, Subdivision } from "../library/types.js";
import { isOn, type Keys, keysOf } from "../links/parse.js";
import { NOTICE_KINDS, type NoticeKind } from "../studio/native.js";
import { type Recipe, Stagehand } from "../studio/stagehand.js";
import type { Appearance } from "./appearance.js";
import { readAsset } from "./assets.js";
import { download } from "./dom.js";
import type { Frames } from "./frames.js";
import { WorkerLoader } from "./loader.js";
import type { App, PageCore } from "./native.js";

/** The keys that say what stands round the drawing. */
const CHROME_KEYS = ["embed", "editable", "panels"];

/** Opens and saves what the page shows. A refusal leaves the graph on screen alone. */
export class Session {
  readonly #core: PageCore;
  readonly #app: App;
  readonly #frames: Frames;
  readonly #appearance: Appearance;
  readonly stagehand: Stagehand;
  #current: { handle: Handle; subdivision: NativeSubdivision } | null = null;
  #chrome: Keys = new Map();
  /** What Reset goes back to. */
  origin: Recipe = { link: "" };

  constructor(core: PageCore, app: App, frames: Frames, appearance: Appearance) {
    this.#core = core;
    this.#app = app;
    this.#frames = frames;
    this.#appearance = appearance;
    this.stagehand = new Stagehand(core, app, readAsset);
    this.stagehand.loader = new WorkerLoader();
  }

  get isFigure(): boolean {
    return isOn(this.#chrome, "embed");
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

  heap(): { inUse: number; extent: number } {
    return this.#core.heap();
  }

  notify(kind: NoticeKind, text: string): void {
    this.#app.notify(NOTICE_KINDS.indexOf(kind), text);
    this.#frames.request();
  }

  showRefusal(error: unknown): void {
    this.notify((error as DcelError).code === "cancelled" ? "note" : "error", (error as Error).message);
  }

  /** Runs something that the user asked for, and shows its refusal. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.showRefusal(error);
    }
    this.#frames.request();
  }

  async open(input: Input | Promise<Input>, options?: LoadOptions, overlays = false): Promise<void> {
    const isOpen = await this.stagehand[overlays ? "overlay" : "open"](input, options);
    if (!isOpen || !this.isFigure) return;
    this.origin = {
      link: [`convention=${this.#app.status().convention}`, ...this.#pageKeys(true)].join("&"),
      content: unwrap(this.#app.document()),
      options,
    };
    this.notify("hint", "");
  }

  async openFile(file: File, overlays = false): Promise<void> {
    unwrap(this.#core.admitFileSize(file.size, file.name));
    const reading = file.arrayBuffer().catch(() => {
      throw new DcelError("invalid", `${file.name} could not be read. Is it a folder?`);
    });
    await this.open(reading, { name: file.name }, overlays);
  }

  /** A figure stays one, with its panels, unless the link says otherwise. */
  async show(recipe: Recipe): Promise<void> {
    const keys = keysOf(recipe.link);
    if (!this.isFigure || keys.has("embed"))
      this.#chrome = new Map([...keys].filter(([key]) => CHROME_KEYS.includes(key)));
    const unknown = this.#app.setChrome(
      this.isFigure,
      isOn(this.#chrome, "editable"),
      this.#chrome.get("panels") ?? null,
    );
    document.body.classList.toggle("figure", this.isFigure);
    const theme = keys.get("theme");
    if (theme !== undefined || keys.has("embed"))
      this.#appearance.choose(theme === "dark" || theme === "light" ? theme : null);
    await this.stagehand.show(recipe);
    if (this.isFigure && NOTICE_KINDS[this.#app.status().noticeKind] !== "error") this.notify("hint", "");
    if (unknown)
      throw new DcelError(
        "link",
        `There is no panel "${unknown.slice(0, 24)}". There are selection, walk, facts, tables, view and euler.`,
      );
    if (theme && !["light", "dark", "auto"].includes(theme))
      throw new DcelError("link", "The link's theme must be light, dark or auto.");
  }

  #pageKeys(withChrome: boolean): string[] {
    const theme = this.#appearance.chosen;
    return [
      ...(theme ? [`theme=${theme}`] : []),
      ...(withChrome ? [...this.#chrome].map(([key, value]) => `${key}=${encodeURI(value)}`) : []),
    ];
  }

  /** Differs whenever the link would. Cheap for a graph of any size. */
  signature(): string {
    const { openings, edits } = this.#app.status();
    return [openings, edits, this.#app.viewKeys(), ...this.#pageKeys(true)].join();
  }

  /** The whole address. Without `withChrome`, that of the full page. */
  async link(withChrome = true): Promise<string> {
    return `${location.href.split("#")[0]}#${await this.stagehand.link(this.#pageKeys(withChrome))}`;
  }

  recipe(): Recipe {
    return this.stagehand.recipe(this.#pageKeys(true));
  }

  /** For the names of files. */
  get stem(): string {
    const { example, title } = this.#app.status();
    return example || title.replace(/^A: .*, B: .*/, "overlay").replace(/(\.dcel)?\.\w+$|, edited$/, "") || "graph";
  }

  save(): void {
    download(`${this.stem}.dcel.json`, new Blob([unwrap(this.#app.document())], { type: "application/json" }));
  }
}
