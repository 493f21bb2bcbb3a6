import type { Glyph } from "./native.js";

// The bundled font's size and baseline, as fractions of its line height.
const EM = 1 / 1.21;
const BASELINE = 0.8;

let context: CanvasRenderingContext2D | undefined;

/** Draws a character that the bundled font lacks with the device's own fonts, so that names in any script show. */
export function rasterise(codePoint: number, lineHeight: number): Glyph {
  if (context === undefined) {
    const scratch = Object.assign(document.createElement("canvas"), { width: 512, height: 256 });
    context = scratch.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  }
  const character = String.fromCodePoint(codePoint);
  context.font = `${lineHeight * EM}px system-ui, sans-serif`;
  const width = Math.max(Math.round(context.measureText(character).width), 1);
  context.clearRect(0, 0, width, lineHeight);
  context.fillText(character, 0, Math.round(lineHeight * BASELINE));
  const { data } = context.getImageData(0, 0, width, lineHeight);
  return { width, coverage: Uint8Array.from({ length: width * lineHeight }, (_, i) => data[4 * i + 3] ?? 0) };
}
