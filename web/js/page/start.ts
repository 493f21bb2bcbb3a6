import createCore from "#explorer-module";
import { DcelError } from "../library/error.js";
import { unwrap } from "../library/native.js";
import { Appearance } from "./appearance.js";
import { canvas, fieldText, fileInput } from "./dom.js";
import { Frames } from "./frames.js";
import { rasterise } from "./glyphs.js";
import { listen } from "./input.js";
import { Keeper } from "./keeper.js";
import type { App, Host, PageCore } from "./native.js";
import { fetchBytes, Session } from "./session.js";

export interface Page {
  app: App;
  frames: Frames;
  session: Session;
  appearance: Appearance;
}

const fetchAsset = (name: string): Promise<ArrayBuffer> => fetchBytes(new URL(name, document.baseURI));

async function loadParts(): Promise<[PageCore, ArrayBuffer, ArrayBuffer]> {
  try {
    const core = fetchAsset("explorer.wasm").then((wasmBinary) => createCore({ wasmBinary, canvas }));
    return await Promise.all([core, fetchAsset("regular.ttf"), fetchAsset("bold.ttf")]);
  } catch (error) {
    const advice =
      location.protocol === "file:"
        ? "Serve this folder over HTTP: browsers do not let a page on disk read the files beside it."
        : "Reload the page, or try a newer browser.";
    throw new DcelError("startup", `The WebAssembly program did not load. ${(error as Error).message} ${advice}`);
  }
}

/** Resolves after the first frame. */
export async function start(): Promise<Page> {
  // Asked first, because the browser's own refusal would not say what is missing.
  if (!canvas.getContext("webgl2", { alpha: false, antialias: false })) {
    throw new DcelError("graphics", "This page needs WebGL2, which this browser lacks or has switched off.");
  }
  const [core, regular, bold] = await loadParts();

  const later = (action: () => unknown): void => queueMicrotask(() => session.attempt(action));
  const host: Host = {
    chooseFile: () => later(() => fileInput.click()),
    saveFile: () => later(() => session.save()),
    toggleTheme: () => later(() => appearance.toggle()),
    openExample: (id, seed) => later(() => session.openExample(id, seed)),
    openDraft: (key) => later(() => keeper.openDraft(key)),
    deleteDraft: (key) => later(() => keeper.deleteDraft(key)),
    focusField: () =>
      later(() => {
        frames.drawNow();
        fieldText.select();
      }),
    rasterise,
  };
  const app = unwrap(core.createApp(host, new Int8Array(regular), new Int8Array(bold)));
  const frames = new Frames(app);
  const appearance = new Appearance(app, frames);
  const session = new Session(core, app, frames);
  listen(app, frames, session);
  const keeper = new Keeper(app, session);
  frames.onStatus = (status) => keeper.watch(status);
  // Unlike hashchange, this also comes between two entries that have no fragment.
  addEventListener("popstate", () => session.attempt(() => keeper.openAddress(false)));
  await session.attempt(() => keeper.openAddress(true));
  await frames.next();
  return { app, frames, session, appearance };
}
