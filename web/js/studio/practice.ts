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
