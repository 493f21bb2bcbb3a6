// What web/model/practice/attempt_text.cpp writes.

/** A cell of the tables. `owner` and `value` are ids, and `row` and `text` the same in the chosen convention. */
export interface Cell {
  owner: string;
  row: string;
  column: string;
  value: string;
  text: string;
  isOpen: boolean;
  isGone: boolean;
  isWritten: boolean;
  isWrong: boolean;
}

/** What a page round the figure is told. */
export interface Result {
  exercise: string;
  question: number;
  text: string;
  verdict: "open" | "wrong" | "right" | "shown";
  tries: number;
  message: string;
}

export interface Practice extends Result {
  /** Among the cells, or −1. */
  active: number;
  progress: string;
  cells: Cell[];
  /** What the active cell can hold. */
  choices: [id: string, name: string][];
}

export const practiceOf = ({ practice }: { practice: string }): Practice | null =>
  practice ? JSON.parse(practice) : null;

export function resultOf(status: { practice: string }): Result | null {
  const practice = practiceOf(status);
  if (practice === null) return null;
  const { exercise, question, text, verdict, tries, message } = practice;
  return { exercise, question, text, verdict, tries, message };
}

export const isPath = ({ exercise }: Result): boolean => exercise === "follow" || exercise === "path";

export interface Table {
  /** The first is the kind of record. */
  columns: string[];
  rows: { name: string; cells: (Cell | undefined)[] }[];
}

export function tablesOf(practice: Practice): Table[] {
  return Object.entries(isPath(practice) ? {} : { h: "Half-edge", v: "Vertex", f: "Face" }).map(([letter, title]) => {
    const all = practice.cells.filter(({ owner }) => owner.startsWith(letter));
    const columns = [...new Set(all.map(({ column }) => column))].sort((a, b) => +(b === "outer") - +(a === "outer"));
    const rows = [...new Map(all.map(({ owner, row }) => [owner, row]))].map(([owner, name]) => ({
      name,
      cells: columns.map((column) => all.find((cell) => cell.owner === owner && cell.column === column)),
    }));
    return { columns: [String(title), ...columns], rows };
  });
}
