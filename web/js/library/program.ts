// The wasm of the page, and that of the library, comes in two parts. Each function of the rest has a stand-in in the
// first part's table, until starting the rest puts it there.
export interface Settings {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}

export interface Program<Core> {
  core: Core;
  /** Of the first part. */
  exports: WebAssembly.Exports;
  /** Adds the rest, unless that has happened. */
  complete(rest: BufferSource): Promise<void>;
}

/** `readRestNow` is for a call that comes before `complete`. It may throw instead. */
export async function startInParts<Core>(
  createCore: (settings: Settings) => Promise<Core>,
  first: BufferSource,
  readRestNow: (core: Core) => BufferSource,
): Promise<Program<Core>> {
  let exports: WebAssembly.Exports = {};
  let isWhole = false;
  const standIn =
    (index: number) =>
    (...values: unknown[]): unknown => {
      if (!isWhole) new WebAssembly.Instance(new WebAssembly.Module(readRestNow(core)), { first: exports });
      isWhole = true;
      const tables = Object.values(exports).filter((item) => item instanceof WebAssembly.Table);
      return tables.at(-1)?.get(index)(...values);
    };
  const standIns = new Proxy({}, { get: (_, index) => standIn(Number(index)) });

  const core: Core = await new Promise<Core>((resolve, reject) => {
    const instantiateWasm: Settings["instantiateWasm"] = (imports, receive) => {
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
    createCore({ instantiateWasm }).then(resolve, reject);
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
