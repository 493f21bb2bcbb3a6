import type { Frames } from "./frames.js";
import type { App } from "./native.js";

/** Follows the system's colour scheme, until the user picks one, and its setting for reduced motion. */
export class Appearance {
  readonly #app: App;
  readonly #frames: Frames;
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  readonly #prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
  #chosenDark: boolean | null = null;

  constructor(app: App, frames: Frames) {
    this.#app = app;
    this.#frames = frames;
    for (const query of [this.#prefersDark, this.#prefersStill]) query.addEventListener("change", () => this.#apply());
    this.#apply();
  }

  get theme(): "light" | "dark" {
    return (this.#chosenDark ?? this.#prefersDark.matches) ? "dark" : "light";
  }

  toggle(): void {
    this.#chosenDark = this.theme === "light";
    this.#apply();
  }

  #apply(): void {
    document.documentElement.style.colorScheme = this.theme;
    this.#app.setDark(this.theme === "dark");
    this.#app.setReducedMotion(this.#prefersStill.matches);
    this.#frames.request();
  }
}
