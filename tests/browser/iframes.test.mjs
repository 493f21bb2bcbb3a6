import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { examplesIn } from "../manual.mjs";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

const iframe = (address, more = "") =>
  `<iframe id="f" title="Figure" src="https://example.org/dcel/${address}" width="100%" height="420" ${more}></iframe>`;
const TALL = '<div style="height: 300vh"></div>';
const selectedIn = (frame) => frame.evaluate(() => explorer.state().selection);
const edgesIn = (frame) => frame.evaluate(() => explorer.subdivision.stats().edges);

test("a figure is read-only, resets, opens in full with its state, and leaves the history alone", async () => {
  const user = await site.openNotes(iframe("#example=k4&select=h2&embed=1"));
  const frame = await user.frameOf("#f");
  const entries = await user.page.evaluate(() => history.length);
  const controls = Object.keys(await frame.evaluate(() => explorer.controls()));
  assert(!controls.some((name) => /^(examples|edit|table)/.test(name)), String(controls));
  await user.clickIn(frame, [0, 0]);
  await user.press("e");
  await user.clickIn(frame, [3, 1]);
  await user.press("n");
  assert.equal(await frame.evaluate(() => explorer.subdivision.stats().vertices), 4);
  const selection = await selectedIn(frame);
  assert.notDeepEqual(selection, { kind: "halfedge", id: 2 });

  const [tab] = await Promise.all([user.page.context().waitForEvent("page"), frame.click("#full")]);
  await tab.waitForFunction(() => window.explorer?.ready);
  assert(await tab.evaluate(() => explorer.controls().examples));
  assert.deepEqual(await selectedIn(tab), selection);
  await tab.close();
  await user.clickIn(frame, "reset");
  await frame.waitForFunction(() => explorer.state().selection?.id === 2 && location.hash.includes("select=h2"));
  assert.equal(await user.page.evaluate(() => history.length), entries);
  await user.close();
});

