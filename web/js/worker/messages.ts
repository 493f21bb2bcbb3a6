import type { Job } from "../library/input.js";

/** In the order of the C++ enum, and one more. Each has the share of the bar where it starts. */
export const PHASES = [
  { words: "reading", start: 0 },
  { words: "finding crossings", start: 0.25 },
  { words: "linking half-edges", start: 0.6 },
  { words: "preparing the drawing", start: 0.75 },
];

export interface Order {
  parts: [first: ArrayBuffer, rest: ArrayBuffer];
  job: Job;
}

export type Reply =
  { phase: number; fraction: number } | { parcel: Int8Array } | { code: string; message: string } | { unable: true };
