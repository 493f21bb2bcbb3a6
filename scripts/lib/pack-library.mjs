// Packs the library's module as web/unpacker/main.cpp expects it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "./bundle.mjs";
import { orderFunctions } from "./order-functions.mjs";
import { sized, WasmBinary } from "./wasm-binary.mjs";
import { Part, takeFunction } from "./wasm-instructions.mjs";

const encodeLzma = (input) => execFileSync("xz", ["--format=raw", "--lzma1=preset=6e,lc=1,lp=0,pb=0"], { input });

function strandsOf(functions) {
  const strands = [[], [], [], [], []];
  for (const code of functions) {
    let at = 0;
    takeFunction((part) => {
      // A callee says much about the code round it.
      strands[part === Part.callee ? Part.code : part].push(code[at]);
      return code[at++];
    });
  }
  return strands.map((strand) => Buffer.from(strand));
}

function sectionFor(bytes) {
  const functions = new WasmBinary(bytes).functions.map(({ code }) => code);
  const endOf = (code) => code.byteOffset - bytes.byteOffset + code.length;
  const [start, end] = [endOf(functions[0]) - sized(functions[0]).length, endOf(functions.at(-1))];
  const strands = strandsOf(functions);
  const strandEnds = strands.map((_, i) => Buffer.concat(strands.slice(0, i + 1)).length);
  const decoded = Buffer.concat([...strands, bytes.subarray(0, start), bytes.subarray(end)]);
  const header = Buffer.from(Uint32Array.of(start, end, ...strandEnds, decoded.length).buffer);
  return Buffer.concat([sized(Buffer.from("packed")), header, encodeLzma(decoded)]);
}

/** The bytes of dcel.wasm. Throws unless they unpack to the same module. */
export async function packLibrary(module) {
  const bytes = orderFunctions(module);
  const unpacker = readFileSync("build/wasm/web/unpacker_module.wasm");
  const file = Buffer.concat([unpacker, Buffer.of(0), sized(sectionFor(bytes))]);
  await bundle("web/js/library/unpack.ts", "build/unpack.mjs", "esm");
  const { unpack } = await import(pathToFileURL(resolve("build/unpack.mjs")));
  if (!bytes.equals(await unpack(file))) throw new Error("dcel.wasm does not unpack to the library's module.");
  return file;
}
