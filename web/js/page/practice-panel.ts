import { unwrap } from "../library/native.js";
import { type Cell, isPath, type Practice, practiceOf, type Table, tablesOf } from "../studio/practice.js";
import { byId, header, make, place, setText } from "./dom.js";
import type { App, FrameStatus } from "./native.js";
import type { Session } from "./session.js";

function buttonFor(cell: Cell, index: number, { exercise, active }: Practice): HTMLElement | string {
  if (cell.isGone) return make("i", cell.text);
  if (!cell.isOpen && exercise !== "broken") return cell.text;
  const button = Object.assign(make("button", cell.text || "?"), { type: "button", value: String(index) });
  button.ariaLabel = `${cell.row}.${cell.column}: ${cell.text || "blank"}${cell.isWrong ? ", wrong" : ""}`;
  button.ariaPressed = String(index === active);
  button.classList.toggle("blank", cell.text === "");
  button.classList.toggle("written", cell.isWritten);
  button.classList.toggle("wrong", cell.isWrong);
  return button;
}

function elementFor({ columns, rows }: Table, practice: Practice): HTMLElement {
  const rowOf = ({ name, cells }: Table["rows"][number]): HTMLElement =>
    make(
      "tr",
      header("row", cells.some((cell) => cell?.isGone) ? make("del", name) : name),
      ...cells.map((cell) => make("td", cell ? buttonFor(cell, practice.cells.indexOf(cell), practice) : "–")),
    );
  return make(
    "table",
    make("thead", make("tr", ...columns.map((column) => header("col", column)))),
    make("tbody", ...rows.map(rowOf)),
  );
}

/** The question, its tables and the verdict. It lies over the sidebar. */
export class PracticePanel {
  readonly #panel = byId("practice");
  readonly #tables = byId("practice-tables");
  readonly #task = byId<HTMLSelectElement>("practice-task");
  readonly #value = byId<HTMLSelectElement>("practice-value");
  #shown = "";
  #asked = "";

  constructor(app: App, session: Session) {
    const act = (action: string, argument = ""): Promise<void> =>
      session.attempt(() => {
        // Makes a choice that was refused snap back.
        this.#shown = "";
        session.notify("hint", "");
        unwrap(app.practise(action, argument));
      });
    for (const action of ["check", "show", "next", "graph", "done"])
      byId(`practice-${action}`).addEventListener("click", () => act(action));
    byId("practice-notation").addEventListener("click", () => session.attempt(() => app.key("notation", false)));
    this.#task.addEventListener("change", () => act("task", this.#task.value));
    this.#value.addEventListener("change", () => act("write", this.#value.value));
    this.#tables.addEventListener("click", ({ target, detail }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      act("choose", target.value);
      // From the keyboard, the list stands in for the drawing.
      const practice = practiceOf(app.status());
      if (detail > 0 || !practice?.choices.length) return;
      this.#fill(practice);
      this.#value.focus();
    });
    this.#value.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      (this.#activeButton ?? byId("practice-check")).focus();
    });
  }

  get #activeButton(): HTMLElement | null {
    return this.#tables.querySelector('[aria-pressed="true"]');
  }

  update(status: FrameStatus): void {
    this.#panel.hidden = status.practice === "" || status.hasPopup;
    if (status.sidebar === null || status.practice === "") return;
    place(this.#panel, status.sidebar);
    byId("practice-head").hidden = byId("practice-notation").hidden = status.isReadOnly;
    const has = (word: string): boolean => status.convention.split(",").includes(word);
    setText(byId("practice-side"), has("right") === status.yPointsDown ? "left" : "right");
    this.#tables.classList.toggle("subscripts", has("ends"));
    const practice = status.practice === this.#shown ? null : practiceOf(status);
    this.#shown = status.practice;
    if (practice) this.#fill(practice);
  }

  #fill(practice: Practice): void {
    const { exercise, question, text, verdict, message, active, cells, choices } = practice;
    const focused = document.activeElement;
    const focusedCell = this.#tables.contains(focused) ? (focused as HTMLButtonElement).value : null;
    const isOver = verdict === "right" || verdict === "shown";
    this.#panel.dataset.verdict = verdict;
    this.#task.value = exercise;
    setText(byId("practice-question"), text);
    setText(byId("practice-message"), message);
    this.#tables.replaceChildren(...tablesOf(practice).map((table) => elementFor(table, practice)));

    const cell = cells[active];
    const label = isPath(practice) ? "Or choose" : `${cell?.row}.${cell?.column} =`;
    setText(byId("practice-label"), label);
    byId("practice-entry").hidden = choices.length === 0;
    this.#value.replaceChildren(new Option("?", ""), ...choices.map(([id, name]) => new Option(name, id)));
    this.#value.value = cell?.value ?? "";
    byId("practice-check").hidden = isOver || exercise === "broken";
    byId<HTMLButtonElement>("practice-check").disabled = isPath(practice) && !cell?.value;
    byId("practice-show").hidden = isOver;
    byId("practice-next").hidden = !isOver;

    if (focusedCell !== null) this.#tables.querySelector<HTMLElement>(`[value="${focusedCell}"]`)?.focus();
    else if (this.#panel.contains(focused) && focused?.closest("[hidden]")) byId("practice-next").focus();
    const asked = [exercise, question, text].join();
    if (asked === this.#asked) this.#reveal();
    else byId("practice-body").scrollTop = 0;
    this.#asked = asked;
  }

  /** `scrollIntoView` would move the page round a figure too. */
  #reveal(): void {
    const body = byId("practice-body");
    const box = this.#activeButton?.getBoundingClientRect();
    const { top, bottom } = body.getBoundingClientRect();
    if (box) body.scrollTop += Math.min(box.top - top - 8, Math.max(box.bottom - bottom + 8, 0));
  }
}
