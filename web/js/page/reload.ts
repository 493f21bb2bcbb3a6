// If the address changes while a reload is under way, Chromium loads the earlier address and drops the entry's state.
// So a page that goes leaves both in the tab's storage.
import { orNothing } from "./storage.js";

interface Parting {
  address: string;
  state: unknown;
  at: number;
}

const KEY = "dcel-explorer.parting";
/** In milliseconds. Browsers blur their clocks. */
const SLACK = 200;

function takeOver(): void {
  const parting: Parting | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  // A page goes after its reload has begun. One that went earlier was left for another link.
  if (parting && parting.at + SLACK >= Date.now() - performance.now())
    history.replaceState(parting.state, "", parting.address);
}

/** Makes a reload begin where the page before it ended. Call before reading the address. */
export function bridgeReloads(): void {
  // The frames of a tab share its storage.
  if (parent !== window) return;
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type === "reload") orNothing(takeOver);
  addEventListener("pagehide", () => {
    const parting: Parting = { address: location.href, state: history.state, at: Date.now() };
    orNothing(() => sessionStorage.setItem(KEY, JSON.stringify(parting)));
  });
}
