// The entry point of dist/loader.js: a worker that does one job, and so gives all its memory back when it ends.
import { perform } from "../library/input.js";
import { unwrap, withHandle } from "../library/native.js";
import { needsLayout } from "../library/planarity.js";
import { startWhole } from "../studio/program.js";
import { type Order, PHASES, type Reply } from "./messages.js";

const reply = (message: Reply, ...transfer: Transferable[]): void => postMessage(message, { transfer });

addEventListener("message", async ({ data: { parts, job } }: MessageEvent<Order>) => {
  const core = await startWhole(...parts).catch(() => null);
  if (core === null) return reply({ unable: true });
  let latest = { phase: -1, time: 0 };
  core.listenToProgress((phase, fraction) => {
    if (phase === latest.phase && performance.now() < latest.time + 80) return;
    latest = { phase, time: performance.now() };
    reply({ phase, fraction });
  });
  try {
    const parcel = withHandle(perform(core, job), (handle) => {
      reply({ phase: PHASES.length - 1, fraction: 0 });
      return unwrap(core.packParcel(handle));
    });
    reply({ parcel }, parcel.buffer);
  } catch (error) {
    // Such a graph is small, and only the page can fetch what it takes.
    if (needsLayout(error)) return reply({ unable: true });
    const { name, code, message } = error as Error & { code: string };
    // The browser's own allocations fail with a RangeError.
    reply(
      name === "DcelError"
        ? { code, message }
        : { code: "memory", message: `There is not enough memory for this graph (${message}).` },
    );
  }
});
