import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, PHONE } from "./support.mjs";

const site = await launch();
after(() => site.close());

const HOUSE = "#points=0,0;4,0;4,3;0,3;2,5;1,1&edges=0-1,1-2,2-3,3-0,2-4,4-3";
const locating = async (user) => (await user.state()).locating;
const said = (user) => user.page.locator("#announcer").textContent();

test("the query point is dragged, and every method follows it; a link keeps the step", async () => {
  const user = await site.openUnseen({ fragment: HOUSE });
  await user.click("locate");
  assert.equal((await locating(user)).answer, "f1");
  await user.drag(await user.screen(...(await locating(user)).query), await user.screen(2, 4));
  assert.match(await said(user), /reaches trapezoid t\d+, and is in face f2/);
  await user.click(await user.screen(4, 3));
  const { answer, tests } = await locating(user);
  assert.deepEqual([answer, tests.scan], ["v2", 7]);
  await user.click("locate.kirkpatrick");
  assert.match(await said(user), new RegExp(`After ${tests.kirkpatrick} triangles tested, q is found on vertex v2`));

  await user.click("locate.trapezoid");
  await user.type("2, 3");
  await user.click("locate.shuffle");
  await user.click(await user.control("locate.scrub", 0.3));
  const [before, sentence] = [await locating(user), await said(user)];
  assert.deepEqual([before.seed, before.answer], [2, "h4"]);
  assert.match(sentence, /trapezoid/);
  await user.visit(await user.page.evaluate(() => explorer.link()));
  assert.deepEqual([await locating(user), await said(user)], [before, sentence]);
  await user.close();
});

test("pointing at the root of the DAG lights all the map", async () => {
  const user = await site.open({ fragment: `${HOUSE}&algorithm=trapezoid&query=3,1` });
  const outside = await user.screen(0.2, 4.8);
  const plain = (await user.look())(outside);
  const { x, y, width } = (await user.controls()).diagram;
  await user.hover([x + width / 2, y + 48]);
  assert.equal(plain, "fcfbf8");
  assert.notEqual((await user.look())(outside), plain);
  await user.close();
});

test("a finger steps through the sweep, and makes its diagonals an edit that can be undone", async () => {
  const user = await site.openUnseen({
    fragment: `${HOUSE}&algorithm=triangulation&step=0`,
    ...PHONE,
    deviceScaleFactor: 1,
  });
  await user.tap("locate.forward");
  assert.match(await said(user), /In f1, v3 is a start vertex/);
  await user.page.getByRole("button", { name: "Add these diagonals" }).press("Enter");
  await user.notice(/4 diagonals added/);
  assert.equal(await user.counts(), "6 10 6");
  await user.press("ControlOrMeta+z");
  assert.equal(await user.counts(), "6 6 3");
  await user.close();
});

test("on a map too large for steps, a figure still has the path and the counts", async () => {
  const user = await site.openUnseen({
    fragment: "#example=states&algorithm=kirkpatrick&query=450,300&embed=1&panels=walk,facts,tables",
  });
  const { answer, tests } = await locating(user);
  assert.equal(answer, `f${await user.page.evaluate(() => explorer.subdivision.locate(450, 300).id)}`);
  assert(tests.scan > 5000 && tests.kirkpatrick < 80 && tests.trapezoid < 80, JSON.stringify(tests));
  assert.equal((await user.state()).walk.steps, tests.kirkpatrick + 2);
  await user.close();
});
