// The entry point of dist/embed.js, which defines <dcel-figure> and <dcel-ref>.
import type { Recipe } from "../studio/stagehand.js";
import { Frame } from "./frame.js";
import type { Snapshot } from "./messages.js";
import { elementsOf, printStills } from "./printer.js";
import { Reference } from "./reference.js";
import { sheet } from "./style.js";

/** The attributes that are keys of a link. */
const KEYS = (
  "do seed example g points edges rays lines sites box view wrap scale turn camera select path walk build step " +
  "play exercise question algorithm query shuffle degree convention dual shade delaunay seethrough resting ydown theme panels editable"
).split(" ");
/** Browsers keep about 8 to 16 WebGL contexts, and the page may want some itself. */
const MOST_AWAKE = 6;

const figures = new Set<Figure>();
const parsed = new Promise((resolve) =>
  document.readyState === "loading" ? addEventListener("DOMContentLoaded", resolve) : resolve(null),
);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting, boundingClientRect: box } of entries) {
      (target as Figure).isNear = isIntersecting && box.width > 0 && box.height > 0;
    }
    deal();
  },
  { rootMargin: "150px" },
);
// A figure that grows from nothing crosses no threshold.
const sizes = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    observer.unobserve(target);
    observer.observe(target);
  }
});

/** Gives the contexts to the figures in view that were used last, or else are nearest to its middle. */
function deal(): void {
  const offset = (figure: Figure): number => {
    const { top, bottom } = figure.getBoundingClientRect();
    return Math.abs(top + bottom - innerHeight);
  };
  const near = [...figures]
    .filter((figure) => figure.isNear)
    .sort((a, b) => b.lastUsed - a.lastUsed || offset(a) - offset(b));
  const chosen = new Set(near.slice(0, MOST_AWAKE));
  for (const figure of figures) figure.keepAwake(chosen.has(figure));
}

class Figure extends HTMLElement {
  static observedAttributes = [...KEYS, "src", "height", "label"];

