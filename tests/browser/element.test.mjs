import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { examplesIn, promisedBy } from "../manual.mjs";
import { launch, until } from "./support.mjs";

const site = await launch();
after(() => site.close());

const SCRIPT = '<script src="https://example.org/dcel/embed.js"></script>';

test("embed.js is at most 8 KB gzipped", () => {
  assert(gzipSync(readFileSync("dist/embed.js")).length <= 8000);
});

test("the manual's examples run, and print what they say", async () => {
  for (const html of examplesIn("docs/embedding.md", "html")) {
    const before = (page) =>
      page.addInitScript("window.printed = []; console.log = (...v) => printed.push(v.join(' '))");
    const user = await site.openNotes(html.replace("<iframe src", '<iframe id="f" src'), { before });
    if (html.includes("<iframe src"))
      assert(await (await user.frameOf("#f")).evaluate(() => explorer.state().selection));
    await user.page.evaluate(() =>
      Promise.all([...document.querySelectorAll("dcel-figure")].map(({ ready }) => ready)),
    );
    await user.page.waitForFunction((count) => printed.length >= count, promisedBy(html).length);
    assert.deepEqual(await user.page.evaluate(() => printed), promisedBy(html));
    await user.close();
  }
});

test("thirty figures share a few contexts, keep their state out of view, and print", async () => {
  const figure = (i) => `<dcel-figure id="f${i}" example="random" seed="${i}" height="260"></dcel-figure>`;
  const user = await site.openNotes(SCRIPT + Array.from({ length: 30 }, (_, i) => figure(i)).join(""), {
    viewport: { width: 500, height: 500 },
  });
  await user.page.evaluate(() => Promise.all([...document.querySelectorAll("dcel-figure")].map(({ ready }) => ready)));
  const first = await user.frameOf("#f0");
  await first.focus("canvas");
  for (const key of ["n", "t"]) await user.press(key);
  const link = await user.page.evaluate(() => f0.link());
  assert.match(link, /path=twin/);

  for (const i of [7, 14, 21, 29]) {
    await user.page.evaluate((i) => window[`f${i}`].scrollIntoView(), i);
    assert.match(await (await user.frameOf(`#f${i}`)).evaluate(() => explorer.link()), new RegExp(`seed=${i}&`));
  }
  await user.page.waitForFunction(() => f0.shadowRoot.querySelector("iframe") === null);
  assert((await user.page.locator("dcel-figure iframe").count()) <= 6);
  await until(user.page, async () =>
    (await (await fetch(f0.shadowRoot.querySelector("img").src)).text()).includes(">twin"),
  );

  await user.page.emulateMedia({ media: "print" });
  assert.equal(await user.page.locator("dcel-figure img:visible").count(), 30);
  const sources = await user.page
    .locator("dcel-figure img:visible")
    .evaluateAll((all) => Promise.all(all.map(async ({ src }) => (await fetch(src)).text())));
  assert.equal(new Set(sources).size, 30);
  await user.page.emulateMedia({ media: "screen" });

  await user.page.evaluate(() => scrollTo(0, 0));
  assert.equal(await (await user.frameOf("#f0")).evaluate(() => explorer.link()), link);
  assert.equal(await user.page.evaluate(() => history.length), 2);
  await user.close();
});

test("a figure that starts hidden or at zero size works once it is shown", async () => {
  const user =
    await site.openNotes(`${SCRIPT}<div id="a" style="display: none"><dcel-figure id="f" example="k4" height="220"></dcel-figure></div>
    <div id="b" style="width: 0"><dcel-figure id="g" example="k4" height="220"></dcel-figure></div>
    <iframe id="h" style="display: none" width="500" height="220" src="https://example.org/dcel/#example=k4&embed=1"></iframe>`);
  await user.page.evaluate(() => Promise.all([f.ready, g.ready]));
  await user.frameOf("#h");
  await user.page.evaluate(() => {
    for (const element of [a, b, h]) element.style = "";
  });
  for (const id of ["#f", "#g", "#h"]) {
    const frame = await user.frameOf(id);
    await frame.waitForFunction(() => explorer.toScreen(0, 0)?.[1] < 220);
    await user.clickIn(frame, [0, 0]);
    assert.deepEqual(await frame.evaluate(() => explorer.state().selection), { kind: "vertex", id: 0 });
  }
  await user.close();
});

test("the host loads, selects, steps and listens, also out of view and under a content security policy", async () => {
  const origin = new URL(site.address).origin;
  const headers = {
    "content-security-policy": `default-src 'none'; script-src ${origin}; frame-src ${origin}; img-src blob:`,
  };
  const user = await site.openNotes(
    `${SCRIPT}<dcel-figure id="near" height="900"></dcel-figure><dcel-figure id="far" example="k4"></dcel-figure>`,
    { headers },
  );
  for (const id of ["near", "far"]) {
    const outcome = await user.page.evaluate(async (id) => {
      const figure = document.getElementById(id);
      const { faces } = await figure.load("[[[0,0],[4,0],[2,3]],[[0,1],[1,2],[2,0]]]");
      await figure.select("h0");
      const heard = new Promise((resolve) =>
        figure.addEventListener("select", ({ detail }) => detail.selection.id === 4 && resolve(true)),
      );
      await figure.step(2);
      const refusal = await figure.load("[").catch(({ code }) => code);
      return [faces, await heard, refusal, (await figure.document()).edges.length, (await figure.state()).walk.step];
    }, id);
    assert.deepEqual(outcome, [2, true, "syntax", 3, 2]);
  }
  await user.page.evaluate(() => near.setAttribute("example", "wheel"));
  assert.equal(await user.page.evaluate(async () => (await near.document()).edges.length), 16);
  await user.close();
});

test("src is fetched by the host, and a figure that cannot start says why", async () => {
  const before = (page) =>
    page.route("**/mine.json", (route) => route.fulfill({ path: "tests/samples/format-1.dcel.json" }));
  const user = await site.openNotes(
    `${SCRIPT}<dcel-figure id="good" src="mine.json"></dcel-figure><dcel-figure id="bad" example="&lt;b&gt;"></dcel-figure>`,
    { before },
  );
  assert.equal(await (await user.frameOf("#good")).evaluate(() => explorer.subdivision.stats().faces), 3);
  await assert.rejects(
    user.page.evaluate(() => bad.ready),
    /no example called/,
  );
  await user.page.getByText(/no example called "<b/).waitFor();
  await user.close();
});
