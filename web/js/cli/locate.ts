import type { Method, Point } from "../library/dcel.js";
import type { Outcome, Values } from "./commands.js";
import { openGraph, printNotes, readRecipe } from "./graphs.js";
import { readInput, UsageError } from "./input.js";

const METHODS = ["auto", "scan", "trapezoid", "kirkpatrick"];

function typedPoints(text: string): Point[] {
  return text.split(";").map((pair) => {
    const numbers = pair.split(",").map((word) => (word.trim() === "" ? Number.NaN : Number(word)));
    if (numbers.length !== 2 || numbers.some(Number.isNaN)) throw new UsageError(`--at needs x,y, not "${pair}".`);
    return numbers as Point;
  });
}

async function pointsIn(file: string): Promise<Point[]> {
  const points = await openGraph(await readInput(file, false));
  printNotes(points.notes);
  return points
    .vertices()
    .map((v) => points.point(v))
    .filter((p) => p !== null);
}

export async function locate(source: string | undefined, values: Values): Promise<Outcome> {
  const { at, points, method = "auto" } = values;
  if ((at === undefined) === (points === undefined)) throw new UsageError("Give either --at or --points.");
  if (!METHODS.includes(method)) throw new UsageError(`--method must be one of ${METHODS.join(", ")}.`);
  const queries = points === undefined ? typedPoints(at ?? "") : await pointsIn(points);
  const g = await openGraph(await readRecipe(source, values));
  printNotes(g.notes);
  const answers = queries.map(([x, y]) => {
    const { kind, id } = g.locate(x, y, { method: method as Method });
    return { x, y, kind, id, name: g.name(kind === "edge" ? "halfedge" : kind, id) };
  });
  const lines = answers.map(
    ({ x, y, kind, id, name }) => `${x},${y}: ${kind} ${kind === "edge" ? "h" : kind[0]}${id}${name && ` (${name})`}\n`,
  );
  return { text: lines.join(""), json: answers };
}
