// Takes the manual's pictures from the built page.
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { launch } from "../../tests/browser/support.mjs";

const site = await launch();

async function open(fragment, width = 640, height = 640) {
  const user = await site.open({ fragment, viewport: { width, height } });
  await user.click("panels");
  await user.page.locator("#notice-close").click();
  await user.settle();
  return user;
}

async function drawingOf(user) {
  await user.settle();
  return PNG.sync.read(await user.page.screenshot({ clip: (await user.controls()).drawing }));
}

function save(name, ...parts) {
  const [{ width, height }] = parts;
  const row = new PNG({ width: width * parts.length, height });
  parts.forEach((part, i) => void PNG.bitblt(part, row, 0, 0, width, height, i * width, 0));
  writeFileSync(`docs/images/${name}.png`, PNG.sync.write(row, { colorType: 2 }));
}

const whole = await site.open({ fragment: "#example=lines&view=sphere&select=h26" });
await whole.page.screenshot({ path: "docs/images/page.png" });

save("rays", await drawingOf(await open("#example=lines&select=h18", 860)));
save("parallels", await drawingOf(await open("#example=parallels&view=sphere")));

const diagram = await open("#example=voronoi&view=sphere");
save("voronoi", await drawingOf(diagram));
await diagram.click(await diagram.control("view.wrap", 0.72));
save("bowl", await drawingOf(diagram));

const resting = await open("#example=lines&view=sphere", 860, 720);
await resting.click("view.resting");
await resting.page.locator("#notice-close").click();
await resting.settle();
await resting.hover(await resting.screen(3.6, 1.2));
save("resting", await drawingOf(resting));

const solid = await open("#example=dodecahedron", 560);
const flat = await drawingOf(solid);
await solid.press("b");
save("solid", flat, await drawingOf(solid));

save("dual", await drawingOf(await open("#example=welcome&dual=1", 760)));

const steps = await site.open({ fragment: "#points=0,0;4,0;5,3;2,5;-1,3&edges=0-1,1-2,2-3,3-4,4-0" });
await steps.click("edit");
await steps.drag(await steps.screen(0, 0), await steps.screen(5, 3));
for (const key of ["w", ...Array(6).fill("ArrowRight")]) await steps.press(key);
await steps.settle();
await steps.page.screenshot({ path: "docs/images/steps.png" });

for (const [name, keys] of Object.entries({ trapezoids: "trapezoid", kirkpatrick: "kirkpatrick" })) {
  const user = await site.open({ fragment: `#example=welcome&algorithm=${keys}` });
  await user.page.screenshot({ path: `docs/images/${name}.png` });
}

const review = await site.open({ viewport: { width: 1100, height: 700 } });
for (const control of ["examples", "own.tables"]) await review.click(control);
for (const button of ["#typed-open", "#review-next"]) await review.page.click(button);
await review.settle();
await review.page.screenshot({ path: "docs/images/review.png" });

await site.close();
