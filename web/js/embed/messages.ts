// What a figure's frame and the page round it say to each other. docs/embedding.md describes it.
import type { Recipe } from "../studio/stagehand.js";

export interface Request {
  dcel: string;
  args?: unknown[];
  id?: unknown;
}

export type Report =
  | { dcel: "ready" | "change"; state?: object }
  | { dcel: "reply"; id: unknown; result?: unknown; error?: { code: string; message: string } }
  | { dcel: "result"; result: object }
  | { dcel: "failed"; error: { code: string; message: string } };

export interface Stills {
  /** An SVG for each theme. */
  pictures: string[];
  /** What stands beside the picture: the question of an exercise, and tables as rows of cells. */
  question: string;
  tables: string[][][];
}

/** All that it takes to start a figure again where it was. */
export interface Snapshot {
  origin: Recipe;
  now: Recipe;
}
