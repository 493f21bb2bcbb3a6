// The value of `g=`. Its first character is the version, and every version that was released stays readable.
import { DcelError } from "../library/error.js";
import type { Input } from "../library/types.js";
import { BitReader, BitWriter, inBase62 } from "./bits.js";
import { readDoubles, readIntegers, writeDoubles, writeIntegers } from "./columns.js";
import { cutOff, LARGEST_UNPACKED, LONGEST_LINK, tooLarge, tooLong } from "./limits.js";
import { deflate, inflate } from "./zlib.js";

type Document = Record<string, unknown>;

/** The lists of a document that go as columns: i for whole numbers, d for doubles. */
const TABLES = { vertices: "dd", edges: "ii", rays: "idd", lines: "dddd", solid: "ddd" };
const ID_LISTS = ["vertices", "halfedges", "faces", "leaving", "bounding"];
const CHECK_LENGTH = 4;
const MOST_NUMBERS = LARGEST_UNPACKED / 8;

/** FNV-1a. */
function checkOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return inBase62(hash >>> 0, CHECK_LENGTH);
}

/** `document` is as Save writes it. */
export async function pack(document: object): Promise<string> {
  const { dcel: _version, exact: _exact, yDown, ids, colours, ...rest } = document as Document;
  const out = new BitWriter();
  let numbers = 0;
  const writeCount = (count: number, width: number): void => {
    numbers += count * width;
    if (numbers > MOST_NUMBERS) throw tooLarge();
    out.golomb(count);
  };
  out.fixed(Number(yDown === true), 1);
  for (const [key, kinds] of Object.entries(TABLES)) {
    const rows = (rest[key] ?? []) as number[][];
    delete rest[key];
    writeCount(rows.length, kinds.length);
    const columnAt = (i: number): number[] => rows.map((row) => row[i] ?? 0);
    [...kinds].forEach((kind, i) => {
      if (kind === "d") writeDoubles(out, columnAt(i));
      else writeIntegers(out, columnAt(i), columnAt(i - 1));
    });
  }
  for (const list of [...ID_LISTS.map((key) => (ids as Document | undefined)?.[key]), colours]) {
    const values = (list ?? []) as number[];
    writeCount(values.length, 1);
    writeIntegers(out, values);
  }
  const plain = new TextEncoder().encode(Object.keys(rest).length > 0 ? JSON.stringify(rest) : "");
  if (plain.length > LARGEST_UNPACKED) throw tooLarge();
  const bytes = plain.length > 0 ? await deflate(plain) : plain;
  out.golomb(bytes.length);
  for (const byte of bytes) out.fixed(byte, 8);
  const body = `2${out.finish()}`;
  // The other keys need some room too.
  if (body.length > LONGEST_LINK - 2000) throw tooLong();
  return body + checkOf(body);
}

async function unpackColumns(packed: string): Promise<Document> {
  const body = packed.slice(0, -CHECK_LENGTH);
  if (checkOf(body) !== packed.slice(-CHECK_LENGTH)) throw cutOff();
  const input = new BitReader(body.slice(1));
  let numbers = 0;
  const readCount = (width: number): number => {
    const count = input.golomb();
    numbers += count * width;
    if (numbers > MOST_NUMBERS) throw tooLarge();
    return count;
  };
  const document: Document = { dcel: 1, exact: true, yDown: input.fixed(1) === 1 };
  for (const [key, kinds] of Object.entries(TABLES)) {
    const count = readCount(kinds.length);
    const columns: number[][] = [];
    for (const kind of kinds)
      columns.push(kind === "d" ? readDoubles(input, count) : readIntegers(input, count, columns.at(-1)));
    document[key] = Array.from({ length: count }, (_, row) => columns.map((column) => column[row]));
  }
  const ids = ID_LISTS.map((key) => [key, readIntegers(input, readCount(1))] as const);
  if (ids.some(([, list]) => list.length > 0)) document.ids = Object.fromEntries(ids);
  document.colours = readIntegers(input, readCount(1));
  const size = input.golomb();
  if (size > packed.length) throw cutOff();
  if (size === 0) return document;
  const rest = new TextDecoder().decode(await inflate(Uint8Array.from({ length: size }, () => input.fixed(8))));
  try {
    return { ...JSON.parse(rest), ...document };
  } catch {
    throw cutOff();
  }
}

/** A document, zlib-compressed, in base64url. */
function unpackDocument(packed: string): Promise<Uint8Array> {
  if (!/^[\w-]*=*$/.test(packed) || packed.replaceAll("=", "").length % 4 === 2) throw cutOff();
  const binary = atob(packed.slice(1).replaceAll("-", "+").replaceAll("_", "/").replaceAll("=", ""));
  return inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}

export function unpack(packed: string): Promise<Input> {
  if (packed === "") throw cutOff();
  if (packed.startsWith("1")) return unpackDocument(packed);
  if (packed.startsWith("2")) return unpackColumns(packed);
  throw new DcelError("version", `The link has version "${packed.slice(0, 1)}", which this release does not know.`);
}
