// The entry point of the page. It offers the explorer to scripts as `window.explorer`, and a figure to its parent too.
import type { Snapshot } from "../embed/messages.js";
import { isOn, keysOf } from "../links/parse.js";
import { resultOf } from "../studio/practice.js";
import { showCover } from "./dom.js";
import { Explorer } from "./explorer.js";
import { type Commands, describe, obeyParent, tell } from "./messages.js";
import { startPrinter } from "./printer.js";
import { type Page, start } from "./start.js";

function commandsFor(explorer: Explorer, { session, frames }: Page): Commands {
  const commands: Commands = {
    load: async (...args: Parameters<Explorer["load"]>) => (await explorer.load(...args)).stats(),
    document: () => explorer.subdivision.toJSON(),
    snapshot: (): Snapshot => ({ origin: session.origin, now: session.recipe() }),
    async resume({ origin, now }: Snapshot) {
      session.origin = origin;
      await session.show(now);
      frames.drawNow();
    },
  };
  for (const name of [
    "open",
    "reset",
    "select",
    "highlight",
    "show",
    "step",
    "play",
    "pause",
    "state",
    "link",
    "export",
  ] as const) {
    commands[name] = explorer[name].bind(explorer);
  }
  return commands;
}

function reportChanges(explorer: Explorer, { session, frames }: Page): void {
  const now = (): string => {
    const { selection, view, mode, walk, exercise } = explorer.state();
    return JSON.stringify([selection, view, mode, walk.step, walk.playing, exercise, session.signature()]);
  };
  let told = now();
  frames.watchers.push(() => {
    const latest = now();
    if (latest !== told) tell({ dcel: "change", state: explorer.state() });
    told = latest;
  });
  tell({ dcel: "ready", state: explorer.state() });
}

/** Of each answer that is marked, and of giving up. An exercise that is opened half done reports nothing. */
function reportResults({ app, frames }: Page): void {
  let before = { status: app.status(), result: resultOf(app.status()) };
  frames.watchers.push((status) => {
    const [result, earlier] = [resultOf(status), before.result];
    const isSameExercise = result && earlier && status.generation === before.status.generation;
    if (isSameExercise && (result.tries > earlier.tries || (result.verdict === "shown" && earlier.verdict !== "shown")))
      tell({ dcel: "result", result: { ...result, correct: result.verdict === "right" } });
    before = { status, result };
  });
}

const keys = keysOf(location.hash);
const fail = (error: unknown): void => tell({ dcel: "failed", error: describe(error) });
if (keys.has("printer")) {
  const starting = startPrinter();
  obeyParent(starting);
  starting.then(() => tell({ dcel: "ready" }), fail);
} else {
  const starting = start();
  const explorer = new Explorer(starting);
  Object.assign(window, { explorer });
  explorer.ready.catch((error: Error) => showCover(error.message));
  // The full page has the user's own work, which is no business of a page that frames it.
  if (isOn(keys, "embed")) {
    const page = explorer.ready.then(() => starting);
    obeyParent(page.then((started) => commandsFor(explorer, started)));
    page.then((started) => {
      reportResults(started);
      reportChanges(explorer, started);
    }, fail);
  }
}
