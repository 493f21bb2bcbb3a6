import assert from "node:assert/strict";
import { after, test } from "node:test";
import { fromLink } from "../../dist/dcel.js";
import { launch } from "./support.mjs";

const site = await launch();
after(() => site.close());

const valueIn = (g, owner, field) => {
  const id = Number(owner.slice(1));
  return field === "hole" ? `h${g.holes(id)[0]}` : `${{ origin: "v", face: "f" }[field] ?? "h"}${g[field](id)}`;
};

/** A figure on another origin, with the events that its host hears. */
async function openExercise() {
  const user = await site.openNotes(
    `<script src="https://example.org/dcel/embed.js"></script>
     <script>results = []; addEventListener("result", ({ detail }) => results.push(detail));</script>
     <dcel-figure id="a" exercise="follow" seed="5" height="620"></dcel-figure><div style="height: 300vh"></div>`,
    { viewport: { width: 900, height: 720 } },
  );
  const frame = await user.frameOf("#a");
  return {
    user,
    frame,
    async ask(task) {
      await user.page.evaluate((task) => a.open(`exercise=${task}&seed=5`), task);
      return frame.locator("#practice-question").textContent();
    },
    /** Does something, and gives the event that it causes. */
    async resultOf(action) {
      const count = await user.page.evaluate(() => results.length);
      await action();
      return (await user.page.waitForFunction((count) => results[count], count)).jsonValue();
    },
    async clickArrow(g, h) {
      const [[x1, y1], [x2, y2]] = [g.point(g.origin(h)), g.point(g.target(h))];
      const inset = 1.2 / Math.hypot(x2 - x1, y2 - y1);
      await user.clickIn(frame, [(x1 + x2) / 2 - (y2 - y1) * inset, (y1 + y2) / 2 + (x2 - x1) * inset]);
    },
    cells: () =>
      frame
        .locator("#practice-tables button")
        .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.match(/^(\w+)\.(\w+): (\w+)/).slice(1))),
    cell: (owner, field) => frame.locator(`[aria-label^="${owner}.${field}:"]`),
  };
}

/** What seed 5 asks for, as the library does it. */
const EDITS = {
  table: () => {},
  "add-vertex-at": (g) => g.addVertexAt(7, [120, 80]),
  "split-edge": (g) => g.splitEdge(0),
  "split-face": (g) => g.splitFace(3, 2),
  "join-face": (g) => g.joinFace(12),
};

test("each kind of exercise is answered wrongly and then rightly, and the host hears of both", async () => {
  const page = await openExercise();
  const { frame, user } = page;
  const requests = [];
  user.page.on(
    "request",
    (request) => /^(blob:|http:\/\/(localhost|127))/.test(request.url()) || requests.push(request.url()),
  );

  for (const task of ["follow", "path"]) {
    const g = await fromLink("example=practice&seed=5");
    const [start, ...path] = (await page.ask(task)).match(/is (\S+)\?/)[1].split(".");
    const right = path.reduce((h, pointer) => g[pointer](h), Number(start.slice(1)));
    const wrong = await page.resultOf(() => page.clickArrow(g, right ^ 1));
    assert.deepEqual([wrong.exercise, wrong.question, wrong.correct, wrong.tries], [task, 5, false, 1]);
    assert.match(await frame.locator("#practice-message").textContent(), new RegExp(`^No\\..*h${right ^ 1}`));
    const box = await user.page.locator("#a").boundingBox();
    const ends = [g.point(g.origin(right)), g.point(g.target(right))];
    const [x, y] = await frame.evaluate(([p, q]) => [...explorer.toScreen((p[0] + q[0]) / 2, (p[1] + q[1]) / 2)], ends);
    const colourAt = await user.look();
    const near = Array.from({ length: 576 }, (_, i) => colourAt([box.x + x + (i % 24) - 12, box.y + y + i / 24 - 12]));
    assert(near.includes("b3261e"), "The wrong answer is not red in the drawing.");
    const solved = await page.resultOf(() => page.clickArrow(g, right));
    assert.deepEqual([solved.correct, solved.tries], [true, 2]);
  }

  await page.ask("broken");
  const sound = await fromLink("example=practice&seed=5");
  const isBroken = ([owner, field, text]) => valueIn(sound, owner, field) !== text;
  for (const correct of [false, true]) {
    const [owner, field] = (await page.cells()).find((cell) => isBroken(cell) === correct);
    assert.equal((await page.resultOf(() => page.cell(owner, field).click())).correct, correct);
  }

  for (const [task, edit] of Object.entries(EDITS)) {
    const g = await fromLink("example=practice&seed=5");
    await page.ask(task);
    edit(g);
    const due = (await page.cells()).filter(([owner, field, text]) => valueIn(g, owner, field) !== text).reverse();
    for (const [i, [owner, field]] of due.entries()) {
      if (i === due.length - 1) {
        const wrong = await page.resultOf(() => frame.click("#practice-check"));
        assert.match(wrong.message, new RegExp(`^1 cell is not right yet. ${owner}.${field}`));
      }
      await page.cell(owner, field).dispatchEvent("click", { detail: 1 });
      const value = valueIn(g, owner, field);
      if (task === "table" && value[0] === "h") await page.clickArrow(g, Number(value.slice(1)));
      else await frame.locator("#practice-label", { hasText: `${owner}.${field}` }).selectOption(value);
    }
    const solved = await page.resultOf(() => frame.click("#practice-check"));
    assert.deepEqual([solved.exercise, solved.correct, solved.tries], [task, true, 2]);
  }
  assert.deepEqual(requests, []);
  await user.close();
});

