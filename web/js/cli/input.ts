import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { DcelError } from "../library/error.js";
import type { Recipe } from "../studio/stagehand.js";

/** The command was called wrongly, which has an exit code of its own. */
export class UsageError extends Error {}

const LARGEST_FILE = 256 * 1024 * 1024;
const tooLarge = (name: string): DcelError =>
  new DcelError("limit", `${name}: The file is larger than the limit of 256 MB.`);
const isLink = (text: string): boolean => /^(https?:|file:|#|\w+=)/.test(text);

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > LARGEST_FILE) throw tooLarge("standard input");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `source` is a file, a link, or "-" or nothing for standard input, which can hold either. */
export async function readInput(source: string | undefined, strict: boolean): Promise<Recipe> {
  if (source === undefined && process.stdin.isTTY) throw new UsageError("Name a file or a link, or pipe one in.");
  if (source === undefined || source === "-") {
    const content = await readStandardInput();
    return isLink(content.toString("latin1", 0, 20).trim())
      ? { link: content.toString() }
      : { link: "", content, options: { name: "standard input", strict } };
  }
  if (!existsSync(source) && isLink(source)) return { link: source };
  if ((await stat(source)).size > LARGEST_FILE) throw tooLarge(source);
  return { link: "", content: await readFile(source), options: { name: basename(source), strict } };
}
