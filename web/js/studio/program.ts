// The page's wasm comes in two parts: what a plain first frame needs, and the rest. Each function of the rest has a
// stand-in in the first part's table, until starting the rest puts it there.
import createCore from "#explorer-module";
import type { PageCore } from "../page/native.js";

export const PARTS = ["explorer.wasm", "explorer.rest.wasm"] as const;

export interface Program {
  core: PageCore;
  /** Of the first part. */
  exports: WebAssembly.Exports;
  /** Adds the rest, unless that has happened. */
  complete(rest: BufferSource): Promise<void>;
}

/** `readRestNow` is the last resort, for a call that comes before `complete`. */
export async function startProgram(
  first: BufferSource,
  readRestNow: () => BufferSource,
  canvas?: HTMLCanvasElement,
): Promise<Program> {
  let exports: WebAssembly.Exports = {};
  let isWhole = false;
  const standIn =
    (index: number) =>
    (...values: unknown[]): unknown => {
      if (!isWhole) new WebAssembly.Instance(new WebAssembly.Module(readRestNow()), { first: exports });
      isWhole = true;
      const tables = Object.values(exports).filter((item) => item instanceof WebAssembly.Table);
      return tables.at(-1)?.get(index)(...values);
    };
  const standIns = new Proxy({}, { get: (_, index) => standIn(Number(index)) });

  const core = await new Promise<PageCore>((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => {
      // Binaryen's name for the place of the stand-ins differs by version.
      const all = new Proxy(imports, { get: (known, name: string) => known[name] ?? standIns });
      WebAssembly.instantiate(first, all)
        .then(({ instance }) => {
          exports = instance.exports;
          receive(instance);
        })
        .catch(reject);
      return {};
    };
    createCore({ instantiateWasm, canvas }).then(resolve, reject);
  });
  return {
    core,
    exports,
    async complete(rest) {
      if (!isWhole) await WebAssembly.instantiate(rest, { first: exports });
      isWhole = true;
    },
  };
}

export async function startWhole(first: BufferSource, rest: BufferSource): Promise<PageCore> {
  const program = await startProgram(first, () => rest);
  await program.complete(rest);
  return program.core;
}
