import type { Report } from "./messages.js";

// On disk, the page cannot read the files beside it.
const script = (document.currentScript as HTMLScriptElement | null)?.src || location.href;
const PAGE = new URL(script.startsWith("file:") ? "standalone.html" : "index.html", script);
const PATIENCE = 60_000;

const toError = ({ code, message }: { code: string; message: string }): Error =>
  Object.assign(new Error(message), { name: "DcelError", code });

/** The page in an iframe, which it is for the caller to put into the document. */
export class Frame {
  readonly element = document.createElement("iframe");
  readonly ready: Promise<void>;
  onChange: (state: unknown) => void = () => {};
  onResult: (result: unknown) => void = () => {};
  /** By the id of a request. 0 stands for the start. */
  readonly #waiting = new Map<unknown, [(result: never) => void, (error: Error) => void]>();
  #requests = 0;

  constructor(fragment: string) {
    this.element.src = `${PAGE}#${fragment}`;
    this.ready = new Promise((resolve, reject) => {
      this.#waiting.set(0, [resolve, reject]);
      setTimeout(() => reject(toError({ code: "startup", message: `${PAGE} did not start.` })), PATIENCE);
    });
    // It may be closed before anyone has asked it anything.
    this.ready.catch(() => {});
    addEventListener("message", this.#listen);
  }

  readonly #listen = ({ source, data }: MessageEvent<Report | null>): void => {
    if (source === null || source !== this.element.contentWindow || !data) return;
    if (data.dcel === "change") this.onChange(data.state);
    if (data.dcel === "result") this.onResult(data.result);
    if (data.dcel === "change" || data.dcel === "result") return;
    const id = data.dcel === "reply" ? data.id : 0;
    const [resolve, reject] = this.#waiting.get(id) ?? [];
    this.#waiting.delete(id);
    if ("error" in data && data.error) reject?.(toError(data.error));
    else resolve?.(("result" in data ? data.result : undefined) as never);
  };

  async ask<T>(command: string, ...args: unknown[]): Promise<T> {
    await this.ready;
    const id = ++this.#requests;
    return new Promise<T>((resolve, reject) => {
      if (!this.element.contentWindow) throw toError({ code: "disposed", message: "The figure has left the page." });
      this.#waiting.set(id, [resolve, reject]);
      this.element.contentWindow.postMessage({ dcel: command, args, id }, "*");
    });
  }

  /** Its WebGL context goes with it. */
  close(): void {
    this.element.remove();
    removeEventListener("message", this.#listen);
    for (const [, reject] of this.#waiting.values())
      reject(toError({ code: "disposed", message: "The figure has left the page." }));
  }
}
