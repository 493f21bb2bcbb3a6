import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

const SQUARE = "#points=0,0;4,0;4,4;0,4&edges=0-1,1-2,2-3,3-0";

test("a split-face is stepped through, forwards and backwards, and undone", async () => {
  const user = await site.open({ fragment: SQUARE, reducedMotion: "reduce" });
  await user.click("edit");
  await user.drag(await user.screen(0, 0), await user.screen(4, 4));
  await user.notice(/^split-face: 18 writes/);
  await user.click("edit.steps");
  const cell = async (name) => (await user.look())(await user.control(`cell.${name}`, 0.85));
  const [plain, oneFace] = [await cell("h6.next"), (await user.look())(await user.screen(0.6, 2.6))];

  for (let i = 0; i < 5; i++) await user.press("ArrowRight");
  await user.click("steps.forward");
  const { replay } = await user.state();
  assert.equal(replay.write, "next(h6) ← h8");
  assert.ok(replay.broken.includes("prev(h0) is h6, whose next is h8."));
  assert.equal(await user.page.locator("#announcer").textContent(), "h6 is now followed by h8 instead of h0.");
  const red = await cell("h6.next");
  await user.press("ArrowRight");
  assert.equal(new Set([plain, red, await cell("h6.next")]).size, 3, "plain, then broken, then written");
  assert.equal(await user.counts(), "4 5 3", "the document itself stays whole");

  await user.click(await user.control("steps.scrub", 0.99));
  assert.deepEqual((await user.state()).replay, { edit: 0, write: "face(h6) ← f2", broken: [] });
  assert.notEqual((await user.look())(await user.screen(0.6, 2.6)), oneFace);
  await user.click("steps.back");
  assert.equal((await user.state()).replay.write, "face(h4) ← f2");
  await user.press("Control+z");
  assert.equal((await user.state()).replay, null);
  assert.equal(await user.counts(), "4 4 2");
  await user.close();
});

test("a finger steps through an edit, and builds the graph and takes it apart", async () => {
  const user = await site.open({ ...PHONE, fragment: SQUARE });
  await user.tap("edit");
  await user.swipe([await user.screen(0, 0), await user.screen(4, 4)]);
  await user.tap("edit.steps");
  await user.tap("steps.forward");
  assert.equal((await user.state()).replay.write, "new h8 and h9");

  await user.tap("steps.done");
  await user.tap("build");
  await user.tap(await user.control("build.speed", 0.7));
  await user.page.waitForFunction(() => explorer.state().walk.step === 4 && !explorer.state().walk.playing);
  const inside = await user.screen(3, 1.5);
  assert.notEqual((await user.look())(inside), "fcfbf8");
  await user.tap("build.apart");
  await user.page.waitForFunction(() => explorer.state().walk.step === 0 && !explorer.state().walk.playing);
  assert.equal((await user.look())(inside), "fcfbf8");
  assert.equal(await user.counts(), "4 5 3");
  await user.close();
});

test("the chosen notation names the records, goes into the link, and rot steps onto the dual", async () => {
  const user = await site.openUnseen({ fragment: `${SQUARE}&select=h0`, reducedMotion: "reduce" });
  const announced = () => user.page.locator("#announcer").textContent();
  await user.click("notation");
  for (const choice of ["side", "count", "names"]) await user.click(`notation.${choice}.1`);
  assert.equal(await announced(), "e₁,₂, from v₁ to v₂, face f₁");
  await user.click("notation.quad");
  await user.press("Escape");
  await user.click("walk.rot");
  assert.equal(await announced(), "e₁,₂*, from f₁ to f₂");
  await user.type("e1,2.onext");
  await user.page.waitForFunction(() => explorer.state().selection.id === 7);
  await user.visit(await user.page.evaluate(() => explorer.link()));
  assert.equal((await user.state()).convention, "right,one,ends,quad");
  await user.close();
});

test("the dual and the facts are drawn over the graph", async () => {
  const user = await site.open({
    fragment: "#points=0,0;4,0;4,4;0,4;2,2&edges=0-1,1-2,2-3,3-0,0-4",
    reducedMotion: "reduce",
  });
  const colourAt = async (x, y) => (await user.look())(await user.screen(x, y));
  for (const name of ["section.Walk", "section.Facts"]) await user.click(name);
  const before = [await colourAt(1.52, 1.5), await colourAt(4.02, 1)];
  await user.click("facts.dangling");
  assert.notEqual(await colourAt(1.52, 1.5), before[0]);
  assert.equal(await colourAt(4.02, 1), before[1]);
  await user.click("dual");
  await user.settle();
  const [x, y] = await user.screen(4, 2);
  const colour = await user.look();
  const isDualInk = (hex) => hex > "b0" && hex.slice(2, 4) < "90";
  assert.ok([-1, 0, 1].some((dy) => isDualInk(colour([x + 3, y + dy]))));
  await user.close();
});
