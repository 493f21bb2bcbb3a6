/** What the view and the tables can be written as. */
export const FORMATS = {
  svg: { extension: "svg", type: "image/svg+xml", isTable: false },
  png: { extension: "png", type: "image/png", isTable: false },
  tikz: { extension: "tex", type: "application/x-tex", isTable: false },
  ipe: { extension: "ipe", type: "application/xml", isTable: false },
  csv: { extension: "csv", type: "text/csv", isTable: true },
  markdown: { extension: "md", type: "text/markdown", isTable: true },
  latex: { extension: "tex", type: "application/x-tex", isTable: true },
};

export type Format = keyof typeof FORMATS;

export const isFormat = (name: string): name is Format => Object.hasOwn(FORMATS, name);
