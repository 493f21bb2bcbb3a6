import type { DcelError, LoadOptions, Review, Subdivision } from "../library/dcel.js";
import type { Outcome, Values } from "./commands.js";
import { openGraph, printNotes } from "./graphs.js";
import { readInput, UsageError } from "./input.js";

function outcomeOfReview({ tables: _, ...review }: Review): Outcome {
  const lines = [
    `${review.summary} (Each half-edge stores its ${review.end}, and has its face on the ${review.side}.)`,
    ...review.mistakes.map(({ message }) => message),
    ...review.violations.map(({ record, field, given, expected, message }) => {
      const values = expected === null ? "" : ` is ${given || "blank"}, should be ${expected}`;
      return `  ${record === null ? "" : `${record}, ${field}${values}: `}${message}`;
    }),
  ];
  return { text: `${lines.join("\n")}\n`, json: review, hasFailed: !review.valid };
}

function outcomeOf(violations: { rule: string; message: string }[]): Outcome {
  const valid = violations.length === 0;
  return {
    text: valid ? "It is a valid plane graph.\n" : violations.map(({ message }) => `${message}\n`).join(""),
    json: { valid, violations },
    hasFailed: !valid,
  };
}

export async function check(source: string | undefined, { side, end }: Values): Promise<Outcome> {
  if (side !== undefined && side !== "left" && side !== "right") throw new UsageError("--side must be left or right.");
  if (end !== undefined && end !== "origin" && end !== "target")
    throw new UsageError("--end must be origin or target.");
  const recipe = await readInput(source, true);
  const open = (strict: boolean): Promise<Subdivision> =>
    openGraph({ ...recipe, options: { ...recipe.options, strict, side, end } as LoadOptions });
  let g: Subdivision;
  try {
    g = await open(true);
  } catch (error) {
    const { code, message } = error as DcelError;
    if (code === "not-plane") return outcomeOf([{ rule: "crossing", message }]);
    if (code !== "wrong-cells") throw error;
    g = await open(false);
  }
  const review = g.review();
  if (review) return outcomeOfReview(review);
  if (side ?? end)
    return outcomeOf([
      { rule: "tables", message: "This is a plane graph, but no table of half-edges was found in it." },
    ]);
  if (recipe.content !== undefined) printNotes(g.notes);
  // A link is never loaded strictly.
  const repairs = recipe.content === undefined ? g.notes.filter(({ code }) => code !== "assumed") : [];
  return outcomeOf([
    ...g.check(),
    ...repairs.map(({ message }) => ({ rule: "crossing", message: `It is not plane as written: loading ${message}.` })),
  ]);
}
