import { unwrap } from "../library/native.js";
import { byId, header, make, setText } from "./dom.js";
import type { App, FrameStatus } from "./native.js";
import type { Session } from "./session.js";

const PAGE = 20;

/** The table on the canvas as a real one, a page of rows at a time. It shows while it has the focus. */
export class TableMirror {
  readonly #app: App;
  readonly #region = byId("records");
  readonly #table = byId<HTMLTableElement>("records-table");
  readonly #caption = make("caption");
  #rows: { button: HTMLButtonElement; texts: Text[] }[] = [];
  #shape = "";
  #page = 0;
  #followed = "";
  #shown = "";
  #pressed = "";

  constructor(app: App, session: Session) {
    this.#app = app;
    this.#table.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLButtonElement) session.attempt(() => unwrap(app.select(target.value)));
    });
    byId("records-earlier").addEventListener("click", () => session.attempt(() => this.#page--));
    byId("records-later").addEventListener("click", () => session.attempt(() => this.#page++));
  }

  update(status: FrameStatus): void {
    const { table, tableRow, selection } = status;
    this.#region.hidden = table === 0;
    if (table === 0 || status.playing) return;
    const followed = [status.openings, table, tableRow].join();
    if (followed !== this.#followed) this.#page = Math.floor(Math.max(tableRow, 0) / PAGE);
    this.#followed = followed;

    const shown = [status.generation, status.convention, table, this.#page, status.replay && status.step].join();
    if (shown !== this.#shown) this.#fill(table);
    this.#shown = shown;
    const pressed = [shown, selection].join();
    if (pressed === this.#pressed) return;
    this.#pressed = pressed;
    for (const { button } of this.#rows) button.setAttribute("aria-pressed", String(button.value === selection));
  }

  /** A walk changes the rows at each step, and new texts cost far less than new elements. */
  #build(columns: string[], rowCount: number): void {
    const body = make("tbody");
    this.#rows = Array.from({ length: rowCount }, () => {
      const [name, cells] = [new Text(), columns.slice(1).map(() => new Text())];
      const button = Object.assign(make("button", name), { type: "button" });
      body.append(make("tr", header("row", button), ...cells.map((cell) => make("td", cell))));
      return { button, texts: [name, ...cells] };
    });
    const head = make("thead", make("tr", ...columns.map((column) => header("col", column))));
    this.#table.replaceChildren(this.#caption, head, body);
  }

  #fill(table: number): void {
    const { total } = this.#app.tableRows(table, 0, 0);
    this.#page = Math.max(Math.min(this.#page, Math.ceil(total / PAGE) - 1), 0);
    const first = this.#page * PAGE;
    const { title, columns, rows } = this.#app.tableRows(table, first, PAGE);
    const focused = this.#table.contains(document.activeElement);
    const shape = [rows.length, ...columns].join();
    if (shape !== this.#shape) this.#build(columns, rows.length);
    this.#shape = shape;
    setText(
      this.#caption,
      total > PAGE ? `${title}, rows ${first + 1} to ${Math.min(first + PAGE, total)} of ${total}` : title,
    );
    this.#rows.forEach(({ button, texts }, i) => {
      const [value = "", ...cells] = rows[i] ?? [];
      button.value = value;
      for (const [column, text] of texts.entries()) text.data = cells[column] ?? "";
    });
    if (focused) this.#table.querySelector("button")?.focus();
    for (const id of ["records-earlier", "records-later"]) byId(id).hidden = total <= PAGE;
  }
}
