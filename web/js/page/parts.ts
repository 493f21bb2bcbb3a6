import { DcelError } from "../library/error.js";
import { PARTS, startProgram } from "../studio/program.js";
import { isInline, readAsset } from "./assets.js";
import { canvas } from "./dom.js";
import type { PageCore } from "./native.js";

export interface Parts {
  core: PageCore;
  regular: ArrayBuffer;
  bold: ArrayBuffer;
  /** Fetches the rest of the program. */
  complete(): Promise<void>;
}

function failure(error: unknown): DcelError {
  const isShutIn = location.protocol === "file:" || origin === "null";
  const advice = isShutIn
    ? "On disk or in a sandboxed frame, use standalone.html. Or serve this folder over HTTP."
    : "Reload the page, or try a newer browser.";
  return new DcelError("startup", `The WebAssembly program did not load. ${(error as Error).message} ${advice}`);
}

/** Holds the page up. A request that waits cannot give bytes, so they come as one character each. */
function readRestNow(): BufferSource {
  const request = new XMLHttpRequest();
  request.open("GET", PARTS[1], false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw failure(new Error(`${PARTS[1]} could not be fetched (HTTP ${request.status}).`));
  const text = request.responseText;
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

/** Without `isPlain`, the program is whole when this resolves. */
export async function loadParts(isPlain: boolean): Promise<Parts> {
  const starting = readAsset(PARTS[0]).then((first) => startProgram(first, readRestNow, canvas));
  let completing: Promise<void> | undefined;
  const complete = (): Promise<void> => {
    completing ??= Promise.all([starting, readAsset(PARTS[1])])
      .then(([program, rest]) => program.complete(rest))
      .catch((error: unknown) => {
        completing = undefined;
        throw failure(error);
      });
    return completing;
  };
  const [{ core }, regular, bold] = await Promise.all([
    ...([starting, readAsset("regular.ttf"), readAsset("bold.ttf")] as const),
    isPlain && !isInline(PARTS[1]) ? null : complete(),
  ]).catch((error: unknown) => {
    throw (error as DcelError).code === "startup" ? error : failure(error);
  });
  return { core, regular, bold, complete };
}
