import type { Frames } from "./frames.js";
import type { App } from "./native.js";

export type Theme = "light" | "dark";

/** Follows the system's colour scheme, until the user picks one, and its setting for reduced motion. */
export class Appearance {
  readonly #app: App;
  readonly #frames: Frames;
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  readonly #prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
  #chosen: Theme | null = null;
  #isOnPaper = false;

  constructor(app: App, frames: Frames) {
    this.#app = app;
    this.#frames = frames;
    for (const query of [this.#prefersDark, this.#prefersStill]) query.addEventListener("change", () => this.#apply());
    addEventListener("beforeprint", () => this.setOnPaper(true));
    addEventListener("afterprint", () => this.setOnPaper(false));
    this.#apply();
  }

  get chosen(): Theme | null {
    return this.#chosen;
  }

  get theme(): Theme {
    return this.#isOnPaper ? "light" : (this.#chosen ?? (this.#prefersDark.matches ? "dark" : "light"));
  }

  /** Null follows the system again. */
  choose(theme: Theme | null): void {
    this.#chosen = theme;
    this.#apply();
  }

  /** Light for as long as this holds, whatever is chosen. */
  setOnPaper(isOnPaper: boolean): void {
    this.#isOnPaper = isOnPaper;
    this.#apply();
    this.#frames.drawNow();
  }

  toggle(): void {
    this.choose(this.theme === "light" ? "dark" : "light");
  }

  #apply(): void {
    document.documentElement.style.colorScheme = this.theme;
    this.#app.setDark(this.theme === "dark");
    this.#app.setReducedMotion(this.#prefersStill.matches);
    this.#frames.request();
  }
}
