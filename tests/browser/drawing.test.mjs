import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { countCalls, launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

const assertNear = (a, b, pixels = 1) => assert(Math.hypot(a[0] - b[0], a[1] - b[1]) <= pixels, `${a} is not ${b}`);

// Points of the first example, by face: f0 outside, f1, f2, and f3 in the hole.
const INSIDE = [
  [
    [13, 9],
    [8, 9.5],
  ],
  [
    [2, 1.5],
    [8.5, 7],
    [5, 7.5],
  ],
  [
    [12.5, 1],
    [15.5, 6],
  ],
  [[6.5, 4.9]],
];

for (const colorScheme of ["light", "dark"]) {
  test(`each face is filled in one colour of its own, in the ${colorScheme} theme`, async () => {
    const user = await site.open({ colorScheme });
    const colourAt = await user.look();
    const colours = [];
    for (const points of INSIDE) {
      const found = new Set();
      for (const point of points) found.add(colourAt(await user.screen(...point)));
      assert.equal(found.size, 1, [...found].join());
      colours.push(...found);
    }
    assert.equal(new Set(colours).size, 4);
    assert.equal(colours[0], colorScheme === "light" ? "fcfbf8" : "15181d");

    await user.click("theme");
    assert.equal((await user.look())(await user.screen(13, 9)), colorScheme === "light" ? "15181d" : "fcfbf8");
    await user.close();
  });
}

test("hover and click pick the half-edge on the cursor's side, a vertex or a face", async () => {
  const user = await site.openUnseen();
  await user.hover(await user.beside(3));
  assert.deepEqual((await user.state()).hovered, { kind: "halfedge", id: 3 });
  for (const [target, expected] of [
    [await user.beside(2), "h2"],
    [await user.beside(3), "h3"],
    [await user.screen(14, 5), "v10"],
    [await user.screen(2, 1.5), "f1"],
    [await user.screen(13, 9), "f0"],
  ]) {
    await user.click(target);
    assert.equal(await user.selected(), expected);
  }
  await user.close();
});

test("next, prev and twin of the selection are drawn in their accents", async () => {
  const user = await site.open({ deviceScaleFactor: 2 });
  await user.click(await user.beside(2));
  const colourAt = await user.look();
  const colours = [];
  for (const h of [4, 0, 3]) colours.push(colourAt(await user.beside(h, 7)));
  assert.deepEqual(colours, ["c43a0a", "1660c8", "0a7648"]);
  await user.close();
});

test("drag pans, the wheel zooms at the cursor, and Fit brings the view back", async () => {
  const user = await site.openUnseen();
  const start = await user.screen(5, 2);
  await user.drag([400, 300], [460, 330]);
  const panned = await user.screen(5, 2);
  assertNear(panned, [start[0] + 60, start[1] + 30]);
  assert.equal(await user.selected(), null);

  const spanBefore = (await user.screen(6, 2))[0] - panned[0];
  await user.hover(panned);
  await user.page.mouse.wheel(0, -300);
  await user.frames();
  assertNear(await user.screen(5, 2), panned, 2);
  assert((await user.screen(6, 2))[0] - panned[0] > 1.5 * spanBefore);

  await user.click("fit");
  await user.settle();
  assertNear(await user.screen(5, 2), start);
  await user.close();
});

test("on a phone a tap picks, two fingers pinch, and a finger scrolls the panels", async () => {
  const user = await site.openUnseen(PHONE);
  await user.tap(await user.beside(2));
  await user.tap("pointer.next");
  assert.equal(await user.selected(), "h4");

  const [a, b] = [await user.screen(5, 2), await user.screen(8.5, 3)];
  const apart = (from, other) => [from[0] * 1.5 - other[0] / 2, from[1] * 1.5 - other[1] / 2];
  await user.swipe([a, apart(a, b)], [b, apart(b, a)]);
  assertNear(await user.screen(5, 2), apart(a, b), 2);
  assertNear(await user.screen(8.5, 3), apart(b, a), 2);

  await user.swipe([await user.control("walk.face"), [100, 100]]);
  assert.equal(await user.selected(), "h4");
  await user.tap("cell.h7.twin");
  assert.equal(await user.selected(), "h6");
  await user.close();
});

test("the canvas has one pixel for each of the device's, at a fractional ratio too", async () => {
  const user = await site.open({ deviceScaleFactor: 1.5 });
  const size = () => user.page.locator("canvas").evaluate((canvas) => [canvas.width, canvas.height]);
  assert.deepEqual(await size(), [1920, 1200]);
  await user.page.setViewportSize({ width: 900, height: 600 });
  await user.frames();
  assert.deepEqual(await size(), [1350, 900]);
  await user.click(await user.beside(2));
  assert.equal(await user.selected(), "h2");
  await user.close();
});

test("deep in a graph far from the origin, an edge is drawn where it is", async () => {
  const user = await site.open();
  const far = 1e9;
  // The edge from (far, far) has slope 1/3 and is a million units long.
  const corners = [
    [far, far],
    [far + 9e5, far + 3e5],
    [far, far + 6e5],
  ];
  await user.page.evaluate(
    (corners) =>
      explorer.load([
        corners,
        [
          [0, 1],
          [1, 2],
          [2, 0],
        ],
      ]),
    corners,
  );
  const [x, y] = [far + 300_000.75, far + 100_000.25];
  for (let i = 0; i < 24; i++) {
    await user.page.mouse.move(...(await user.screen(x, y)));
    await user.page.mouse.wheel(0, -400);
    await user.frames(2);
  }
  await user.hover([5, 5]);
  const [left, top] = await user.screen(x, y);
  assert((await user.screen(x + 2 ** -12, y))[0] - left > 20, "the zoom is deep");
  const colourAt = await user.look();
  for (const along of [-90, 0, 90]) {
    assert.equal(colourAt([left + along, top - along / 3 - 3]), "c5dff6");
    assert.equal(colourAt([left + along, top - along / 3 + 3]), "fcfbf8");
  }
  await user.close();
});

test("nothing is drawn while nothing changes, and panning uploads no graph", async () => {
  const user = await site.openUnseen({ before: countCalls("drawArrays", "texStorage2D") });
  const calls = () => user.page.evaluate(() => ({ ...window.calls }));
  const idle = await calls();
  await user.frames(30);
  assert.deepEqual(await calls(), idle);

  await user.drag([400, 300], [460, 330]);
  const moved = await calls();
  assert(moved.drawArrays > idle.drawArrays);
  assert.equal(moved.texStorage2D, idle.texStorage2D);
  await user.close();
});

test("a lost context comes back with the same picture", async () => {
  const user = await site.open();
  await user.click(await user.beside(2));
  await user.hover([600, 20]);
  await user.settle();
  const before = await user.page.screenshot();
  await user.page.evaluate(() => {
    window.loser = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context");
    loser.loseContext();
  });
  await user.page.getByText("took the graphics away").waitFor();
  await user.page.evaluate(() => loser.restoreContext());
  await user.page.locator("#cover").waitFor({ state: "hidden" });
  await user.settle();
  assert(before.equals(await user.page.screenshot()));
  await user.close();
});

test("after more characters than the font atlas holds, the page looks as it did", async () => {
  const user = await site.open({ fragment: "#example=k4&select=v0", viewport: { width: 900, height: 600 } });
  const nameFrom = async (first) => {
    const name = String.fromCodePoint(...Array.from({ length: 10 }, (_, i) => first + i));
    await user.page.evaluate((name) => explorer.subdivision.rename("vertex", 0, name), name);
  };
  await nameFrom(0x3b1);
  await user.settle();
  const channels = async () => PNG.sync.read(await user.page.screenshot()).data;
  const before = await channels();

  await user.page.evaluate(() => {
    window.atlases = 0;
    const { texImage2D } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.texImage2D = function (...values) {
      atlases++;
      texImage2D.apply(this, values);
    };
  });
  for (let first = 0x4e00; (await user.page.evaluate(() => atlases)) === 0; first += 10) {
    assert(first < 0x5e00, "the atlas never filled");
    await nameFrom(first);
    await user.frames(1);
  }
  await nameFrom(0x3b1);
  await user.settle();
  // Filtering rounds differently in another atlas.
  assert((await channels()).every((value, i) => Math.abs(value - before[i]) < 16));
  await user.close();
});
