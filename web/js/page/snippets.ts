// The texts that put a link into lecture notes.

/** By numbers, which no Markdown dialect or template language reads as its own. */
const escaped = (text: string): string =>
  text.replace(/[^\p{L}\p{N} .,:/=;-]/gu, (character) => `&#${character.codePointAt(0)};`);

function iframe(address: string, title: string, height: number): string {
  const source = address.replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${source}" title="${escaped(title)}" width="100%" height="${height}" style="border: 0" loading="lazy"></iframe>`;
}

export interface Subject {
  link: string;
  /** The same with the keys of a figure. */
  embedded: string;
  title: string;
  height: number;
}

export const SNIPPETS: Record<string, (subject: Subject) => string> = {
  link: ({ link }) => link,
  iframe: ({ embedded, title, height }) => iframe(embedded, title, height),
  // The link is for sites that drop the frame, as GitHub does.
  markdown: ({ link, embedded, title, height }) =>
    `${iframe(embedded, title, height)}\n\n[${escaped(title)}](<${link}>)\n`,
  myst: ({ embedded, title, height }) => `\`\`\`{raw} html\n${iframe(embedded, title, height)}\n\`\`\`\n`,
  quarto: ({ embedded, title, height }) => `\`\`\`{=html}\n${iframe(embedded, title, height)}\n\`\`\`\n`,
};
