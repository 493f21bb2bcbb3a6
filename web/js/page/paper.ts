import { DcelError } from "../library/error.js";
import { unwrap } from "../library/native.js";
import { FORMATS, isFormat } from "../studio/formats.js";
import { TABLES } from "../studio/native.js";
import type { Page } from "./start.js";

/** The view or the tables as a file. */
export async function exportFile(
  { app, frames, session, appearance }: Page,
  format: string,
  table = "all",
): Promise<File> {
  const which = (TABLES as readonly string[]).indexOf(table);
  if (!isFormat(format))
    throw new DcelError("unsupported", `There is no format "${format}". There are ${Object.keys(FORMATS).join(", ")}.`);
  if (which < 0) throw new DcelError("invalid", `There is no table "${table}". There are ${TABLES.join(", ")}.`);
  const { extension, type, isTable } = FORMATS[format];
  const name = `${session.stem}${isTable ? `-${which === 0 ? "tables" : table}` : ""}.${extension}`;
  if (format === "png") {
    const picture = await new Promise<Blob | null>((resolve) => frames.photograph().toBlob(resolve));
    if (picture === null) throw new DcelError("memory", "The browser could not make the picture.");
    return new File([picture], name, { type });
  }
  const text = unwrap(isTable ? app.tables(format, which) : app.picture(format, appearance.theme === "dark", true));
  // Without the mark, Excel misreads names in other scripts.
  return new File([format === "csv" && /\P{ASCII}/u.test(text) ? "\uFEFF" : "", text], name, { type });
}
