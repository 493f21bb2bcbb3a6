import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./support.mjs";

const site = await launch();
after(() => site.close());

const SMALL = { viewport: { width: 1000, height: 800 } };

test("keys and buttons step by next, twin and prev", async () => {
  const user = await site.openUnseen(SMALL);
  await user.click(await user.beside(2));
  const seen = [];
  for (const key of ["n", "N", "t", "p", "ArrowLeft"]) {
    await user.press(key);
    seen.push(await user.selected());
  }
  for (const button of ["walk.twin", "walk.next", "walk.prev", "pointer.origin", "pointer.halfedge"]) {
    await user.click(button);
    seen.push(await user.selected());
  }
  assert.equal(seen.join(" "), "h4 h20 h21 h20 h21 h20 h21 h20 v3 h5");
  assert.equal(await user.page.locator("#announcer").textContent(), "h5, from v3 to v2, face f0");
  await user.close();
});

test("Space goes round the face and then its hole", async () => {
  const user = await site.openUnseen(SMALL);
  await user.click(await user.beside(2));
  await user.press("ArrowUp");
  const seen = await user.watchWalk(() => user.press(" "));
  assert.equal(seen.join(" "), "h2 h4 h20 h21 h6 h0 h2 h15 h19 h17 h15");
  await user.close();
});

test("a walk round a vertex can be paused, stepped and sped up", async () => {
  const user = await site.openUnseen(SMALL);
  await user.click(await user.screen(10, -1));
  await user.click(await user.control("walk.speed", 0));
  assert.equal((await user.state()).walk.speed, 0.25);
  await user.click("walk.vertex");
  assert.equal((await user.state()).walk.playing, true);
  await user.click("walk.play");
  const { step, playing } = (await user.state()).walk;
  assert.equal(playing, false);
  await user.click("walk.forward");
  assert.equal((await user.state()).walk.step, step + 1);
  for (let i = 0; i <= step; i++) await user.click("walk.back");

  await user.click(await user.control("walk.speed", 0.4));
  assert.equal((await user.watchWalk(() => user.click("walk.play"))).join(" "), "h1 h0 h2 h3 h8 h9 h1");
  await user.close();
});

test("a typed path is travelled, and a bad one explained", async () => {
  const user = await site.openUnseen(SMALL);
  await user.press("/");
  await user.page.keyboard.type("h3.twin.nxt");
  await user.press("Enter");
  await user.notice(/h2 has no "nxt"/);
  assert.equal(await user.selected(), null);

  for (let i = 0; i < 2; i++) await user.press("Backspace");
  await user.page.keyboard.type("ext.next");
  assert.equal((await user.watchWalk(() => user.press("Enter"))).join(" "), "h3 h2 h4 h20");
  assert.equal((await user.state()).notice, null);
  await user.close();
});

test("the tables and the drawing follow each other", async () => {
  const user = await site.open();
  await user.click(await user.beside(20));
  await user.hover("cell.h20.prev");
  assert.deepEqual((await user.state()).hovered, { kind: "halfedge", id: 4 });
  const seen = [];
  for (const cell of ["cell.h20.face", "cell.f1.holes", "cell.h15.origin", "table.face", "cell.f2.isolated"]) {
    await user.click(cell);
    seen.push(await user.selected());
  }
  assert.equal(seen.join(" "), "f1 h15 v7 v7 v10");
  assert.equal((await user.look())(await user.screen(14, 5)), "fcfbf8", "the vertex has a ring");
  await user.close();
});

test("a table of a million rows scrolls to its last, and by single rows there", async () => {
  const user = await site.openUnseen({ viewport: { width: 1000, height: 800 }, reducedMotion: "reduce" });
  await user.page.evaluate(async () => {
    const edges = 500_000;
    const vertices = Float64Array.from({ length: 2 * edges + 2 }, (_, i) => (i % 2 ? (i % 4) / 2 : i));
    await explorer.load({ vertices, edges: Uint32Array.from({ length: 2 * edges }, (_, i) => (i + 1) >> 1) });
    explorer.select({ kind: "halfedge", id: 0 });
  });
  const lastRow = async () =>
    Math.max(...Object.keys(await user.controls()).map((name) => +name.match(/^cell\.h(\d+)/)?.[1] || 0));
  await user.page.mouse.click(...(await user.control("table.scrollbar", 0.5, 0.99)));
  await user.frames(3);
  assert.equal(await lastRow(), 999_999);
  await user.page.mouse.wheel(0, -22);
  await user.frames(3);
  assert.equal(await lastRow(), 999_998);
  await user.close();
});
