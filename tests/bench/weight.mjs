// What the page and the library weigh, and how soon the first frame comes beside that of an empty ImGui page.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launch } from "../browser/support.mjs";
import { median, RUNS, row, table, times } from "./measure.mjs";

const kilobytes = (...files) =>
  `${(files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000).toFixed(0)} KB`;

mkdirSync("build/empty", { recursive: true });
writeFileSync(
  "build/empty/index.html",
  `<!doctype html><link rel="icon" href="data:,"><canvas id="canvas"></canvas>
  <script src="../wasm/web/empty_module.js"></script>
  <script>
    Object.assign(canvas, { width: innerWidth, height: innerHeight });
    const ready = fetch("../wasm/web/empty_module.wasm")
      .then((response) => response.arrayBuffer())
      .then((wasmBinary) => Module({ wasmBinary, canvas }))
      .then((module) => module.drawFirstFrame(innerWidth, innerHeight));
    window.explorer = { ready };
  </script>`,
);

/** From the start of the navigation to the end of the task that draws first, and what had been asked for by then. */
function watchFirstFrame() {
  const { drawElements } = WebGL2RenderingContext.prototype;
  window.firstFrame = new Promise((resolve) => {
    WebGL2RenderingContext.prototype.drawElements = function (...values) {
      WebGL2RenderingContext.prototype.drawElements = drawElements;
      drawElements.apply(this, values);
      const files = () => performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname.slice(1));
      queueMicrotask(() => resolve({ time: performance.now(), files: files() }));
    };
  });
}

async function prepare(page) {
  await page.addInitScript(watchFirstFrame);
  // A new profile opens a window, whose own start would compete for the cores.
  await page.waitForTimeout(1000);
}

const site = await launch();
const runs = { ours: [], empty: [] };
for (let run = 0; run < 5 * RUNS; run++) {
  for (const [side, address] of Object.entries({ ours: site.address, empty: `${site.address}../build/empty/` })) {
    const user = await site.open({ address, wait: false, before: prepare });
    runs[side].push(await user.page.evaluate(() => firstFrame));
    await user.close();
  }
}
await site.close();

table("gzipped", "size");
row(
  "the page, before its first frame",
  kilobytes(...new Set(["dist/index.html", "dist/icon.svg", ...runs.ours[0].files])),
);
row("the rest of the page, after it", kilobytes("dist/explorer.rest.wasm"));
row("`dcel.js` and `dcel.wasm`", kilobytes("dist/dcel.js", "dist/dcel.wasm"));
row("`planarity.wasm`, for a graph without coordinates", kilobytes("dist/planarity.wasm"));
row("an empty ImGui page", kilobytes("build/empty/index.html", ...runs.empty[0].files));
const [ours, empty] = [runs.ours, runs.empty].map((side) => median(side.map(({ time }) => time)));
console.log(`\nThe first frame takes ${times(ours / empty)} the ${empty.toFixed(0)} ms of the empty page.`);

const START_LIBRARY = `
  const start = performance.now();
  await (await import("./dist/dcel.js")).load("0,0,1,1");
  process.stdout.write(String(performance.now() - start));`;
const starts = Array.from({ length: 3 * RUNS }, () =>
  Number(execFileSync(process.execPath, ["--input-type=module", "-e", START_LIBRARY])),
);
console.log(
  `A new Node process imports and unpacks the library, and loads one edge, in ${median(starts).toFixed(0)} ms.`,
);
