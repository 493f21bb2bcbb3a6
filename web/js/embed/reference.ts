// <dcel-ref>: words that point out records in a figure.
import { referenceSheet } from "./style.js";

interface Highlighter extends HTMLElement {
  highlight(records: string | null): Promise<void>;
}

export class Reference extends HTMLElement {
  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [referenceSheet];
    root.append(document.createElement("slot"));
    for (const type of ["pointerenter", "focus"]) this.addEventListener(type, () => this.#light(true));
    this.addEventListener("pointerleave", () => this.matches(":focus") || this.#light(false));
    this.addEventListener("blur", () => this.#light(false));
    this.addEventListener("click", () => this.#reveal());
    this.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#reveal();
    });
  }

  connectedCallback(): void {
    if (!this.hasAttribute("tabindex")) this.tabIndex = 0;
    this.role ??= "button";
  }

  /** The one that `for` names, or that of the same <figure>, or else the next in the page. */
  get #figure(): Highlighter | null | undefined {
    const root = this.getRootNode() as Document;
    const id = this.getAttribute("for");
    if (id) return root.getElementById(id) as Highlighter | null;
    const follows = (figure: Node): boolean =>
      (this.compareDocumentPosition(figure) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    return (
      this.closest("figure")?.querySelector<Highlighter>("dcel-figure") ??
      [...root.querySelectorAll<Highlighter>("dcel-figure")].find(follows)
    );
  }

  #light(isOn: boolean): void {
    const records = this.getAttribute("records") ?? this.textContent;
    const lighting = this.#figure?.highlight?.(isOn ? records : null);
    // For the author: the reader can do nothing about a wrong name.
    (lighting ?? Promise.reject(new Error("It has no figure."))).catch((error: Error & { code?: string }) => {
      if (error.code !== "disposed") console.error(`<dcel-ref>${this.textContent}</dcel-ref>: ${error.message}`);
    });
  }

  #reveal(): void {
    this.#light(true);
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#figure?.scrollIntoView({ block: "nearest", behavior: isCalm ? "auto" : "smooth" });
  }
}
