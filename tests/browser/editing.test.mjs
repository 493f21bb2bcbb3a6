import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

/** "V E F", of a structure that must be sound. */
const countsOf = (user) =>
  user.page.evaluate(() => {
    const { vertices, edges, faces } = explorer.subdivision.stats();
    return explorer.subdivision.check().length > 0 ? "broken" : `${vertices} ${edges} ${faces}`;
  });

test("a graph is drawn with the mouse, kept through a reload, and undone", async () => {
  const user = await site.open({ fragment: "#example=empty" });
  const drag = async (from, to) => user.drag(await user.screen(...from), await user.screen(...to));
  await user.press("e");
  await user.click("edit.snap");
  await user.click(await user.screen(-0.61, -0.59));
  assert.deepEqual(await user.page.evaluate(() => explorer.subdivision.point(0)), [-0.6, -0.6]);
  await drag([-0.6, -0.6], [0.6, -0.6]);
  await drag([0.6, -0.6], [0.6, 0.6]);
  await user.notice(/^add-vertex-at: \d+ writes/);
  await drag([0.6, 0.6], [-0.6, -0.6]);
  await user.notice(/^split-face/);
  await user.click(await user.screen(0, -0.6));
  assert.equal(await countsOf(user), "4 4 2");

  await user.click("edit.cut");
  await drag([-0.8, 0], [0.9, 0]);
  assert.equal(await countsOf(user), "8 9 3");
  await user.click("edit.erase");
  await user.click(await user.screen(0, -0.6));
  await user.notice(/^merge-edges/);

  for (let i = 0; i < 3; i++) await user.press("Control+z");
  assert.equal(await countsOf(user), "3 3 2");
  await user.click("edit.redo");
  await user.page.waitForURL(await user.page.evaluate(() => explorer.link()));
  await user.page.reload();
  await user.page.evaluate(() => explorer.ready);
  assert.equal(await countsOf(user), "4 4 2");

  await user.click("examples");
  await user.click("example.k4");
  await user.press("e");
  await user.click(await user.screen(1, 5));
  await user.page.waitForURL(await user.page.evaluate(() => explorer.link()));
  await user.page.goBack();
  await user.page.waitForFunction(() => explorer.subdivision.stats().faces === 2);
  await user.close();
});

test("the preview marks in red what blocks an edge, and letting go changes nothing", async () => {
  const user = await site.open({ fragment: "#points=0,0;8,0;4,-3;4,3&edges=2-3" });
  await user.click("edit");
  const onBlocker = await user.screen(4, 2);
  await user.hover(await user.screen(0, 0));
  await user.page.mouse.down();
  await user.page.mouse.move(...(await user.screen(8, 0)), { steps: 3 });
  await user.frames();
  assert.equal((await user.look())(onBlocker), "b3261e");
  await user.page.mouse.up();
  await user.notice(/Cannot join v0 to v1: an edge would cross edge v2–v3 at \(4, 0\)/);
  assert.equal(await countsOf(user), "4 1 1");
  await user.close();
});

test("a finger draws, flips and moves", async () => {
  const user = await site.open({ ...PHONE, fragment: "#points=0,0;4,0;4,4;0,4&edges=0-1,1-2,2-3,3-0" });
  await user.tap("edit");
  await user.swipe([await user.screen(0, 0), await user.screen(4, 4)]);
  assert.equal(await countsOf(user), "4 5 3");
  await user.tap("edit.flip");
  await user.tap(await user.screen(1.3, 1.3));
  assert.equal(await user.page.evaluate(() => explorer.subdivision.origin(8)), 1);
  await user.tap("edit.move");
  await user.swipe([await user.screen(4, 4), await user.screen(3, 3.5)]);
  const [x, y] = await user.page.evaluate(() => explorer.subdivision.point(2));
  assert(Math.hypot(x - 3, y - 3.5) < 0.05);
  await user.tap("edit.undo");
  assert.deepEqual(await user.page.evaluate(() => explorer.subdivision.point(2)), [4, 4]);
  await user.close();
});
