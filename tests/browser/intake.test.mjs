import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { crossingSegments, scratchFolder } from "../library/support.mjs";
import { examplesIn } from "../manual.mjs";
import { launch } from "./support.mjs";

// 256 MB for each wasm program.
const site = await launch("--js-flags=--wasm-max-mem-pages=4096");
after(() => site.close());

const folder = scratchFolder();
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("a student pastes tables, has the wrong cell explained, mends it, and walks the result", async () => {
  const user = await site.open(CLIPBOARD);
  const tables = examplesIn("docs/checking.md", "csv")[0].replaceAll("out,", "<b>&,").replaceAll("out\n", "<b>&\n");
  await user.paste(tables);
  const review = user.page.locator("#review");
  await review.getByText("1 cell is wrong").waitFor();
  assert.match(await review.textContent(), /twin of the right half-edge.*<b>&/s);
  await user.settle();
  assert.equal((await user.look())(await user.beside(2, 6.5)), "b3261e", "b is red in the drawing");

  await review.locator("[data-cell]").click();
  await review.getByText(/b ends at C, so its next must start there.*The right value is c\./).waitFor();
  await user.page.click("#review-edit");
  await user.page.fill("#typed-text", "id,origin,next\na,A,a");
  await user.page.click("#typed-open");
  await user.page.getByRole("alert").getByText("Add a table of the vertices").waitFor();
  await user.page.fill("#typed-text", tables.replace("b', c', a, in", "b', c, a, in"));
  await user.page.click("#typed-open");
  await review.getByText("Every cell is right").waitFor();

  await user.page.selectOption("#review-side", "right");
  await review.getByText("cells are wrong").waitFor();
  await user.page.selectOption("#review-side", "left");
  await user.page.click("#review-close");
  await user.frames();
  await user.type("a.next");
  await user.page.getByText("b, from B to C, face in").first().waitFor({ state: "attached" });
  await user.close();
});

test("a second graph dropped on the right is overlaid, and its intersection survives in the link", async () => {
  const user = await site.open();
  await user.drop(fileWith("a.wkt", "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))"));
  await user.notice(/1 bounded face/);
  await user.drop(fileWith("b.csv", "x1;y1;x2;y2\n2;1;7;1\n7;1;7;3\n7;3;2;3\n2;3;2;1"), [1000, 300]);
  await user.notice(/3 bounded faces.*2 crossings/);
  const filled = async () => {
    await user.settle();
    const places = await Promise.all(
      [
        [0.5, 0.5],
        [2.5, 1.5],
        [6.5, 1.5],
      ].map((p) => user.screen(...p)),
    );
    return places.map(await user.look()).map((colour) => colour !== "fcfbf8");
  };
  await user.click("shade.difference");
  assert.deepEqual(await filled(), [true, false, false]);
  await user.click("shade.intersection");
  await user.visit(await user.page.evaluate(() => explorer.link()));
  assert.deepEqual(await filled(), [false, true, false]);

  await user.click("share");
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.page.click("[data-format=wkt]")]);
  assert.equal(readFileSync(await download.path(), "utf8").match(/POLYGON/g).length, 3);
  await user.page.getByText("left out names or attributes").waitFor();
  await user.close();
});

test("points offer their Voronoi diagram, and keep their names", async () => {
  const user = await site.openUnseen();
  await user.drop(
    fileWith("towns.txt", Buffer.from("\uFEFFname\tx\ty\r\n東京\t0\t0\r\nΑθήνα\t4\t0\r\nKöln\t2\t3", "utf16le")),
  );
  await user.notice(/3 points\. Voronoi/);
  await user.click("voronoi");
  assert.equal(
    await user.page.evaluate(() => explorer.subdivision.name("face", explorer.subdivision.cell(1))),
    "Αθήνα",
  );
  await user.close();
});

test("a large file loads in a worker behind a bar; cancelled, refused or too large, it leaves the graph alone", async () => {
  const user = await site.openUnseen({ fragment: "#example=k4" });
  // Held back, so that the click on Cancel cannot come too late.
  await user.page.context().route("**/loader.js", () => {}, { times: 1 });
  await user.drop(fileWith("slow.csv", crossingSegments(600)));
  await user.page.getByText("Opening slow.csv").waitFor();
  await user.press("n");
  assert.equal(await user.selected(), "h0");
  await user.page.click("#progress-cancel");
  await user.notice(/cancelled/);

  await user.page.evaluate(() => {
    window.shown = new Set();
    const text = document.getElementById("progress-text");
    new MutationObserver(() => shown.add(text.textContent)).observe(text, { childList: true });
  });
  await user.drop(fileWith("crossing.csv", crossingSegments(20_000)));
  await user.notice(/5,000,000 edges/);
  assert((await user.page.evaluate(() => [...shown])).includes("Opening crossing.csv: finding crossings…"));
  await user.drop(fileWith("many.csv", crossingSegments(2000)));
  await user.notice(/not enough memory/);
  assert.equal(await user.counts(), "4 6 4");
  assert.equal(await user.selected(), "h0");
  await user.close();
});

test("the same large graph comes from a worker, from that of standalone.html, and where there is none", async () => {
  const rows = Array.from({ length: 700 }, (_, i) => `${i},0,${i + 1},3\n${i + 1},3,${i + 1},0\n${i},0,${i + 1},0`);
  const file = fileWith("teeth.csv", rows.join("\n"));
  const noWorker = (page) => page.addInitScript(() => delete window.Worker);
  for (const [options, workers] of [
    [{}, 1],
    [{ address: `${site.address}standalone.html` }, 1],
    [{ before: noWorker }, 0],
  ]) {
    const user = await site.openUnseen(options);
    let started = 0;
    user.page.on("worker", () => started++);
    await user.drop(file);
    await user.notice(/700 bounded faces/);
    await user.page.evaluate(() => explorer.subdivision.joinFace(0));
    assert.deepEqual([await user.counts(), started], ["1401 2099 700", workers]);
    await user.close();
  }
});