test("standalone.html edits in a sandbox that allows only scripts, and opens from disk", async () => {
  const user = await site.openNotes(iframe("standalone.html#example=k4&embed=1&editable=1", 'sandbox="allow-scripts"'));
  const frame = await user.frameOf("#f");
  await user.clickIn(frame, "edit");
  await user.clickIn(frame, [3, 0]);
  assert.equal(await edgesIn(frame), 7);
  await frame.click("#full");
  await frame.getByText(/may not open a tab/).waitFor();
  assert.match(await frame.inputValue("#share-text"), /standalone\.html#g=/);
  await frame.click("#share-close");
  await user.clickIn(frame, "reset");
  assert.equal(await edgesIn(frame), 6);
  user.problems = user.problems.filter((problem) => !problem.includes("allow-popups"));
  await user.close();

  const onDisk = await site.openUnseen({
    address: pathToFileURL("dist/standalone.html").href,
    fragment: "#example=states",
  });
  assert.equal(await onDisk.page.evaluate(() => explorer.subdivision.stats().faces), 198);
  await onDisk.close();
});

test("the page works under the manual's content security policy", async () => {
  const policy = examplesIn("docs/hosting.md", "http")[0].split(": ")[1].trim();
  const before = (page) =>
    page.route(site.address, async (route) =>
      route.fulfill({
        response: await route.fetch(),
        headers: { "content-type": "text/html", "content-security-policy": policy },
      }),
    );
  const user = await site.open({ fragment: "#example=states", before });
  await user.press("n");
  await user.click("share");
  await Promise.all([user.page.waitForEvent("download"), user.page.click("[data-format=png]")]);
  assert.equal(await user.selected(), "h0");
  assert.deepEqual(user.problems, []);
  await assert.rejects(user.page.addScriptTag({ content: "1" }), /Content Security Policy/);
  await user.page.close();
});

test("a figure takes neither the page's focus, its wheel nor Tab", async () => {
  const user = await site.openNotes(
    `<input id="a" aria-label="a" autofocus>${iframe("#example=k4&embed=1")}<a id="z" href="#">z</a>${TALL}`,
  );
  const frame = await user.frameOf("#f");
  await user.press("n");
  assert.deepEqual([await user.page.inputValue("#a"), await selectedIn(frame)], ["n", null]);

  const corner = () => frame.evaluate(() => [...explorer.toScreen(3, 1)]);
  const start = await corner();
  await user.hover([600, 200]);
  await user.page.mouse.wheel(0, 40);
  await user.page.waitForFunction(() => scrollY === 40);
  assert.deepEqual(await corner(), start);
  await user.page.keyboard.down("Control");
  await user.page.mouse.wheel(0, -60);
  await user.page.keyboard.up("Control");
  await frame.waitForFunction((start) => explorer.toScreen(3, 1)[1] !== start[1], start);
  assert.equal(await user.page.evaluate(() => scrollY), 40);

  await user.press("Tab");
  // The focus crosses to another process.
  await frame.waitForFunction(() => document.activeElement.id === "canvas" && document.hasFocus());
  await user.press("n");
  assert.notEqual(await selectedIn(frame), null);
  await user.tabTo(/^z$/);
  await user.close();
});

test("on a phone one finger scrolls the page, and two zoom the figure", async () => {
  const user = await site.openNotes(iframe("#example=k4&embed=1") + TALL, { ...PHONE, deviceScaleFactor: 1 });
  const frame = await user.frameOf("#f");
  const size = () => frame.evaluate(() => explorer.toScreen(3.5, 2)[0] - explorer.toScreen(3, 2)[0]);
  const start = await size();
  await user.swipe(
    [
      [150, 240],
      [120, 240],
    ],
    [
      [210, 240],
      [240, 240],
    ],
  );
  const zoomed = await size();
  assert(zoomed > 1.3 * start, `${start} to ${zoomed}`);
  assert.deepEqual(await user.page.evaluate(() => [scrollY, visualViewport.scale]), [0, 1]);
  await user.swipe([
    [180, 350],
    [180, 150],
  ]);
  await user.page.waitForFunction(() => scrollY > 50);
  assert(Math.abs((await size()) - zoomed) < 1e-6);
  await user.close();
});

test("a figure follows light or dark unless it is told", async () => {
  const told = iframe("#embed=1&theme=light").replace('id="f"', 'id="told"');
  const user = await site.openNotes(iframe("#embed=1") + told, { colorScheme: "dark" });
  const frames = [await user.frameOf("#f"), await user.frameOf("#told")];
  const themes = () => Promise.all(frames.map((frame) => frame.evaluate(() => explorer.state().theme)));
  assert.deepEqual(await themes(), ["dark", "light"]);
  await user.page.emulateMedia({ colorScheme: "light" });
  await frames[0].waitForFunction(() => explorer.state().theme === "light");
  await user.close();
});

test("a figure obeys its parent only, and the full page no one", async () => {
  const full = iframe("#example=k4").replace('id="f"', 'id="full"');
  const user = await site.openNotes(`${iframe("#example=k4&embed=1")}${full}<iframe id="sibling" srcdoc=""></iframe>`);
  const [figure, page] = [await user.frameOf("#f"), await user.frameOf("#full")];
  const sibling = await (await user.page.$("#sibling")).contentFrame();
  await sibling.evaluate(() => parent[0].postMessage({ dcel: "select", args: ["h1"] }, "*"));
  await figure.evaluate(() => postMessage({ dcel: "select", args: ["h1"] }, "*"));
  const ask = (dcel, ...args) =>
    user.page.evaluate(
      (request) =>
        new Promise((resolve) => {
          addEventListener("message", ({ data }) => data.dcel === "reply" && resolve(data));
          for (const i of [1, 0]) window[i].postMessage(request, "*");
        }),
      { dcel, args },
    );
  assert.equal((await ask("state")).result.selection, null);
  await ask("select", "h4");
  await user.frames();
  assert.deepEqual([await selectedIn(figure), await selectedIn(page)], [{ kind: "halfedge", id: 4 }, null]);
  assert.equal((await ask("select", "h99")).error.code, "unknown-id");
  assert.equal((await ask("constructor")).error.code, "invalid");
  await user.close();
});
