import { unwrap } from "../library/native.js";
import type { Studio, StudioCore } from "./native.js";
import { type ReadAsset, type Recipe, Stagehand } from "./stagehand.js";

/** Shows a recipe in a studio of this size, without a screen. */
export async function pose(
  core: StudioCore,
  readAsset: ReadAsset,
  recipe: Recipe,
  [width, height]: readonly [number, number],
): Promise<{ studio: Studio; stagehand: Stagehand }> {
  const [regular, bold] = await Promise.all([readAsset("regular.ttf"), readAsset("bold.ttf")]);
  const studio = unwrap(core.createStudio(new Int8Array(regular), new Int8Array(bold)));
  const stagehand = new Stagehand(core, studio, readAsset);
  studio.setSize(width, height);
  studio.setReducedMotion(true);
  try {
    await stagehand.show(recipe);
  } catch (error) {
    studio.delete();
    throw error;
  }
  studio.settle();
  return { studio, stagehand };
}
