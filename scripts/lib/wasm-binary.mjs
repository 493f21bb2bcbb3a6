// Reads the functions of a wasm module and renumbers them. The Binaryen of Emscripten 3.1.6 has no way to choose their
// order. https://webassembly.github.io/spec/core/binary/
const SECTION = { custom: 0, function: 3, export: 7, start: 8, element: 9, code: 10 };
const [CALL, END, BRANCH_TABLE, PREFIX] = [0x10, 0x0b, 0x0e, 0xfc];

/** From opcode, to opcode, and how many LEB128 numbers follow it. Has the exceptions of `-fwasm-exceptions`. */
const OPERANDS = [
  [0x00, 0x01, 0],
  [0x02, 0x04, 1],
  [0x05, 0x05, 0],
  [0x06, 0x09, 1],
  [0x0b, 0x0b, 0],
  [0x0c, 0x0d, 1],
  [0x0f, 0x0f, 0],
  [0x11, 0x11, 2],
  [0x18, 0x18, 1],
  [0x19, 0x1b, 0],
  [0x20, 0x24, 1],
  [0x28, 0x3e, 2],
  [0x3f, 0x42, 1],
  [0x45, 0xc4, 0],
];
const operandsOf = new Map(
  OPERANDS.flatMap(([from, to, count]) => Array.from({ length: to - from + 1 }, (_, i) => [from + i, count])),
);
/** By the opcode after the prefix: eight saturating conversions, then init, drop, copy and fill of memory. */
const PREFIXED_OPERANDS = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1];
const FLOAT_BYTES = { 67: 4, 68: 8 };

function unknown(what) {
  throw new Error(`The wasm has ${what}, which scripts/lib/wasm-binary.mjs does not know.`);
}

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
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.byte();
      value += (byte & 127) * weight;
      if (!(byte & 128)) return value;
    }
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

  instruction() {
    const opcode = this.byte();
    if (opcode === CALL) this.reference();
    else if (opcode === BRANCH_TABLE) this.skipNumbers(this.number() + 1);
    else if (opcode === PREFIX) this.skipNumbers(PREFIXED_OPERANDS[this.number()] ?? unknown("a prefixed opcode"));
    else if (opcode in FLOAT_BYTES) this.at += FLOAT_BYTES[opcode];
    else this.skipNumbers(operandsOf.get(opcode) ?? unknown(`the opcode ${opcode}`));
    return opcode;
  }
}

function readBody(bytes) {
  const reader = new Reader(bytes);
  reader.list(() => reader.skipNumbers(2));
  while (!reader.isDone) reader.instruction();
  return reader;
}

function readSegment(reader) {
  const kind = reader.number();
  if (kind !== 0 && kind !== 2) unknown(`a table segment of kind ${kind}`);
  reader.skipNumbers(kind / 2);
  while (reader.instruction() !== END);
  reader.skipNumbers(kind / 2);
  reader.list(() => reader.reference());
}

function readExport(reader) {
  reader.sizedBytes();
  if (reader.byte() === 0) reader.reference();
  else reader.number();
}

const encode = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...encode(number >>> 7)]);
const sized = (bytes) => Buffer.concat([Buffer.from(encode(bytes.length)), bytes]);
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
    this.functions = this.#bodies.map((body) => ({ code: body.bytes, calls: this.#ownFunctionsIn(body) }));
    /** What is exported, or can be called through a pointer. */
    this.entries = this.#sections.flatMap(({ reader }) => this.#ownFunctionsIn(reader));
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
