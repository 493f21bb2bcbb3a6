import { DcelError } from "../library/error.js";
import type { Job } from "../library/input.js";
import { PARTS } from "../studio/program.js";
import type { Loader } from "../studio/stagehand.js";
import { type Order, PHASES, type Reply } from "../worker/messages.js";
import { isInline, readAsset } from "./assets.js";
import { byId, setText } from "./dom.js";

/** Loads in a worker, behind a progress bar with a cancel button. */
export class WorkerLoader implements Loader {
  readonly #box = byId("progress");
  readonly #bar = byId<HTMLProgressElement>("progress-bar");
  readonly #cancel = byId("progress-cancel");
  #stop: (outcome: DcelError | null) => void = () => {};
  #parts: Promise<[ArrayBuffer, ArrayBuffer, string]> | undefined;

  constructor() {
    this.#cancel.addEventListener("click", () => this.#stop(new DcelError("cancelled", "Opening was cancelled.")));
  }

  abandon(): void {
    this.#stop(null);
  }

  #show(name: string, phase: number, fraction: number): void {
    const { words = "", start = 0 } = PHASES[phase] ?? {};
    setText(byId("progress-text"), `Opening ${name || "the graph"}: ${words}…`);
    // Noding sweeps more than once.
    this.#bar.value = Math.max(this.#bar.value, start + fraction * ((PHASES[phase + 1]?.start ?? 1) - start));
  }

  async #startWorker(): Promise<[Worker, Order["parts"]]> {
    const address = async (): Promise<string> =>
      isInline("loader.js")
        ? URL.createObjectURL(new Blob([await readAsset("loader.js")], { type: "text/javascript" }))
        : "loader.js";
    this.#parts ??= Promise.all([readAsset(PARTS[0]), readAsset(PARTS[1]), address()]);
    const [first, rest, script] = await this.#parts;
    return [new Worker(script), [first, rest]];
  }

  load(job: Job): Promise<Int8Array | null> {
    this.#bar.value = 0;
    this.#show(job.options.name, 0, 0);
    this.#box.hidden = this.#cancel.hidden = false;
    return new Promise((resolve, reject) => {
      const starting = this.#startWorker();
      const stop = (outcome: Int8Array | DcelError | null): void => {
        if (this.#stop !== stop) return;
        this.#stop = () => {};
        this.#box.hidden = true;
        starting.then(
          ([worker]) => worker.terminate(),
          () => {},
        );
        outcome instanceof DcelError ? reject(outcome) : resolve(outcome);
      };
      this.#stop = stop;
      // The page will stand still, so the browser gets time to paint the words first.
      const giveUp = (): void => {
        this.#cancel.hidden = this.#stop === stop;
        setTimeout(() => stop(null), 50);
      };
      const hear = ({ data }: MessageEvent<Reply>): void => {
        if (this.#stop !== stop) return;
        if ("phase" in data) this.#show(job.options.name, data.phase, data.fraction);
        else if ("unable" in data) giveUp();
        else stop("parcel" in data ? data.parcel : new DcelError(data.code, data.message));
      };
      starting
        .then(([worker, parts]) => {
          worker.addEventListener("message", hear);
          worker.addEventListener("error", giveUp);
          worker.postMessage({ parts, job } satisfies Order);
        })
        .catch(giveUp);
    });
  }
}
