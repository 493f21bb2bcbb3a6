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

/** What stands beside a still picture. */
export function elementsOf({ question, tables }: Omit<Stills, "pictures">): HTMLElement[] {
  const elements = tables.map((rows) => {
    const table = document.createElement("table");
    for (const cells of rows) {
      const row = table.insertRow();
      for (const text of cells) row.insertCell().textContent = text;
    }
    return table;
  });
  return question ? [Object.assign(document.createElement("p"), { textContent: question }), ...elements] : elements;
}
