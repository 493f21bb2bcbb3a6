import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

test("a graph is drawn with the mouse, kept through a reload, and undone", async () => {
  const user = await site.openUnseen({ fragment: "#example=empty" });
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
  assert.equal(await user.counts(), "4 4 2");

  await user.click("edit.cut");
  await drag([-0.8, 0], [0.9, 0]);
  assert.equal(await user.counts(), "8 9 3");
  await user.click("edit.erase");
  await user.click(await user.screen(0, -0.6));
  await user.notice(/^merge-edges/);

  for (let i = 0; i < 3; i++) await user.press("Control+z");
  assert.equal(await user.counts(), "3 3 2");
  await user.click("edit.redo");
  await user.page.reload();
  await user.page.evaluate(() => explorer.ready);
  assert.equal(await user.counts(), "4 4 2");

  await user.click("examples");
  await user.click("example.k4");
  await user.press("e");
  await user.click(await user.screen(1, 5));
  await user.page.waitForURL(await user.page.evaluate(() => explorer.link()));
  await user.page.goBack();
  await user.page.waitForFunction(() => explorer.subdivision.stats().faces === 2);
  await user.close();
});

test("edits that the database has not taken yet survive a reload, as one draft", async () => {
  const user = await site.openUnseen({ fragment: "#example=k4" });
  const split = async () => {
    await user.page.evaluate(() => explorer.subdivision.splitEdge(0));
    await user.frames();
  };
  await split();
  // A transaction that never ends makes every later one wait.
  await user.page.evaluate(async () => {
    const opening = indexedDB.open("dcel-explorer");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const drafts = opening.result.transaction("drafts", "readwrite").objectStore("drafts");
    const spin = () => drafts.count().addEventListener("success", spin);
    spin();
  });
  await split();
  await split();
  await user.page.reload();
  await user.page.evaluate(() => explorer.ready);
  assert.equal(await user.counts(), "7 9 4");
  await user.click("examples");
  assert.equal(Object.keys(await user.controls()).filter((name) => /^draft\.\d+$/.test(name)).length, 1);
  await user.close();
});

test("an edit survives a reload during which the address catches up", async () => {
  const user = await site.openUnseen({ fragment: "#example=k4" });
  const split = () => user.page.evaluate(() => explorer.subdivision.splitEdge(0));
  await split();
  await user.page.waitForURL(await user.page.evaluate(() => explorer.link()));
  // The edit is made as the reload begins, and the server answers once the address has it.
  const caughtUp = user.page.waitForEvent("framenavigated");
  await user.page.route(site.address, (route) => caughtUp.then(() => route.continue()));
  await user.page.evaluate(() => addEventListener("beforeunload", () => explorer.subdivision.splitEdge(0)));
  await user.page.reload();
  await user.page.evaluate(() => explorer.ready);
  assert.equal(await user.counts(), "6 8 4");
  await user.notice(/earlier work/);

  await user.visit(`${site.address}#example=k4`);
  await user.page.reload();
  await user.page.evaluate(() => explorer.ready);
  assert.equal(await user.counts(), "4 6 4");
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
  assert.equal(await user.counts(), "4 1 1");
  await user.close();
});

test("a finger draws, flips and moves", async () => {
  const user = await site.openUnseen({ ...PHONE, fragment: "#points=0,0;4,0;4,4;0,4&edges=0-1,1-2,2-3,3-0" });
  await user.tap("edit");
  await user.swipe([await user.screen(0, 0), await user.screen(4, 4)]);
  assert.equal(await user.counts(), "4 5 3");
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

test("rays and lines are dragged, coordinates typed and records named", async () => {
  const user = await site.openUnseen({ fragment: "#points=0,0;4,0;2,3&edges=0-1,1-2,2-0" });
  await user.click("edit");
  await user.type("v2 2, 1");
  await user.type("v0 9");
  await user.notice(/x coordinate 9 needs a y/);
  await user.click("edit.ray");
  await user.drag(await user.screen(4, 0), await user.screen(4, 2));
  await user.click("edit.line");
  await user.drag(await user.screen(0, 2.5), await user.screen(1, 2.5));
  assert.equal(await user.counts(), "8 14 7");
  await user.click("edit.name");
  await user.click(await user.screen(2, 1));
  await user.page.keyboard.type("top <b> %s\n");
  assert.equal(await user.page.evaluate(() => explorer.subdivision.name("vertex", 3)), "top <b> %s");
  await user.close();
});

test("opening a link or a file leaves earlier work in storage, and no storage is no obstacle", async () => {
  const user = await site.openUnseen({ fragment: "#example=k4" });
  const editByScript = async () => {
    await user.page.evaluate(() => explorer.subdivision.splitEdge(0));
    await user.page.waitForURL(await user.page.evaluate(() => explorer.link()));
  };
  await editByScript();
  await user.visit(`${site.address}#points=0,0;1,1&edges=0-1`);
  assert.equal(await user.counts(), "2 1 1");
  await user.page.evaluate(() =>
    explorer.load([
      [
        [0, 0],
        [1, 0],
        [5, 5],
      ],
      [[0, 1]],
    ]),
  );
  await editByScript();
  await user.visit(site.address);
  assert.equal(await user.counts(), "4 2 1");
  await user.click("examples");
  await user.click("draft.1");
  await user.notice(/your earlier work/);
  assert.equal(await user.counts(), "5 7 4");
  await user.click("examples");
  for (const _ of ["ask", "confirm"]) await user.click("draft.0.delete");
  await user.page.waitForFunction(() => !explorer.controls()["draft.1"]);
  await user.close();

  const before = (page) =>
    page.addInitScript(() => {
      for (const name of ["indexedDB", "localStorage"])
        Object.defineProperty(window, name, {
          get: () => {
            throw new DOMException("denied", "SecurityError");
          },
        });
    });
  const guest = await site.openUnseen({ fragment: "#example=k4", before });
  await guest.page.evaluate(() => explorer.subdivision.splitEdge(0));
  await guest.page.waitForURL(/#g=/);
  await guest.close();
});

test("an edit of a large graph uploads only what changed, and looks as if it had been loaded", async () => {
  const user = await site.open({ reducedMotion: "reduce" });
  await user.page.evaluate(async () => {
    const [side, vertices, edges] = [36, [], []];
    for (let i = 0; i < side * side; i++) {
      vertices.push([i % side, Math.floor(i / side)]);
      if (i % side > 0) edges.push([i - 1, i]);
      if (i >= side) edges.push([i - side, i]);
    }
    const g = await explorer.load([vertices, edges]);
    window.largest = 0;
    const original = WebGL2RenderingContext.prototype.texStorage2D;
    WebGL2RenderingContext.prototype.texStorage2D = function (...values) {
      largest = Math.max(largest, values[3]);
      return original.apply(this, values);
    };
    g.removeVertex(0);
    g.removeVertex(10 * side + 10);
    g.connect(20 * side + 20, 21 * side + 21);
  });
  await user.settle();
  assert.ok((await user.page.evaluate(() => largest)) < 50);
  const colour = await user.look();
  const at = async (x, y) => colour(await user.screen(x, y));
  assert.equal(await at(0.5, 0.5), "fcfbf8");
  for (const [x, y] of [
    [10.5, 10],
    [10, 10],
    [9.5, 10.5],
  ])
    assert.equal(await at(x, y), await at(10.5, 9.5));
  assert.notEqual(await at(20.75, 20.25), await at(20.25, 20.75));
  await user.close();
});
