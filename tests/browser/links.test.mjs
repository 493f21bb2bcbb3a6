import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { load } from "../../dist/dcel.js";
import { launch, until } from "./support.mjs";

const site = await launch();
after(() => site.close());

const savedBy = (user) => user.page.evaluate(() => explorer.subdivision.toJSON());
const caughtUp = (user) => until(user.page, async () => location.href === (await explorer.link()));

test("the address follows the graph and the view, in one entry of the history, and opens as the same picture", async () => {
  const user = await site.open({ fragment: "#seed=7&example=random", reducedMotion: "reduce" });
  const reader = await site.open({ reducedMotion: "reduce" });
  const expectSame = async () => {
    await user.settle();
    await caughtUp(user);
    await reader.visit(user.page.url());
    const seen = ({ page }) =>
      page.evaluate(async () => {
        const { view, selection, walk, convention, replay } = explorer.state();
        const fills = (await (await explorer.export("svg")).text()).match(/Z" fill="#\w+/g);
        return [
          view,
          selection,
          walk.step,
          convention,
          replay?.write,
          { ...explorer.subdivision.toJSON(), colours: [...new Set(fills)].sort() },
        ];
      });
    assert.deepEqual(await seen(reader), await seen(user));
    const placesFor = ({ page }) =>
      page.evaluate(() =>
        explorer.subdivision.vertices().map((v) => explorer.toScreen(...explorer.subdivision.point(v))),
      );
    const [ours, theirs] = [await placesFor(user), await placesFor(reader)];
    assert(ours.some(Boolean));
    ours.forEach((at, i) => {
      if (at && theirs[i]) assert(Math.hypot(at[0] - theirs[i][0], at[1] - theirs[i][1]) < 3, `${at} and ${theirs[i]}`);
    });
  };
  await user.press("n");
  await caughtUp(user);
  const entries = await user.page.evaluate(() => history.length);
  for (const key of ["t", "n", "ArrowLeft", "+", "Shift+ArrowLeft"]) await user.press(key);
  await expectSame();
  for (const key of ["s", "Shift+ArrowUp", "+"]) await user.press(key);
  await expectSame();
  await user.press("s");
  assert.equal(await user.page.evaluate(() => history.length), entries);

  await user.page.evaluate(() => {
    const g = explorer.subdivision;
    g.joinFace(4);
    g.joinFace(10);
    g.splitEdge(0, 1 / 3);
  });
  await expectSame();
  await user.press("w");
  await user.page.evaluate(() => explorer.step(3));
  await expectSame();
  await user.close();
  await reader.close();
});

test("a fragment pasted into an open tab opens, and one that is cut off says so and changes nothing", async () => {
  const user = await site.openUnseen({ fragment: readFileSync("tests/samples/link-1.txt", "utf8").trim() });
  assert.deepEqual(await savedBy(user), (await load(readFileSync("tests/samples/format-1.dcel.json"))).toJSON());
  assert.equal(await user.selected(), "h0");
  const packed = await user.page.evaluate(() => explorer.link());
  await user.page.goto(`${site.address}#points=0,0;4,0;2,3&edges=0-1,1-2,2-0).`);
  await user.notice(/1 bounded face/);
  await user.page.goto(packed.slice(0, -30));
  await user.notice(/cut off/);
  assert.equal(await user.counts(), "3 3 2");
  await user.visit(packed.slice(0, -30));
  await user.notice(/cut off/);
  assert.equal(await user.counts(), "0 0 1");
  await user.page.goto(`${site.address}#example=random&seed=7&select=v3`);
  await user.page.waitForFunction(() => explorer.state().selection?.id === 3);
  await user.close();
});

test("Share copies the link and the snippets, whose frame shows the same view", async () => {
  const user = await site.openUnseen({
    fragment: "#example=k4&select=h2",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const copied = async (kind) => {
    await user.page.getByLabel(kind, { exact: true }).first().check();
    await user.page.click("#share-copy");
    return user.page.evaluate(() => navigator.clipboard.readText());
  };
  await user.click("share");
  assert.equal(await copied("Link"), `${site.address}#example=k4&select=h2`);
  assert.match(await copied("Markdown"), /^<iframe .*\n\n\[.*\]\(<http.*select=h2>\)\n$/);
  assert.match(await copied("MyST"), /^```\{raw\} html\n<iframe .*\n```\n$/);
  assert.match(await copied("Quarto"), /^```\{=html\}\n<iframe .*\n```\n$/);
  await user.page.locator("#share").getByLabel("Tables", { exact: true }).check();
  const notes = await site.openNotes((await copied("iframe")).replace("<iframe", '<iframe id="f"'));
  const frame = await notes.frameOf("#f");
  assert.deepEqual(await frame.evaluate(() => explorer.state().selection), { kind: "halfedge", id: 2 });
  await frame.locator("#records-table td").first().waitFor({ state: "attached" });
  await notes.close();

  await user.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await user.page.click("#share-copy");
  await user.page.getByText(/refused the clipboard/).waitFor();
  assert.match(await user.page.evaluate(() => getSelection().toString()), /^<iframe.*iframe>$/);
  await user.close();
});

test("Share offers a file for a graph that is too large for a link", async () => {
  const user = await site.openUnseen({ viewport: { width: 800, height: 600 } });
  await user.page.evaluate(() =>
    explorer.load([Array.from({ length: 50_000 }, (_, i) => [Math.sin(i), Math.cos(i * i)]), []]),
  );
  await user.click("share");
  await user.page.getByText(/million characters\. Use a file/).waitFor();
  assert(await user.page.isHidden("#share-text"));
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.page.click("#share-save")]);
  assert.equal((await load(readFileSync(await download.path()))).stats().vertices, 50_000);
  await user.close();
});
