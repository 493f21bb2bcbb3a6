// Emscripten's output. The site's assembly maps these names to the build folder.
declare module "#dcel-module" {
  export default function create(settings: { wasmBinary: BufferSource }): Promise<import("./library/native.js").Core>;
}

declare module "#explorer-module" {
  export default function create(settings: {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
    canvas?: HTMLCanvasElement;
  }): Promise<import("./page/native.js").PageCore>;
}
