import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { launch } from "./support.mjs";

const site = await launch();
after(() => site.close());

const NAMES = ['<b>&"%s##x', "$\\x_{", "=1+1"];
const TRIANGLE = JSON.parse('{"vertices": [[0,0],[4,0],[2,3]], "edges": [[0,1],[1,2],[2,0]]}');

async function downloaded(user, format) {
  const [download] = await Promise.all([
    user.page.waitForEvent("download"),
    user.page.click(`[data-format=${format}]`),
  ]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

test("every format downloads with its names as text, and the SVG reopens", async () => {
  const user = await site.open();
  const graph = { ...TRIANGLE, labels: NAMES.map((name, v) => ({ name, vertices: [v] })) };
  await user.page.evaluate(([graph, name]) => explorer.load(graph, { name }), [graph, NAMES[0]]);
  await user.click("table.vertex");
  for (const name of NAMES) assert((await user.page.locator("#records td").allTextContents()).includes(name), name);
  await user.click("share");
  await user.page.getByLabel("iframe").check();
  const parsed = (text, type, selector) =>
    user.page.evaluate(
      ([text, type, selector]) =>
        [...new DOMParser().parseFromString(text, type).querySelectorAll(`parsererror, b, ${selector}`)].map(
          (element) => element.title ?? element.textContent,
        ),
      [text, type, selector],
    );
  assert.deepEqual(await parsed(await user.page.inputValue("#share-text"), "text/html", "iframe"), [NAMES[0]]);

  const textOf = async (format) => readFileSync((await downloaded(user, format)).path, "utf8");
  const labels = await parsed(await textOf("svg"), "image/svg+xml", "text");
  for (const name of NAMES)
    assert(
      labels.some((label) => label.endsWith(name)),
      `${name} in ${labels}`,
    );
  const inTex = "\\textless{}b\\textgreater{}\\&\\textquotedbl{}\\%s\\#\\#x";
  assert((await parsed(await textOf("ipe"), "text/xml", "text")).some((label) => label.endsWith(inTex)));
  for (const format of ["tikz", "latex"]) assert((await textOf(format)).includes(inTex), format);
  assert.match(await textOf("csv"), /"'=1\+1"/);
  assert.doesNotMatch(await textOf("markdown"), /[<$]/);

  const saved = await user.page.evaluate(() => explorer.subdivision.toJSON());
  const { path } = await downloaded(user, "svg");
  await user.visit(`${site.address}#example=k4`);
  await user.drop(path);
  await user.notice(/1 bounded face/);
  assert.deepEqual(await user.page.evaluate(() => explorer.subdivision.toJSON()), saved);
  await user.close();
});

test("the PNG is the drawing at twice the size, and the SVG of the sphere has its faces, arrows and labels", async () => {
  const user = await site.open({ fragment: "#example=k4&select=h6" });
  const inFace = await user.screen(2.9, 2.9);
  const onScreen = (await user.look())(inFace);
  const toolbar = (await user.control("share"))[1] * 2;
  await user.click("share");
  const { name, path } = await downloaded(user, "png");
  const image = PNG.sync.read(readFileSync(path));
  const at = 4 * (Math.round(2 * (inFace[1] - toolbar)) * image.width + Math.round(2 * inFace[0]));
  assert.deepEqual([name, image.data.toString("hex", at, at + 3)], ["k4.png", onScreen]);

  await user.visit(`${site.address}#example=rays&view=sphere&select=h0`);
  const svg = readFileSync(await user.click("share").then(async () => (await downloaded(user, "svg")).path), "utf8");
  for (const label of ["∞", "next", "twin"]) assert(new RegExp(`>[^<]*${label}`).test(svg), label);
  assert(new Set(svg.match(/Z" fill="#\w+/g)).size > 5);
  await user.close();
});
