import { byId, canvas, place, setText } from "./dom.js";
import type { Frames } from "./frames.js";
import { type App, type FrameStatus, type Item, ROLES } from "./native.js";

function setAttribute(element: Element, name: string, value: string | number | boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/**
 * A real element for each control and text on the canvas, for the keyboard and for screen readers. A control's lies
 * over it, unseen but for its focus ring.
 */
export class StandIns {
  readonly #app: App;
  readonly #frames: Frames;
  readonly #holder = byId("controls");
  #elements = new Map<string, HTMLElement>();
  #changes = -1;
  /** The JSON that each shows. */
  readonly #lines = new WeakMap<HTMLElement, string>();
  #hadPopup = false;
  #opener: HTMLElement | null = null;

  constructor(app: App, frames: Frames) {
    this.#app = app;
    this.#frames = frames;
  }

  #create({ role, name }: Item): HTMLElement {
    if (ROLES[role] === "text") return document.createElement("p");
    const isSlider = ROLES[role] === "slider";
    const control = Object.assign(document.createElement(isSlider ? "input" : "button"), {
      type: isSlider ? "range" : "button",
    });
    control.addEventListener(isSlider ? "input" : "click", () => {
      this.#app.activate(name, control instanceof HTMLInputElement ? control.valueAsNumber / Number(control.max) : 0);
      this.#frames.drawNow();
    });
    control.addEventListener("focus", () => {
      this.#app.focus(name);
      this.#frames.request();
    });
    return control;
  }

  #refresh(element: HTMLElement, item: Item): void {
    const role = ROLES[item.role];
    if (role === "text") {
      setText(element, item.label);
      return;
    }
    const [x, y, width, height] = item.box;
    place(element, { x, y, width, height });
    setAttribute(element, "aria-label", item.label.trim());
    // A disabled element would drop the focus.
    setAttribute(element, "aria-disabled", item.isEnabled ? null : true);
    setAttribute(element, role === "section" ? "aria-expanded" : "aria-pressed", item.isOn);
    if (!(element instanceof HTMLInputElement)) return;
    element.max = String(Math.max(item.notches, 1));
    element.value = String(item.notch);
    setAttribute(element, "aria-valuetext", item.value);
  }

  update({ itemChanges, hasPopup }: FrameStatus): void {
    if (itemChanges === this.#changes) return;
    this.#changes = itemChanges;
    const lines = this.#app.items().split("\n");
    const items: Item[] = JSON.parse(`[${lines}]`);
    const focused = this.#holder.contains(document.activeElement) ? (document.activeElement as HTMLElement) : null;
    let texts = 0;
    const wanted = new Map(
      items.map((item, i) => {
        const key = item.name || `text ${texts++}`;
        const element = this.#elements.get(key) ?? this.#create(item);
        // A slider may have been moved to where the app does not follow.
        if (this.#lines.get(element) !== lines[i] || element instanceof HTMLInputElement) this.#refresh(element, item);
        this.#lines.set(element, lines[i] ?? "");
        return [key, element];
      }),
    );
    for (const [key, element] of this.#elements) {
      if (!wanted.has(key)) element.remove();
    }
    this.#elements = wanted;
    // Moving the element that has the focus would drop it, so the others go round that one.
    const order = [...wanted.values()];
    const children = this.#holder.children;
    if (order.some((element, i) => children[i] !== element)) {
      const kept = focused ? order.indexOf(focused) : -1;
      if (kept < 0) this.#holder.replaceChildren(...order);
      order[kept]?.before(...order.slice(0, kept));
      order[kept]?.after(...order.slice(kept + 1));
    }

    const first = items.find((item) => item.isInPopup && item.name);
    if (focused && hasPopup && !this.#hadPopup && first) {
      this.#opener = focused;
      wanted.get(first.name)?.focus();
    } else if (focused && !focused.isConnected) {
      (this.#opener?.isConnected ? this.#opener : canvas).focus({ preventScroll: true });
    }
    this.#hadPopup = first !== undefined;
    if (!this.#hadPopup) this.#opener = null;
  }
}
