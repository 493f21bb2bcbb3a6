import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

const openChapter = (options) => site.open({ address: `${site.address}notes/index.html`, wait: false, ...options });
const LIT = "8333c4";

test("every figure of the chapter starts, knows the records that its text names, and prints", async () => {
  const user = await openChapter({ viewport: { width: 700, height: 420 } });
  const ids = await user.page.locator("dcel-figure").evaluateAll((all) => all.map(({ id }) => id));
  assert(ids.length >= 12);
  let references = 0;
  for (const id of ids) {
    await user.page.evaluate((id) => document.getElementById(id).scrollIntoView({ block: "center" }), id);
    const frame = await user.frameOf(`#${id}`);
    const seen = await frame.evaluate(() => [explorer.state().notice, explorer.subdivision.stats().edges > 0]);
    assert.deepEqual(seen, [null, true], id);
    references += await user.page.evaluate(async (id) => {
      const figure = document.getElementById(id);
      const own = figure.closest("section").querySelectorAll("dcel-ref");
      for (const words of own) await figure.highlight(words.getAttribute("records") ?? words.textContent);
      await figure.highlight(null);
      return own.length;
    }, id);
  }
  assert(references >= 40);

  await user.page.emulateMedia({ media: "print" });
  const printed = user.page.locator("dcel-figure img:visible");
  await printed.nth(ids.length - 1).waitFor();
  assert(await printed.evaluateAll((all) => all.every(({ naturalWidth }) => naturalWidth > 0)));
  assert.match(await user.page.locator("#exercise-table aside").innerText(), /^Fill in the blanks.*origin.*___/s);
  assert.match(await user.page.locator("#tables aside").innerText(), /h2\s+v1\s+h3\s+h4\s+h0\s+f1/);
  const still = await user.page.locator("#trapezoid .print").evaluate(async ({ src }) => (await fetch(src)).text());
  assert.match(still, /Search DAG/);
  await user.close();
});

test("words light up their records under the mouse, the focus and a finger", async () => {
  const user = await openChapter({ ...PHONE, deviceScaleFactor: 1, reducedMotion: "reduce" });
  assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360);
  const words = user.page.locator('dcel-ref[records="h2 h3"]');
  await words.tap();
  const frame = await user.frameOf("#euler");
  const isLit = async () => {
    await frame.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done), 150)));
    const corner = await user.page.locator("#euler").boundingBox();
    const [x, y] = await frame.evaluate(() => [...explorer.toScreen(10.5, 3.5)]);
    const colourAt = await user.look();
    return Array.from({ length: 24 }, (_, i) => colourAt([corner.x + x + i - 12, corner.y + y])).includes(LIT);
  };
  assert(await isLit());
  assert.equal(await frame.evaluate(() => explorer.state().selection), null);
  await words.blur();
  assert(!(await isLit()));
  await words.hover();
  assert(await isLit());
  await user.page.mouse.move(1, 1);
  assert(!(await isLit()));

  const refusal = await user.page.evaluate(() => euler.highlight(["h2", "h99"]).catch(({ message }) => message));
  assert.equal(refusal, 'There is no record "h99" to highlight.');
  await user.page.evaluate(axe.source);
  assert.deepEqual((await user.page.evaluate(() => axe.run({ iframes: false }))).violations, []);
  await user.close();
});

test("the page links to the chapter, and draws a graph that is typed without coordinates", async () => {
  const user = await site.open();
  assert.equal(
    await user.page.locator("#notes:visible").evaluate(({ href }) => href),
    `${site.address}notes/index.html`,
  );
  const type = async (text) => {
    await user.click("examples");
    await user.click("own.text");
    await user.page.fill("#typed-text", text);
    await user.page.click("#typed-open");
  };
  await type("a-b, b-c, c-a, a-d, b-d, c-d");
  await user.notice(/^3 bounded faces/);
  assert.match(await user.page.locator("#records-table tbody tr").first().textContent(), /^h0ah1/);
  await user.type("b");
  assert.equal(await user.selected(), "v1");
  await type("graph { {a b c} -- {x y z} }");
  await user.notice(/^Not planar: it has K3,3 between a, b, c and x, y, z/);
  // Long enough for the worker, which hands it back.
  await user.page.evaluate(() => explorer.load(`a-b-c-a\n#${" ".repeat(9000)}`));
  assert.equal(await user.counts(), "3 3 2");
  await user.visit(`${site.address}standalone.html#edges=α-b,b-c`);
  assert.equal(await user.page.evaluate(() => explorer.subdivision.name("vertex", 0)), "α");
  await user.close();
});
