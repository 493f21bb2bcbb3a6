import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

async function expectNoViolation(page, where) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ iframes: false }));
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${where}: ${id}: ${html}`)),
    [],
  );
}

test("axe-core finds no violation, in any mode, theme or size", async () => {
  for (const options of [{}, { ...PHONE, deviceScaleFactor: 1, colorScheme: "dark" }]) {
    const user = await site.openUnseen({ fragment: "#example=k4&select=h3", ...options });
    await expectNoViolation(user.page, "walking");
    for (const key of ["?", "Escape", "e", "c", "l"]) {
      await user.press(key);
      await expectNoViolation(user.page, `after ${key}`);
    }
    await user.page.evaluate(() => explorer.open("exercise=join-face"));
    await user.page.click("#practice-check");
    await expectNoViolation(user.page, "an exercise");
    await user.click("share");
    await expectNoViolation(user.page, "sharing");
    await user.press("Escape");
    await user.click("examples");
    await user.click("own.tables");
    await expectNoViolation(user.page, "typing tables");
    await user.page.click("#typed-open");
    await user.page.click("#review-next");
    await expectNoViolation(user.page, "a review");
    await user.visit(`${site.address}#example=k4&do=splitEdge:h0&step=3&embed=1&panels=walk,tables,view,euler`);
    await expectNoViolation(user.page, "a figure");
    await user.close();
  }
  const notes = await site.openNotes(
    '<script src="https://example.org/dcel/embed.js"></script><dcel-figure id="a"></dcel-figure><dcel-figure id="b" style="margin-top: 200vh"></dcel-figure>',
  );
  await notes.page.evaluate(() => Promise.all([a.ready, b.ready]));
  await expectNoViolation(notes.page, "notes");
  await notes.close();
});

test("each move is announced, and the selection and the table are in the DOM", async () => {
  const user = await site.openUnseen({ fragment: "#points=0,0;4,0;2,3&edges=0-1,1-2,2-0&select=h0" });
  await user.press("n");
  assert.match(await user.page.textContent("#announcer[aria-live]"), /h2, from v1 to v2, face f1/);
  await user.tabTo(/^twin.*h3/);
  await user.press("Enter");
  assert.match(await user.page.textContent("#announcer[aria-live]"), /h3, from v2 to v1, face f0/);
  await user.tabTo(/^h4$/);
  await user.press("Enter");
  assert.equal(await user.selected(), "h4");
  const row = user.page.getByRole("row").filter({ has: user.page.getByRole("button", { pressed: true }) });
  assert.deepEqual(await row.locator("td").allTextContents(), ["v2", "h5", "h0", "h2", "f1"]);
  await user.close();
});

test("a graph is chosen, drawn, stepped through and undone by keyboard alone", async () => {
  const user = await site.openUnseen();
  const choose = (label) => user.tabTo(label).then(() => user.press("Enter"));
  await choose(/^Examples/);
  await choose(/^An empty plane/);
  await choose(/^Edit/);
  await user.press("/");
  for (const text of ["0, 0", "v0 1, 0", "v1 0, 1", "v2 v0"]) {
    await user.page.keyboard.type(text);
    await user.press("Enter");
  }
  assert.equal(await user.counts(), "3 3 2");
  await choose(/^Step through/);
  await choose(/^Pause|^Play/);
  await choose(/^Step forward/);
  const said = await user.page.textContent("#announcer[aria-live]");
  await user.press("Enter");
  assert.notEqual(await user.page.textContent("#announcer[aria-live]"), said);
  await user.press("Control+z");
  assert.equal(await user.counts(), "3 2 1");
  await user.close();
});

test("the table and the texts for screen readers catch up with a quick walk over a large graph", async () => {
  const user = await site.openUnseen();
  await user.page.evaluate(() => {
    const vertices = Array.from({ length: 3000 }, (_, i) => [i, i % 2]);
    return explorer.load({ vertices, edges: vertices.slice(1).map((_, i) => [i, i + 1]) });
  });
  await user.page.evaluate(() => explorer.select("h100"));
  for (let i = 0; i < 25; i++) await user.page.keyboard.press("n");
  await user.settle();
  assert.equal(await user.selected(), "h150");
  await user.page.locator("#records [aria-pressed=true]").getByText("h150").waitFor({ state: "attached" });
  await user.page.locator("#controls [aria-label*=h152]").first().waitFor({ state: "attached" });
  await user.close();
});
