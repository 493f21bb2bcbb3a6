// Runs web/unpacker/main.cpp.
interface Exports {
  memory: WebAssembly.Memory;
  sectionStart(): number;
  moduleStart(): number;
  unpack(): number;
}

/** The library's module, from the bytes of dcel.wasm. */
export async function unpack(file: BufferSource): Promise<Uint8Array<ArrayBuffer>> {
  const module = await WebAssembly.compile(file);
  const [section] = WebAssembly.Module.customSections(module, "packed");
  if (!section) throw new Error("It is from another version than dcel.js.");
  const program = (await WebAssembly.instantiate(module)).exports as unknown as Exports;
  const memory = new Uint8Array(program.memory.buffer);
  memory.set(new Uint8Array(section), program.sectionStart());
  return memory.slice(program.moduleStart(), program.unpack());
}
