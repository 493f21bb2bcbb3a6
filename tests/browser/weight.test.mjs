import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { load, toLink } from "../../dist/dcel.js";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

/** Holds back the rest of the program, except from a request that waits for it. Lists the files that were served. */
function withholdRest(served) {
  return (page) =>
    page.route("**/*", (route) => {
      const name = route.request().url().split("/").pop() || "index.html";
      if (name === "explorer.rest.wasm" && route.request().resourceType() === "fetch") return;
      served.push(name);
      route.continue();
    });
}

test("a plain graph shows and can be walked with at most 400 KB", async () => {
  const typed = "points=0,0;4,0;2,3&edges=0-1,1-2,2-0";
  const packed = await toLink(await load("[[[0, 0], [4, 0], [2.5, 3]], [[0, 1], [1, 2], [2, 0]]]"));
  for (const options of [
    {},
    { ...PHONE, fragment: "#example=k4" },
    { fragment: `#embed=1&${typed}` },
    { fragment: `#${packed}` },
    { fragment: "#embed=1&example=random&seed=8&select=h3&walk=face&step=2" },
    { fragment: "#embed=1&points=0,0;6,6;0,6;6,0;3,7;0,0&edges=0-1,1-5,2-3" },
  ]) {
    const served = [];
    const user = await site.openUnseen({ ...options, before: withholdRest(served) });
    await user.hover("drawing");
    await user.page.evaluate(() => explorer.select("h0"));
    await user.page.locator("canvas").press("t");
    assert.equal(await user.selected(), "h1");
    const bytes = served.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
    assert(bytes <= 400_000, `${bytes} bytes in ${served} for ${options.fragment}`);
    await user.close();
  }
});

test("what needs the rest of the program before it has come still works", async () => {
  const served = [];
  const user = await site.openUnseen({ fragment: "#example=k4", before: withholdRest(served) });
  await user.page.evaluate(() => explorer.subdivision.splitEdge(0));
  assert.equal(await user.counts(), "5 7 4");
  assert.equal(served.filter((name) => name === "explorer.rest.wasm").length, 1);
  await user.close();
});

test("the page says so if the rest of the program is missing", async () => {
  const { page } = await site.openUnseen({
    before: (page) => page.route("**/explorer.rest.wasm", (route) => route.fulfill({ status: 404 })),
  });
  await page
    .locator("#notice-text")
    .getByText(/explorer.rest.wasm could not be fetched/)
    .waitFor();
  await page.close();
});
