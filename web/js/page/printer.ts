import type { Stills } from "../embed/messages.js";
import { unwrap } from "../library/native.js";
import { pose } from "../studio/pose.js";
import { resultOf } from "../studio/practice.js";
import type { Recipe } from "../studio/stagehand.js";
import { readAsset } from "./assets.js";
import type { Commands } from "./messages.js";
import { loadParts } from "./parts.js";

/** The page as embed.js uses it to make the still pictures of its figures. It takes no WebGL context. */
export async function startPrinter(): Promise<Commands> {
  const { core, regular, bold } = await loadParts(false);
  const fonts: Record<string, ArrayBuffer> = { "regular.ttf": regular, "bold.ttf": bold };
  return {
    async still(recipe: Recipe, size: [number, number], themes: string[]): Promise<Stills> {
      const { studio } = await pose(core, async (name) => fonts[name] ?? readAsset(name), recipe, size);
      try {
        const pictures = themes.map((theme) => unwrap(studio.picture("svg", theme === "dark", false)));
        return { pictures, question: resultOf(studio.status())?.text ?? "" };
      } finally {
        studio.delete();
      }
    },
  };
}
