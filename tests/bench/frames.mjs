// The page's own time and draw calls for each frame of a large graph, and its heap as that is opened again and again.
import assert from "node:assert/strict";
import { launch } from "../browser/support.mjs";
import { median, row, table } from "./measure.mjs";
import { instrument } from "./page-clock.mjs";
import { delaunayGraph } from "./workloads.mjs";

const site = await launch();

async function openWith(edgeCount) {
  const user = await site.open({ before: (page) => page.addInitScript(instrument) });
  const { vertices, edges } = delaunayGraph(edgeCount);
  await user.page.route("**/vertices", (route) => route.fulfill({ body: Buffer.from(vertices.buffer) }));
  await user.page.route("**/edges", (route) => route.fulfill({ body: Buffer.from(edges.buffer) }));
  await user.page.evaluate(async () => {
    const bytesOf = async (name) => (await fetch(name)).arrayBuffer();
    window.graph = {
      vertices: new Float64Array(await bytesOf("vertices")),
      edges: new Uint32Array(await bytesOf("edges")),
    };
    await explorer.load(graph);
  });
  await user.settle();
  return user;
}

/**
 * Each frame, with the script that ran since the one before. The clock is that of the page's thread, which stops while
 * the browser's software GPU has the cores.
 */
async function framesOf(user, action) {
  const browser = user.page.context().browser();
  await user.page.evaluate(() => spent.splice(0));
  await browser.startTracing(user.page, { categories: ["devtools.timeline"] });
  await action();
  const events = JSON.parse(await browser.stopTracing()).traceEvents.toSorted((a, b) => a.ts - b.ts);
  const costs = [];
  let owed = 0;
  for (const { name, tdur = 0 } of events) {
    if (name === "FunctionCall") owed += tdur / 1000;
    if (name !== "TimeStamp") continue;
    costs.push(owed);
    owed = 0;
  }
  assert(costs.length >= 20, "too few frames were drawn");
  return {
    costs: costs.slice(1).sort((a, b) => a - b),
    calls: await user.page.evaluate(() => Math.max(...spent.map(({ calls }) => calls))),
  };
}

async function measure(edgeCount) {
  const user = await openWith(edgeCount);
  const [x, y] = await user.control("drawing");
  const circle = async () => {
    for (let i = 0; i < 80; i++) {
      await user.page.mouse.move(x + 150 * Math.sin(i / 10), y + 150 - 150 * Math.cos(i / 10));
      await user.frames(1);
    }
  };
  const drag = async () => {
    await user.page.mouse.move(x, y);
    await user.page.mouse.down();
    await circle();
    await user.page.mouse.up();
  };
  const walk = async () => {
    for (let i = 0; i < 30; i++) await user.press(i % 3 === 2 ? "t" : "n");
  };
  const results = {};
  results["hovering, all in view"] = await framesOf(user, circle);
  results["panning, all in view"] = await framesOf(user, drag);
  await user.page.evaluate((side) => explorer.open(`camera=0.5,0.5,${side}&select=h5000`), 12 / Math.sqrt(edgeCount));
  await user.settle();
  results.walking = await framesOf(user, walk);
  results["hovering, close up"] = await framesOf(user, circle);
  results["panning, close up"] = await framesOf(user, drag);
  await user.page.evaluate(() => explorer.open("view=sphere"));
  await user.settle();
  results["turning the sphere"] = await framesOf(user, drag);
  await user.close();
  return results;
}

const [small, large] = [await measure(1e4), await measure(1e6)];
table("a frame at 1,000,000 edges", "median", "95th percentile", "draw calls", "at 10,000 edges");
for (const [name, { costs, calls }] of Object.entries(large)) {
  const shown = [median(costs), costs[Math.floor(0.95 * costs.length)]].map((time) => `${time.toFixed(1)} ms`);
  row(name, ...shown, calls, small[name].calls);
}

const user = await openWith(1e5);
const heaps = await user.page.evaluate(async () => {
  const heaps = [];
  for (let i = 0; i < 100; i++) {
    const opened = await explorer.load(graph);
    await explorer.open("example=k4");
    opened.dispose();
    heaps.push(explorer.heap());
  }
  return heaps;
});
table("opening and closing 100,000 edges", "heap in use", "its extent");
for (const count of [2, 10, 100])
  row(`${count} times`, ...Object.values(heaps[count - 1]).map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`));
await user.close();
await site.close();
