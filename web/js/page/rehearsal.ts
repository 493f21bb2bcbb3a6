// Run by the build, with no browser. Whatever this calls goes into the first part of the program.
import { unwrap } from "../library/native.js";
import { startProgram } from "../studio/program.js";
import { Stagehand } from "../studio/stagehand.js";
import { type App, type Host, POINTER_EVENTS } from "./native.js";
import { PLAIN_EXAMPLES } from "./plain.js";

/** Stands for the browser and the GPU: it has every property, takes every call, and counts as 1. */
const anything: never = new Proxy(() => {}, {
  get(_, name) {
    if (name === Symbol.toPrimitive) return () => 1;
    return name === "length" ? 1 : anything;
  },
  set: () => true,
  apply: () => anything,
}) as never;

const TANGLE = "points=0,0;4,0;2,3;0.1,1.5;4,1;2,0;2,0.5;9,9&edges=0-1,1-2,2-0,3-4,5-6";
const LINKS = [
  ...PLAIN_EXAMPLES.map((id) => `example=${id}`),
  "example=welcome&select=h0&walk=face&step=1",
  "example=k4&select=h0&walk=vertex&step=1",
  "example=k4&select=h0&path=twin.next&step=1",
  // Rarer paths: a long cycle, a repeated edge with a crossing right below a vertex, an end that overshoots by a
  // rounding error, points alone, and picking from afar.
  "example=random&seed=5&select=h3&walk=face&step=2",
  "points=0,0;4,4;0,4;4,0;2,5&edges=0-1,1-0,2-3",
  "points=0,0;3,1;1,5;1,0.3333333333333333&edges=0-1,2-3",
  "points=1,2;3,1&edges=0-0",
  "example=tree&camera=3,1,25",
  "points=0.6,6;0,2;7,7;3,0;6,0.5;2,0;7,0.8;6,0.2&edges=5-2,1-3,3-4&camera=3,0,5",
];

function draw(app: App): void {
  for (let frame = 0; frame < 3; frame++) unwrap(app.frame(0.2));
  app.status();
  app.pageStatus();
  app.items();
  app.viewKeys();
  app.controls();
  for (const table of [1, 2, 3]) app.tableRows(table, 0, 20);
}

/** What a reader may do in the first moment. */
function browse(app: App): void {
  const { x = 0, y = 0, width = 0, height = 0 } = app.controls().drawing ?? {};
  const point = (type: (typeof POINTER_EVENTS)[number], across: number, down: number): void => {
    app.pointer(POINTER_EVENTS.indexOf(type), 1, [x + width * across, y + height * down], false);
    draw(app);
  };
  for (const across of [0.5, 0.3, 1.1]) point("pointermove", across, across / 2 + 0.25);
  point("pointerleave", 0, 0);
  for (const record of ["v0", "f0", "f1", "h0"]) {
    app.select(record);
    draw(app);
  }
  for (const key of ["n", "p", "t"]) app.key(key, false);
  draw(app);
}

/** Takes the module that Binaryen has instrumented, and returns its profile. */
export async function rehearse(module: BufferSource, regular: Int8Array, bold: Int8Array): Promise<Uint8Array> {
  const { core, exports } = await startProgram(module, anything, anything);
  // From Node 21 on, `navigator` cannot be assigned.
  for (const name of ["window", "document", "navigator", "screen"])
    Object.defineProperty(globalThis, name, { value: anything, configurable: true });
  const app = unwrap(core.createApp(anything as Host, regular, bold));
  const stagehand = new Stagehand(core, app, anything);
  app.setDrafts([{ key: "key", title: "title" }]);
  app.setReducedMotion(false);
  app.notify(0, "");
  app.toScreen([0, 0]);

  const screens = [
    { width: 1280, height: 800, ratio: 1, isFigure: false, panels: null },
    { width: 1080, height: 2220, ratio: 3, isFigure: false, panels: null },
    { width: 640, height: 400, ratio: 1, isFigure: true, panels: null },
    { width: 800, height: 400, ratio: 1, isFigure: true, panels: "selection,walk,tables,view,euler" },
  ];
  for (const { width, height, ratio, isFigure, panels } of screens) {
    app.resize(width, height, ratio);
    app.setDark(isFigure);
    app.setChrome(isFigure, panels !== null, panels);
    for (const link of ["convention=", ...LINKS, `${TANGLE}&select=h1`]) {
      await stagehand.show({ link });
      draw(app);
      browse(app);
    }
    await stagehand.show({ link: `camera=1,1,2&${await stagehand.link()}` });
    draw(app);
    browse(app);
  }

  const memory = Object.values(exports).find((item) => item instanceof WebAssembly.Memory) as WebAssembly.Memory;
  const page = 2 ** 16;
  const start = memory.grow(1) * page;
  return new Uint8Array(memory.buffer, start, (exports.__write_profile as (...range: number[]) => number)(start, page));
}
