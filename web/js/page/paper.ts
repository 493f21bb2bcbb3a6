import { DcelError } from "../library/error.js";

import { FORMATS, isFormat, writeText } from "../studio/formats.js";
import { TABLES } from "../studio/native.js";
import type { Page } from "./start.js";

/** The view, the tables or the graph as a file. What its format had no place for goes to `remarkOn`. */
export async function exportFile(
  { app, frames, session, appearance }: Page,
  format: string,
  table = "all",
  remarkOn = (remark: string): void => session.notify("note", remark),
): Promise<File> {
  const which = (TABLES as readonly string[]).indexOf(table);
  if (!isFormat(format))
    throw new DcelError("unsupported", `There is no format "${format}". There are ${Object.keys(FORMATS).join(", ")}.`);
  if (which < 0) throw new DcelError("invalid", `There is no table "${table}". There are ${TABLES.join(", ")}.`);
  const { extension, type, of } = FORMATS[format];
  const name = `${session.stem}${of === "tables" ? `-${which === 0 ? "tables" : table}` : ""}.${extension}`;
  if (format === "png") {
    const picture = await new Promise<Blob | null>((resolve) => frames.photograph().toBlob(resolve));
    if (picture === null) throw new DcelError("memory", "The browser could not make the picture.");
    return new File([picture], name, { type });
  }
  const { text, remark } = writeText(app, format, appearance.theme === "dark", which);
  if (remark) remarkOn(remark);
  // Without the mark, Excel misreads names in other scripts.
  return new File([format === "csv" && /\P{ASCII}/u.test(text) ? "\uFEFF" : "", text], name, { type });
}
