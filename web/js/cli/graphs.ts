import type * as Library from "../library/dcel.js";
import type { Recipe } from "../studio/stagehand.js";
import type { Values } from "./commands.js";
import { readInput } from "./input.js";
import { SITE } from "./site.js";

const importLibrary = (): Promise<typeof Library> => import(new URL("dcel.js", SITE).href);

export async function openGraph({ link, content, options }: Recipe): Promise<Library.Subdivision> {
  const library = await importLibrary();
  return content === undefined ? library.fromLink(link) : library.load(content, options);
}

export function printNotes(notes: Library.Note[]): void {
  for (const { message } of notes) console.error(`Loading ${message}.`);
}

/** The input, or what --voronoi and then --overlay make of it. */
export async function readRecipe(source: string | undefined, values: Values): Promise<Recipe> {
  const { strict = false, voronoi, overlay } = values;
  const recipe = await readInput(source, strict);
  if (!voronoi && overlay === undefined) return recipe;
  const library = await importLibrary();
  let g = await openGraph(recipe);
  printNotes(g.notes);
  if (voronoi) g = await library.voronoi(g);
  if (overlay !== undefined) {
    const second = await openGraph(await readInput(overlay, strict));
    printNotes(second.notes);
    g = await library.overlay(g, second);
  }
  return { link: "", content: g.toJSON(), options: recipe.options };
}
