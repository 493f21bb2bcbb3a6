import assert from "node:assert/strict";
import { after, test } from "node:test";
import { countCalls, launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

const POLE = [0, 1e18];

/** The hue of "rrggbb" as a unit vector, which the lighting leaves alone. */
function hueOf(colour) {
  const channels = [...Buffer.from(colour, "hex")];
  const tint = channels.map((value) => value - channels.reduce((a, b) => a + b) / 3);
  return tint.map((value) => value / Math.hypot(...tint));
}

const likeness = (a, b) => hueOf(a).reduce((sum, value, i) => sum + value * hueOf(b)[i], 0);

async function zoomAt(user, at, notches) {
  await user.hover(at);
  for (let i = 0; i < notches; i++) await user.page.mouse.wheel(0, -400);
  await user.hover([600, 20]);
  await user.settle();
}

/**
 * Turns pixels back into points of the plane with the textbook's formula. The page is asked only where the pole and
 * three points `near` it are on the screen, which fixes a parallel projection.
 */
async function inverseProjection(user, { centre, scale }, near) {
  const lift = ([x, y]) => {
    const [u, v] = [(x - centre[0]) * scale, (y - centre[1]) * scale + 2.2];
    return [4 * u, 4 * v, u * u + v * v - 4].map((value) => value / (u * u + v * v + 4));
  };
  const minus = (a, b) => a.map((value, i) => value - b[i]);
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
  const mix = (...terms) => [0, 1, 2].map((i) => terms.reduce((sum, [k, v]) => sum + k * v[i], 0));

  const pole = await user.screen(...POLE);
  const [a, b, c] = near.map((p) => minus(lift(p), [0, 0, 1]));
  const shifts = await Promise.all(near.map(async (p) => minus(await user.screen(...p), pole)));
  const duals = [cross(b, c), cross(c, a), cross(a, b)];
  const [right, down] = [0, 1].map((axis) =>
    mix(...duals.map((dual, i) => [shifts[i][axis] / dot(a, duals[0]), dual])),
  );
  const radius = Math.hypot(...right);
  assert(Math.abs(Math.hypot(...down) / radius - 1) < 1e-3, "the sphere is round");

  return ([px, py]) => {
    const [x, y] = [(px - pole[0] + right[2]) / radius, (py - pole[1] + down[2]) / radius];
    if (x * x + y * y > 0.96) return null;
    const q = mix(
      [x / radius, right],
      [y / radius, down],
      [Math.sqrt(1 - x * x - y * y) / radius ** 2, cross(right, down)],
    );
    return [(2 * q[0]) / (1 - q[2]) / scale + centre[0], ((2 * q[1]) / (1 - q[2]) - 2.2) / scale + centre[1]];
  };
}

for (const colorScheme of ["light", "dark"]) {
  test(`pixels of the sphere have the colour of the face that the inverse projection lands in, ${colorScheme}`, async () => {
    // Three lines through (0, 0), (10, 0) and (0, 10). The page shows their box with a margin of 15%.
    const user = await site.open({ colorScheme, fragment: "#lines=0,0,1,0;0,0,0,1;10,0,-1,1" });
    const placement = { centre: [5, 5], scale: 4.2 / Math.hypot(13, 13) };
    const faceAt = ([x, y]) => `${x > 0} ${y > 0} ${x + y > 10}`;

    const flat = new Map();
    const flatColourAt = await user.look();
    for (const p of JSON.parse("[[1,6], [8,8], [-3,4], [-1,-1], [3,-1.5], [13,-1], [-0.8,11.8]]")) {
      flat.set(faceAt(p), flatColourAt(await user.screen(...p)));
    }
    assert.equal(new Set(flat.values()).size, 7);

    await user.press("s");
    assert.equal((await user.state()).view, "sphere");
    await user.settle();
    await user.page.locator("#notice button").click();
    for (const [notches, reach] of [
      [0, 9],
      [1, 60],
      [4, 2500],
    ]) {
      await zoomAt(user, await user.screen(...POLE), notches);
      const near = [
        [-1, 1],
        [1, 1],
        [0, 0.5],
      ].map(([x, y]) => [5 + x * reach, 5 + y * reach * 2]);
      const toPlane = await inverseProjection(user, placement, near);
      const [colourAt, pole, { drawing }] = [await user.look(), await user.screen(...POLE), await user.controls()];
      const tally = { right: 0, nearPole: 0, faces: new Set() };
      for (let x = 20; x < drawing.width - 20; x += 7) {
        for (let y = drawing.y + 3; y < drawing.y + drawing.height - 3; y += 7) {
          const around = [
            [0, 0],
            [2, 2],
            [2, -2],
            [-2, 2],
            [-2, -2],
          ].map(([dx, dy]) => [x + 0.5 + dx, y + 0.5 + dy]);
          if (!around.every(toPlane) || new Set(around.map((at) => faceAt(toPlane(at)))).size > 1) continue;
          // Ink shows as a change of brightness, and the plate of the pole's label as no hue at all.
          const levels = around.map((at) => Buffer.from(colourAt(at), "hex")[1]);
          const isUnderLabel = Math.abs(x - pole[0]) < 18 && y < pole[1] + 8 && y > pole[1] - 34;
          if (Math.max(...levels) - Math.min(...levels) > 2 || isUnderLabel) continue;
          const found = colourAt(around[0]);
          const best = [...flat].sort(([, a], [, b]) => likeness(b, found) - likeness(a, found))[0][0];
          assert.equal(best, faceAt(toPlane(around[0])), `at ${x}, ${y} after ${notches} notches`);
          tally.right++;
          tally.faces.add(best);
          if (Math.hypot(x - pole[0], y - pole[1]) < 40) tally.nearPole++;
        }
      }
      assert(tally.right > 3000 && tally.nearPole >= 10 && tally.faces.size >= 6, JSON.stringify(tally));
    }
    await user.close();
  });
}

for (const view of ["plane", "sphere"]) {
  test(`a walk through ∞ visits the right half-edges, on the ${view}`, async () => {
    const user = await site.openUnseen({ fragment: `#points=0,0;4,0&edges=0-1&rays=0,-1,2;1,1,2;1,1,-1&view=${view}` });
    const [x, y] = await user.screen(4.5, 1);
    await user.click([x - 5, y]);
    assert.equal(await user.selected(), "h4");
    for (let i = 0; i < 3; i++) await user.press("ArrowUp");
    assert.deepEqual(await user.watchWalk(() => user.press(" ")), ["h4", "h3", "h0", "h4"]);
    await user.settle();

    await user.click(view === "sphere" ? await user.screen(...POLE) : "pointer.target");
    assert.equal(await user.selected(), "v2");
    assert.deepEqual(await user.watchWalk(() => user.press("v")), ["h3", "h2", "h7", "h6", "h5", "h4", "h3"]);
    await user.close();
  });
}

test("the slider scrubs the wrap, which uploads the graph once", async () => {
  const user = await site.openUnseen({ fragment: "#example=k4", before: countCalls("texStorage2D") });
  const flat = await user.screen(4, 2.5);
  await user.click("view.wrap");
  assert(Math.abs((await user.state()).wrap - 0.5) < 0.02);
  const uploads = await user.page.evaluate(() => calls.texStorage2D);
  await user.drag(await user.control("view.wrap"), await user.control("view.wrap", 1));
  assert.equal((await user.state()).wrap, 1);
  await user.drag([450, 300], [500, 330]);
  assert.equal(await user.page.evaluate(() => calls.texStorage2D), uploads);
  assert.match(await user.page.evaluate(() => explorer.link()), /#example=k4&view=sphere&turn=/);
  await user.click("view.plane");
  await user.settle();
  assert.deepEqual([(await user.state()).view, await user.screen(4, 2.5)], ["plane", flat]);
  await user.close();
});

test("mouse, keys and fingers turn the sphere, and what goes behind shows only through it", async () => {
  const user = await site.open({ fragment: "#example=k4&view=sphere" });
  const start = await user.screen(4, 2.5);
  await user.drag(start, [start[0] + 60, start[1]]);
  assert((await user.screen(4, 2.5))[0] > start[0] + 40);
  await user.press("0");
  await user.settle();
  assert.deepEqual(await user.screen(4, 2.5), start);
  await user.click(await user.control("view.scale", 0.78));
  assert((await user.screen(4, 7))[1] < 330, "the graph has grown towards the pole");
  await user.click(await user.control("view.scale", 0.42));

  for (let i = 0; i < 14; i++) await user.press("Shift+ArrowLeft");
  await user.press("Shift+ArrowUp");
  assert.equal(await user.page.evaluate(() => explorer.toScreen(4, 2.5)), null);
  const colourful = async () => {
    const colourAt = await user.look();
    const grid = Array.from({ length: 900 }, (_, i) =>
      Buffer.from(colourAt([300 + (i % 30) * 10, 200 + Math.floor(i / 30) * 14]), "hex"),
    );
    return grid.filter(([red, , blue]) => Math.abs(red - blue) > 9).length;
  };
  assert((await colourful()) < 4, "only the ink of a label has a tint");
  await user.click("view.see-through");
  assert((await colourful()) > 10);
  await user.close();

  const phone = await site.open({ ...PHONE, fragment: "#example=rays&view=sphere" });
  const centre = await phone.screen(0, 0);
  await phone.swipe([centre, [centre[0] - 50, centre[1]]]);
  assert((await phone.screen(0, 0))[0] < centre[0] - 30);
  await phone.tap(await phone.screen(...POLE));
  assert.equal(await phone.selected(), "v1");
  await phone.close();
});

test("resting on the plane, the sphere shows the line from its pole to the point under the mouse", async () => {
  const user = await site.open({ fragment: "#example=k4&view=sphere", hasTouch: true });
  await user.click("view.resting");
  await user.settle();
  const [pole, image] = [await user.screen(...POLE), await user.screen(4, 1)];
  const beyond = [0, 1].map((i) => pole[i] + 1.25 * (image[i] - pole[i]));
  const isViolet = async () => {
    const colourAt = await user.look();
    return [-2, -1, 0, 1, 2].some((dx) => likeness(colourAt([beyond[0] + dx, beyond[1]]), "8333c4") > 0.97);
  };
  assert(!(await isViolet()));
  await user.page.touchscreen.tap(...image);
  await user.frames();
  assert(await isViolet());
  await user.hover([image[0] + 40, image[1]]);
  assert(!(await isViolet()));
  await user.hover(image);
  assert(await isViolet());
  await user.close();
});

test("Voronoi sites can be dragged, added and removed, and a reload keeps them", async () => {
  const user = await site.open({ fragment: "#sites=0,0;10,0;5,8" });
  const sites = () =>
    user.page.evaluate(() => explorer.subdivision.sites().map((p) => p.map((value) => Math.round(value) + 0)));
  const faces = () => user.page.evaluate(() => explorer.subdivision.stats().faces);
  await user.hover(await user.screen(5, 8));
  await user.page.mouse.down();
  await user.page.mouse.move(...(await user.screen(7, 5)), { steps: 3 });
  assert.deepEqual((await sites())[2], [7, 5], "it follows before the button is released");
  await user.page.mouse.up();

  const between = await user.screen(3, 0);
  const before = (await user.look())(between);
  await user.click("sites.delaunay");
  assert.notEqual((await user.look())(between), before);

  await user.click("sites.add");
  await user.click(await user.screen(2, 6));
  assert.equal(await faces(), 4);
  await user.click(await user.screen(0, 0));
  assert.equal(JSON.stringify(await sites()), "[[10,0],[7,5],[2,6]]");
  const address = await user.page.evaluate(() => explorer.link());
  await user.page.waitForURL(address);
  await user.page.reload();
  await user.page.evaluate(() => explorer.ready);
  assert.equal(JSON.stringify(await sites()), "[[10,0],[7,5],[2,6]]");
  await user.close();
});

test("a solid has the ids and colours of its diagram", async () => {
  const user = await site.open({ fragment: "#example=cube" });
  const spots = await user.page.evaluate(() => {
    const g = explorer.subdivision;
    return g
      .faces()
      .slice(1)
      .map((f) => {
        const [a, b, c] = g.boundary(f).map((h) => g.point(g.origin(h)));
        return [0, 1].map((i) => 0.25 * a[i] + 0.45 * b[i] + 0.3 * c[i]);
      });
  });
  const inspect = async () => {
    const seen = [];
    for (const spot of spots) {
      const at = await user.page.evaluate((spot) => explorer.toScreen(...spot), spot);
      await user.press("Escape");
      await user.hover([600, 20]);
      const colour = at && (await user.look())(at);
      if (at) await user.click(at);
      seen.push(at && { colour, record: await user.selected() });
    }
    return seen;
  };
  const flat = await inspect();
  await user.press("b");
  assert.equal((await user.state()).view, "solid");
  const solid = await inspect();
  assert(solid.filter(Boolean).length >= 2 && solid.includes(null));
  solid.forEach((seen, i) => {
    if (seen) assert(seen.record === flat[i].record && likeness(seen.colour, flat[i].colour) > 0.99, flat[i].record);
  });
  await user.close();
});

test("a diagram of 100,000 sites is shown on the sphere, and its cells can be picked", async () => {
  const user = await site.openUnseen({ fragment: "#example=voronoi-large&view=sphere", reducedMotion: "reduce" });
  const { cell, site: at } = await user.page.evaluate(() => {
    const g = explorer.subdivision;
    explorer.select({ kind: "face", id: g.cell(777) });
    return { cell: g.cell(777), site: g.sites()[777] };
  });
  await user.settle();
  await user.press("Escape");
  await user.click(await user.screen(...at));
  assert.equal(await user.selected(), `f${cell}`);
  await user.close();
});
