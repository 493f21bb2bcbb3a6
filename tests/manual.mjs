import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** The code blocks of one language in a page of the manual. */
export function examplesIn(page, language) {
  const blocks = [...readFileSync(page, "utf8").matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))];
  assert(blocks.length > 0, `${page} has no ${language}`);
  return blocks.map((match) => match[1]);
}

/** What the comments of an example say that it prints. */
export const promisedBy = (code) => [...code.matchAll(/; +\/\/ (.*)/g)].map((match) => match[1]);