  /** Resolves once it shows its graph, live or as a still picture. */
  readonly ready: Promise<void>;
  isNear = false;
  lastUsed = 0;

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #stills = ["screen", "print"].map((className) =>
    Object.assign(document.createElement("img"), { className }),
  );
  readonly #aside = document.createElement("aside");
  readonly #starter = document.createElement("button");
  #settle!: { resolve(): void; reject(error: unknown): void };
  #snapshot: Promise<Snapshot> | undefined;
  #frame: Frame | undefined;
  #isWanted = false;
  /** Waking, sleeping and commands take turns. */
  #queue: Promise<unknown> = Promise.resolve();
  #stillTimer: number | undefined;
  #selection = "null";
  #highlighted: unknown = null;

  constructor() {
    super();
    this.ready = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
    // The figure shows the error itself.
    this.ready.catch(() => {});
    this.#root.adoptedStyleSheets = [sheet];
    this.#aside.role = "note";
    this.#root.append(...this.#stills, this.#aside, this.#starter);
    this.#starter.addEventListener("pointerenter", () => this.#use());
    this.#starter.addEventListener("focus", () => this.#use());
    this.#starter.addEventListener("click", () => this.#use());
  }

  connectedCallback(): void {
    figures.add(this);
    sizes.observe(this);
    observer.observe(this);
    this.#dress();
    this.#refreshStills(0);
  }

  disconnectedCallback(): void {
    figures.delete(this);
    sizes.unobserve(this);
    observer.unobserve(this);
    this.isNear = this.#isWanted = false;
    this.#close();
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (!figures.has(this) || before === after) return;
    this.#dress();
    if (name === "height" || name === "label") return;
    this.#inTurn(async () => {
      this.#snapshot = undefined;
      this.#close();
      this.#refreshStills(0);
      if (this.#isWanted) await this.#wake();
    });
  }

  keepAwake(isWanted: boolean): void {
    if (isWanted === this.#isWanted) return;
    this.#isWanted = isWanted;
    this.#inTurn<unknown>(() => (this.#isWanted ? this.#wake() : this.#sleep()));
  }

  /** It lasts through sleep, though no still picture shows it. */
  async highlight(records?: string | string[] | null): Promise<void> {
    this.#highlighted = records;
    if (records?.length) this.#use();
    if (records?.length || this.#frame) await this.#ask("highlight", records);
  }

  get #label(): string {
    return this.getAttribute("label") ?? `Plane graph ${[...figures].indexOf(this) + 1}`;
  }

  #dress(): void {
    const height = this.getAttribute("height");
    if (height) this.style.setProperty("--height", /^[\d.]+$/.test(height) ? `${height}px` : height);
    for (const still of this.#stills) still.alt = this.#label;
    this.#starter.setAttribute("aria-label", `Explore ${this.#label}`);
  }

  #use(): void {
    this.lastUsed = performance.now();
    deal();
  }

  #inTurn<T>(action: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(action);
    this.#queue = done.catch(() => {});
    return done;
  }

  #fail(error: unknown): void {
    if ((error as { code?: string }).code === "disposed") return;
    this.#starter.textContent = (error as Error).message;
    this.#starter.removeAttribute("aria-label");
    for (const still of this.#stills) still.removeAttribute("src");
    this.#settle.reject(error);
  }

  async #readMarkup(): Promise<Snapshot> {
    await parsed;
    this.#starter.textContent = "";
    const pairs = KEYS.filter((key) => this.hasAttribute(key)).map(
      (key) => `${key}=${encodeURIComponent(this.getAttribute(key) ?? "")}`,
    );
    const origin: Recipe = { link: [...pairs, "embed=1"].join("&") };
    const source = this.getAttribute("src");
    const inline = this.textContent?.trim();
    if (source) {
      const response = await fetch(source).catch(() => null);
      if (!response?.ok) throw Object.assign(new Error(`${source} could not be fetched.`), { code: "network" });
      Object.assign(origin, { content: await response.arrayBuffer(), options: { name: source.split("/").pop() } });
    } else if (inline) {
      origin.content = inline;
    } else if (!/(^|&)(example|g|points|edges|rays|lines|sites)=/.test(origin.link)) {
      origin.link += this.hasAttribute("exercise") ? "&example=practice" : "&example=welcome";
    }
    return { origin, now: origin };
  }

  #latest(): Promise<Snapshot> {
    this.#snapshot ??= this.#readMarkup();
    return this.#snapshot;
  }

  async #takeSnapshot(): Promise<void> {
    const snapshot = await this.#frame?.ask<Snapshot>("snapshot");
    if (snapshot) this.#snapshot = Promise.resolve(snapshot);
  }

  async #wake(): Promise<Frame> {
    if (this.#frame) return this.#frame;
    const frame = new Frame("embed=1&example=empty");
    this.#frame = frame;
    frame.element.title = this.#label;
    this.#root.prepend(frame.element);
    try {
      await frame.ask("resume", await this.#latest());
      // Its graph may have been replaced since.
      if (this.#highlighted) await frame.ask("highlight", this.#highlighted).catch(() => {});
    } catch (error) {
      this.#close();
      this.#fail(error);
      throw error;
    }
    const hadFocus = this.#root.activeElement === this.#starter;
    frame.element.className = "live";
    if (hadFocus) frame.element.focus();
    frame.onChange = (state) => this.#report(state as { selection: unknown });
    frame.onResult = (detail) => this.dispatchEvent(new CustomEvent("result", { detail, bubbles: true }));
    this.#settle.resolve();
    return frame;
  }

  async #sleep(): Promise<void> {
    if (!this.#frame) return;
    await this.#takeSnapshot();
    if (this.#isWanted) return;
    // The keyboard keeps its place in the page.
    const hadFocus = this.#root.activeElement !== null;
    this.#close();
    if (hadFocus) this.#starter.focus({ preventScroll: true });
  }

  #close(): void {
    this.#frame?.close();
    this.#frame = undefined;
  }

  #report(state: { selection: unknown }): void {
    const selection = JSON.stringify(state.selection);
    for (const type of selection === this.#selection ? ["change"] : ["select", "change"]) {
      this.dispatchEvent(new CustomEvent(type, { detail: state, bubbles: true }));
    }
    this.#selection = selection;
    this.#refreshStills(500);
  }

  /** Also while it is live, because printing does not wait. */
  #refreshStills(delay: number): void {
    clearTimeout(this.#stillTimer);
    this.#stillTimer = setTimeout(async () => {
      try {
        if (delay > 0) await this.#inTurn(() => this.#takeSnapshot());
        const { now } = await this.#latest();
        const isDark = now.link.includes("theme=dark") || (prefersDark.matches && !now.link.includes("theme=light"));
        const size: [number, number] =
          this.offsetWidth > 40 && this.offsetHeight > 40 ? [this.offsetWidth, this.offsetHeight] : [640, 400];
        const { pictures, ...beside } = await printStills(now, size, isDark ? ["dark", "light"] : ["light"]);
        this.#aside.replaceChildren(...elementsOf(beside));
        for (const still of this.#stills) still.classList.toggle("beside", this.#aside.hasChildNodes());
        await Promise.all(
          this.#stills.map((still, i) => {
            URL.revokeObjectURL(still.src);
            still.src = URL.createObjectURL(new Blob([pictures[i] ?? pictures[0] ?? ""], { type: "image/svg+xml" }));
            return still.decode().catch(() => {});
          }),
        );
        if (!this.#isWanted) this.#settle.resolve();
      } catch (error) {
        if (!this.#frame) this.#fail(error);
      }
    }, delay);
  }

  /** Out of view, it wakes for as long as this takes. */
  #ask<T>(command: string, ...args: unknown[]): Promise<T> {
    return this.#inTurn(async () => {
      const frame = await this.#wake();
      try {
        const result = await frame.ask<T>(command, ...args);
        // A frame that is out of view draws nothing, and so reports nothing by itself.
        if (!this.#isWanted && !["state", "link", "document", "export", "highlight"].includes(command))
          this.#report(await frame.ask("state"));
        return result;
      } finally {
        if (!this.#isWanted) await this.#sleep();
      }
    });
  }

  static {
    for (const name of "load open reset select show step play pause state link document export".split(" ")) {
      Object.defineProperty(Figure.prototype, name, {
        value(this: Figure, ...args: unknown[]) {
          return this.#ask(name, ...args);
        },
      });
    }
  }
}

if (!customElements.get("dcel-figure")) customElements.define("dcel-figure", Figure);
if (!customElements.get("dcel-ref")) customElements.define("dcel-ref", Reference);
