// The notation that the user chose, for when no link says one. Without storage it lasts as long as the page.

const KEY = "dcel-explorer.convention";

export function preferredConvention(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

export function preferConvention(convention: string): void {
  try {
    localStorage.setItem(KEY, convention);
  } catch {}
}
