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
/** A file can begin with a comment, an assignment or EWKT's SRID, but then it has brackets or several lines. */
const isLink = (text: string): boolean =>
  /^(https?:|file:|#?(?!sep=|SRID=)\w+=[^[({]*$|#\S*$)/i.test(text) &&
  !/[\n\r].*[\s,;]\S/.test(text.replace(/^(https?:|file:).*/s, ""));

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
    return isLink(content.toString("latin1", 0, 2000).trim())
      ? { link: content.toString() }
      : { link: "", content, options: { name: "standard input", strict } };
  }
  if (!existsSync(source) && isLink(source)) return { link: source };
  if (!existsSync(source)) throw new DcelError("ENOENT", `There is no file ${source}.`);
  const file = await stat(source);
  if (file.isDirectory()) throw new DcelError("EISDIR", `${source} is a folder. Name a file in it.`);
  if (file.size > LARGEST_FILE) throw tooLarge(source);
  return { link: "", content: await readFile(source), options: { name: basename(source), strict } };
}
