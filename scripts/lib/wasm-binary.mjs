// Reads the functions of a wasm module and renumbers them. The Binaryen of Emscripten 3.1.6 has no way to choose their
// order. https://webassembly.github.io/spec/core/binary/
import { Part, takeExpression, takeFunction, takeNumber } from "./wasm-instructions.mjs";

const SECTION = { custom: 0, function: 3, export: 7, start: 8, element: 9, code: 10 };

class Reader {
  at = 0;
  /** Where it has passed the index of a function. */
  references = [];

  constructor(bytes) {
    this.bytes = bytes;
  }

  get isDone() {
    return this.at >= this.bytes.length;
  }

  byte() {
    return this.bytes[this.at++];
  }

  number() {
    return takeNumber(() => this.byte());
  }

  skipNumbers(count) {
    for (let i = 0; i < count; i++) this.number();
  }

  list(readItem) {
    return Array.from({ length: this.number() }, () => readItem());
  }

  sizedBytes() {
    const size = this.number();
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at);
  }

  reference() {
    this.references.push({ start: this.at, index: this.number(), end: this.at });
  }
}

function readBody(bytes) {
  const reader = new Reader(bytes);
  let at = 0;
  takeFunction((part) => {
    if (part === Part.callee && at >= reader.at) {
      reader.at = at;
      reader.reference();
    }
    return bytes[at++];
  });
  return reader;
}

function readSegment(reader) {
  const kind = reader.number();
  if (kind !== 0 && kind !== 2) throw new Error(`A wasm table segment of kind ${kind} is not known.`);
  reader.skipNumbers(kind / 2);
  takeExpression(() => reader.byte());
  reader.skipNumbers(kind / 2);
  reader.list(() => reader.reference());
}

function readExport(reader) {
  reader.sizedBytes();
  if (reader.byte() === 0) reader.reference();
  else reader.number();
}

const encode = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...encode(number >>> 7)]);
export const sized = (bytes) => Buffer.concat([Buffer.from(encode(bytes.length)), bytes]);
const listOf = (items) => Buffer.concat([Buffer.from(encode(items.length)), ...items]);

/** Functions count from 0 here, without the imported ones. */
export class WasmBinary {
  #header;
  #sections = [];
  #types = [];
  #bodies = [];

  constructor(bytes) {
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(bytes));
    this.importCount = imports.filter(({ kind }) => kind === "function").length;
    this.#header = bytes.subarray(0, 8);
    for (const file = new Reader(bytes.subarray(8)); !file.isDone; ) {
      const [id, reader] = [file.byte(), new Reader(file.sizedBytes())];
      if (id === SECTION.function) this.#types = reader.list(() => reader.number());
      if (id === SECTION.code) this.#bodies = reader.list(() => readBody(reader.sizedBytes()));
      if (id === SECTION.export) reader.list(() => readExport(reader));
      if (id === SECTION.element) reader.list(() => readSegment(reader));
      if (id === SECTION.start) reader.reference();
      // Names would be wrong in another order.
      if (id !== SECTION.custom) this.#sections.push({ id, reader });
    }
    /** The code of each is a view into `bytes`. */
    this.functions = this.#bodies.map((body) => ({ code: body.bytes, calls: this.#ownFunctionsIn(body) }));
  }

  #ownFunctionsIn({ references }) {
    return references.map(({ index }) => index - this.importCount).filter((index) => index >= 0);
  }

  /** Precondition: `order` has each function once. */
  inOrder(order) {
    const places = new Map(order.map((index, place) => [index + this.importCount, place + this.importCount]));
    const renumbered = ({ bytes, references }) => {
      const pieces = references.flatMap(({ start, index }, i) => [
        bytes.subarray(references[i - 1]?.end ?? 0, start),
        Buffer.from(encode(places.get(index) ?? index)),
      ]);
      return Buffer.concat([...pieces, bytes.subarray(references.at(-1)?.end ?? 0)]);
    };
    const contentOf = ({ id, reader }) => {
      if (id === SECTION.function) return listOf(order.map((index) => Buffer.from(encode(this.#types[index]))));
      if (id === SECTION.code) return listOf(order.map((index) => sized(renumbered(this.#bodies[index]))));
      return renumbered(reader);
    };
    const sections = this.#sections.flatMap((section) => [Buffer.of(section.id), sized(contentOf(section))]);
    return Buffer.concat([this.#header, ...sections]);
  }
}
