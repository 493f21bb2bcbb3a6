import { unwrap } from "../library/native.js";
import type { Review, TableName, WrongCell } from "../library/types.js";
import { byId, header, make, place, setText } from "./dom.js";
import type { App, FrameStatus } from "./native.js";
import type { Session } from "./session.js";

const TITLES: Record<TableName, string> = { vertices: "Vertices", halfedges: "Half-edges", faces: "Faces" };
/** Past so many rows of a table only the wrong ones are listed, and past twice as many none. */
const MOST_ROWS = 400;

const sentenceOf = ({ message, expected }: WrongCell): string =>
  expected ? `${message} The right value is ${expected}.` : message;

/** The tables as they were given, with their wrong cells marked. It lies over the sidebar. */
export class ReviewPanel {
  readonly #session: Session;
  readonly #panel = byId("review");
  #review: Review | null = null;
  #opening = -1;
  #explained: number | undefined;

  constructor(app: App, session: Session, edit: () => void) {
    this.#session = session;
    byId("review-tables").addEventListener("click", ({ target }) => {
      const { cell, table, row } = (target as Element).closest("button")?.dataset ?? {};
      if (cell) session.attempt(() => unwrap(app.explainCell(Number(cell))));
      if (row) session.attempt(() => unwrap(app.selectRow(Number(table), Number(row))));
    });
    byId("review-next").addEventListener("click", () => {
      const cell = ((this.#explained ?? -1) + 1) % (this.#review?.violations.length ?? 1);
      session.attempt(() => unwrap(app.explainCell(cell)));
    });
    byId("review-side").addEventListener("change", ({ target }) =>
      session.attempt(() => unwrap(app.reviewAs((target as HTMLSelectElement).value === "right"))),
    );
    byId("review-edit").addEventListener("click", edit);
    byId("review-close").addEventListener("click", () => session.attempt(() => unwrap(app.setReviewing(false))));
  }

  update(status: FrameStatus): void {
    this.#panel.hidden = status.review === null || status.hasPopup;
    if (status.review === null) return;
    place(this.#panel, status.review);
    if (status.openings !== this.#opening) this.#fill();
    this.#opening = status.openings;
    if (status.explainedCell !== this.#explained) this.#explain(status.explainedCell);
  }

  #fill(): void {
    const review = this.#session.subdivision.review();
    if (review === null) return;
    this.#review = review;
    this.#explained = undefined;
    this.#panel.classList.toggle("valid", review.valid);
    setText(byId("review-summary"), review.summary);
    setText(byId("review-end"), review.end);
    byId<HTMLSelectElement>("review-side").value = review.side;
    byId("review-edit").hidden = this.#session.isFigure;
    byId("review-mistakes").replaceChildren(...review.mistakes.map(({ message }) => make("p", message)));
    const names = (Object.keys(TITLES) as TableName[]).filter((name) => review.tables[name].columns.length > 0);
    byId("review-tables").replaceChildren(...names.map((name) => this.#tableOf(review, name)));
  }

  #tableOf({ tables, violations }: Review, name: TableName): HTMLElement {
    const { columns, rows } = tables[name];
    const wrong = new Map<string, HTMLElement>();
    const wrongRows = new Set<number | null>();
    const missing: HTMLElement[] = [];
    violations.forEach(({ table, row, column, given, expected }, index) => {
      if (table !== name || wrongRows.size + missing.length > 2 * MOST_ROWS) return;
      const right = expected ? [" ", make("ins", expected)] : [];
      const button = Object.assign(
        make("button", make("del", row === null ? "a row is missing" : given || "blank"), ...right),
        { type: "button" },
      );
      button.dataset.cell = String(index);
      if (row === null) missing.push(make("tr", Object.assign(make("td", button), { colSpan: columns.length })));
      if (!wrong.has(`${row} ${column}`)) wrong.set(`${row} ${column}`, button);
      wrongRows.add(row);
    });
    const rowOf = (cells: string[], row: number): HTMLElement => {
      const select = Object.assign(make("button", cells[0] || "–"), { type: "button" });
      Object.assign(select.dataset, { table: Object.keys(TITLES).indexOf(name), row });
      return make(
        "tr",
        header("row", wrong.get(`${row} 0`) ?? select),
        ...cells.slice(1).map((cell, i) => make("td", wrong.get(`${row} ${i + 1}`) ?? cell)),
      );
    };
    const listed = rows.flatMap((cells, row) => (row < MOST_ROWS || wrongRows.has(row) ? [rowOf(cells, row)] : []));
    return make(
      "table",
      make(
        "caption",
        listed.length < rows.length ? `${TITLES[name]}: ${listed.length} of ${rows.length} rows` : TITLES[name],
      ),
      make("thead", make("tr", ...columns.map((title) => header("col", title || "–")))),
      make("tbody", ...listed, ...missing),
    );
  }

  #explain(index: number): void {
    this.#explained = index;
    const cell = this.#review?.violations[index];
    setText(byId("review-sentence"), cell ? sentenceOf(cell) : "");
    setText(byId("review-next"), cell ? "Next" : "Explain the first");
    for (const button of this.#panel.querySelectorAll<HTMLElement>("[data-cell]")) {
      const isExplained = button.dataset.cell === String(index);
      button.setAttribute("aria-pressed", String(isExplained));
      if (isExplained && !this.#session.isFigure) button.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }
}
