// Times edits of a million edges on the page, by the mouse and by script, with the frame that shows them.
import assert from "node:assert/strict";
import { launch } from "../browser/support.mjs";
import { instrument } from "./page-clock.mjs";

const SIDE = 708;
const EDITS = 40;

function loadGrid(side) {
  const [vertices, edges] = [[], []];
  for (let i = 0; i < side * side; i++) {
    vertices.push(i % side, Math.floor(i / side));
    if (i % side > 0) edges.push(i - 1, i);
    if (i >= side) edges.push(i - side, i);
  }
  const start = performance.now();
  return explorer
    .load({ vertices: Float64Array.from(vertices), edges: Uint32Array.from(edges) })
    .then(() => performance.now() - start);
}

function report(name, times) {
  const sorted = times.toSorted((a, b) => a - b);
  console.log(`| ${name} | ${sorted[sorted.length >> 1].toFixed(1)} ms | ${sorted.at(-1).toFixed(1)} ms |`);
}

const site = await launch();
const user = await site.open({ before: (page) => page.addInitScript(instrument), reducedMotion: "reduce" });
const loading = await user.page.evaluate(loadGrid, SIDE);
const edgeCount = () => user.page.evaluate(() => explorer.subdivision.stats().edges);
console.log(`\nLoading and drawing ${(await edgeCount()).toLocaleString("en")} edges: ${loading.toFixed(0)} ms.\n`);
console.log("| edit, with its frame | median | slowest |\n| --- | --- | --- |");

await user.page.evaluate((id) => explorer.select({ kind: "vertex", id }), 300 * SIDE + 300);
await user.press("e");
await user.settle();

/** Letting go makes the edit and draws its frame. `gesture(x, y)` gets a cell of the grid that is in view. */
async function timeGesture(name, tool, gesture) {
  await user.click(`edit.${tool}`);
  const times = [];
  for (let i = 0; i < 16; i++) {
    await user.page.evaluate(() => spent.splice(0));
    await gesture(298 + (i % 4), 298 + (i >> 2));
    const { notice } = await user.state();
    assert.ok(notice.text.startsWith(name), notice.text);
    times.push(await user.page.evaluate(() => spent.find(({ kind }) => kind === "pointerup").time));
  }
  report(`${name}, by the mouse`, times);
}

const click = async (x, y) => user.click(await user.screen(x, y));
const drag = async (x, y, toX, toY) => user.drag(await user.screen(x, y), await user.screen(toX, toY));
await timeGesture("split-face", "draw", (x, y) => drag(x, y, x + 1, y + 1));
await timeGesture("flip", "flip", (x, y) => click(x + 0.5, y + 0.5));
await timeGesture("join-face", "erase", (x, y) => click(x + 0.5, y + 0.5));
await timeGesture("add-isolated", "draw", (x, y) => click(x + 0.5, y + 0.5));
await timeGesture("move", "move", (x, y) => drag(x + 0.5, y + 0.5, x + 0.3, y + 0.7));
await timeGesture("insert-segment", "cut", (x, y) => drag(x + 0.7, y + 0.3, x + 1.3, y + 0.3));

await user.click("fit");
for (const edit of ["splitEdge", "joinFace", "undo"]) {
  const times = await user.page.evaluate(
    async ([edit, count]) => {
      const times = [];
      for (let i = 0; i < count; i++) {
        spent.splice(0);
        const start = performance.now();
        explorer.subdivision[edit](40_002 * (i + 1) + (edit === "joinFace" ? 8000 : 0));
        const calling = performance.now() - start;
        for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
        times.push(calling + spent[0].time);
      }
      return times;
    },
    [edit, EDITS],
  );
  report(`\`${edit}\` by script, all in view`, times);
}
assert.deepEqual(await user.page.evaluate(() => explorer.subdivision.check()), []);
await user.close();
await site.close();
