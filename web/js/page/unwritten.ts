// IndexedDB drops the writes that still wait when a page goes. So each one is first noted in localStorage, which takes
// it at once, and the next page makes it again.
import type { Draft } from "./drafts.js";
import { orNothing } from "./storage.js";

export interface Save {
  draft: Draft;
  document: string;
  /** The keys of the drafts that it takes the place of. */
  replaces: string[];
}

const PREFIX = "dcel-explorer.unwritten.";
/** Leaves most of the origin's few megabytes to others. */
const LONGEST_DOCUMENT = 500_000;

const read = (name: string): Save | undefined =>
  orNothing(() => JSON.parse(localStorage.getItem(name) ?? "") as Save | undefined);

/** Keeps the latest save of each piece of work. */
export function noteUnwritten(save: Save): void {
  if (save.document.length > LONGEST_DOCUMENT) return;
  const name = PREFIX + save.draft.line;
  const replaces = [...new Set([...save.replaces, ...(read(name)?.replaces ?? [])])];
  orNothing(() => localStorage.setItem(name, JSON.stringify({ ...save, replaces })));
}

/** Unless it is of a later save. */
export function forgetNote({ draft, replaces }: Save): void {
  const noted = read(PREFIX + draft.line)?.draft.key ?? "";
  if (noted === draft.key || replaces.includes(noted)) orNothing(() => localStorage.removeItem(PREFIX + draft.line));
}

export function unwritten(): Save[] {
  const names = orNothing(() => Object.keys(localStorage)) ?? [];
  return names.filter((name) => name.startsWith(PREFIX)).flatMap((name) => read(name) ?? []);
}
