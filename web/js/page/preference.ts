// The notation that the user chose, for when no link says one. Without storage it lasts as long as the page.
import { orNothing } from "./storage.js";

const KEY = "dcel-explorer.convention";

export const preferredConvention = (): string => orNothing(() => localStorage.getItem(KEY)) ?? "";

export function preferConvention(convention: string): void {
  orNothing(() => localStorage.setItem(KEY, convention));
}