test("an exercise keeps its answers out of view, without reporting them again, and its link has none", async () => {
  const page = await openExercise();
  const { user } = page;
  await page.ask("table");
  await page.frame.selectOption("#practice-value", { index: 2 });
  const wrong = await page.resultOf(() => page.frame.click("#practice-check"));
  const cells = await page.cells();
  await user.page.evaluate(() => scrollTo(0, 2000));
  await user.page.waitForFunction(() => a.shadowRoot.querySelector("iframe") === null);
  await user.page.evaluate(() => scrollTo(0, 0));
  const frame = await user.frameOf("#a");
  assert.equal(await frame.locator("#practice-message").textContent(), wrong.message);
  assert.equal(await frame.locator("#practice-tables .blank").count(), cells.filter((c) => c[2] === "blank").length);
  assert.match(await user.page.evaluate(() => a.link()), /#seed=5&example=practice&exercise=table&question=5&embed=1$/);
  const shown = await page.resultOf(() => frame.click("#practice-show"));
  assert.deepEqual([shown.verdict, shown.correct, await user.page.evaluate(() => results.length)], ["shown", false, 2]);
  await user.close();
});

test("on the page, an exercise is on the current graph in its convention, and the keyboard can answer it", async () => {
  const user = await site.openUnseen({ fragment: "#example=k4&convention=right,succ,one" });
  await user.press("q");
  await user.page.selectOption("#practice-task", "table");
  await user.page.locator("#practice-tables th", { hasText: "succ" }).waitFor();
  await user.tabTo(/\.twin: blank/);
  const owner = await user.page.evaluate(() => Number(document.activeElement.ariaLabel.match(/\d+/)[0]));
  await user.press("Enter");
  await user.page.keyboard.type(`h${((owner - 1) ^ 1) + 1}`);
  await user.press("Enter");
  assert.equal(
    await user.page.evaluate(() => document.activeElement.ariaLabel),
    `h${owner}.twin: h${((owner - 1) ^ 1) + 1}`,
  );
  assert.match(await user.page.locator("#practice-convention").innerText(), /face on its right/);
  await user.page.click("#practice-graph");
  await user.frames();
  assert.match(
    await user.page.evaluate(() => explorer.link()),
    /seed=1&example=practice&convention=right,succ,one&exercise=table/,
  );
  await user.page.click("#practice-done");
  await user.frames();
  assert.deepEqual([(await user.state()).mode, await user.counts()], ["walk", "6 7 3"]);
  await user.close();
});
