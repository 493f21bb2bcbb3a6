// The grammar of a wasm function, as far as our compilers use it. https://webassembly.github.io/spec/core/binary/
// `take(part)` gives the next byte, and is told what that is part of. web/unpacker/weaver.cpp must agree.

/** What a byte of a function is part of. A wide one belongs to a float or a constant of 64 bits. */
export const Part = { code: 0, local: 1, constant: 2, offset: 3, wide: 4, callee: 5 };

const { code, local, constant, offset, wide, callee } = Part;
const [BLOCK, LOOP, IF, TRY, END, BRANCH_TABLE, DELEGATE] = [0x02, 0x03, 0x04, 0x06, 0x0b, 0x0e, 0x18];
const [FLOAT, DOUBLE, PREFIX] = [0x43, 0x44, 0xfc];

/** From opcode, to opcode, and the LEB128 numbers that follow it. Has the exceptions of `-fwasm-exceptions`. */
const RANGES = [
  [0x00, 0x01],
  [0x02, 0x04, code],
  [0x05, 0x05],
  [0x06, 0x09, code],
  [0x0b, 0x0b],
  [0x0c, 0x0e, code],
  [0x0f, 0x0f],
  [0x10, 0x10, callee],
  [0x11, 0x11, code, code],
  [0x18, 0x18, code],
  [0x19, 0x1b],
  [0x20, 0x22, local],
  [0x23, 0x24, code],
  [0x28, 0x3e, code, offset],
  [0x3f, 0x40, code],
  [0x41, 0x41, constant],
  [0x42, 0x42, wide],
  [0x43, 0xc4],
  [0xfc, 0xfc, code],
];
const OPERANDS = Array.from({ length: 256 }, (_, opcode) =>
  RANGES.find(([from, to]) => from <= opcode && opcode <= to)?.slice(2),
);
/** By the number after the prefix: eight saturating conversions, then init, drop, copy and fill of memory. */
const PREFIXED_OPERANDS = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1];

export function takeNumber(take, part) {
  let value = 0;
  for (let shift = 0, byte = 128; byte & 128; shift += 7) {
    byte = take(part);
    value |= (byte & 127) << shift;
  }
  return value;
}

function unknown(opcode) {
  throw new Error(`The wasm has the opcode ${opcode}, which scripts/lib/wasm-instructions.mjs does not know.`);
}

/** Returns by how much it deepens the nesting. */
function takeInstruction(take) {
  const opcode = take(code);
  const operands = OPERANDS[opcode] ?? unknown(opcode);
  let last = 0;
  for (const part of operands) last = takeNumber(take, part);
  let more = opcode === BRANCH_TABLE ? last + 1 : 0;
  if (opcode === PREFIX) more = PREFIXED_OPERANDS[last] ?? unknown(opcode);
  while (more-- > 0) takeNumber(take, code);
  if (opcode === FLOAT || opcode === DOUBLE) for (let i = opcode === FLOAT ? 4 : 8; i > 0; i--) take(wide);
  if (opcode === END || opcode === DELEGATE) return -1;
  return opcode === BLOCK || opcode === LOOP || opcode === IF || opcode === TRY ? 1 : 0;
}

export function takeExpression(take) {
  for (let depth = 1; depth > 0; ) depth += takeInstruction(take);
}

/** Without the size that stands before it. */
export function takeFunction(take) {
  for (let i = 2 * takeNumber(take, code); i > 0; i--) takeNumber(take, code);
  takeExpression(take);
}
