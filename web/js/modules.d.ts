// Emscripten's output. The site's assembly maps these names to the build folder.
declare module "#dcel-module" {
  export default function create(
    settings: import("./library/program.js").Settings,
  ): Promise<import("./library/native.js").Core>;
}

declare module "#explorer-module" {
  export default function create(
    settings: import("./library/program.js").Settings & { canvas?: HTMLCanvasElement },
  ): Promise<import("./page/native.js").PageCore>;
}
