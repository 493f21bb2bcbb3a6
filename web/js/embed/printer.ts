import type { Recipe } from "../studio/stagehand.js";
import { Frame } from "./frame.js";
import type { Stills } from "./messages.js";

let printer: Frame | undefined;
let jobs = 0;
let closing: number | undefined;

/** One hidden frame makes those of all the figures, and goes when there is nothing to do. */
export async function printStills(recipe: Recipe, size: [number, number], themes: string[]): Promise<Stills> {
  clearTimeout(closing);
  if (!printer) {
    printer = new Frame("printer=1");
    printer.element.style.display = "none";
    document.body.append(printer.element);
  }
  jobs++;
  try {
    return await printer.ask("still", recipe, size, themes);
  } finally {
    if (--jobs === 0) {
      closing = setTimeout(() => {
        printer?.close();
        printer = undefined;
      }, 3000);
    }
  }
}
