import { type Job, jobOf, perform, sizeOf } from "../library/input.js";
import { unwrap, withHandle } from "../library/native.js";
import { withLayOut } from "../library/planarity.js";
import type { Input, LoadOptions } from "../library/types.js";
import { pack } from "../links/packing.js";
import { LEADING_KEYS, parseLink } from "../links/parse.js";
import type { Studio, StudioCore } from "./native.js";
import { practiceOf } from "./practice.js";

/** What to show: a link, or its view keys for a graph that is given beside it. */
export interface Recipe {
  link: string;
  content?: Input;
  options?: LoadOptions;
}

/** Gives a file that lies beside the page. */
export type ReadAsset = (name: string) => Promise<ArrayBuffer>;

/** Loads off the main thread. */
export interface Loader {
  /** The parcel to open, or null if the caller must do the job itself. */
  load(job: Job): Promise<Int8Array | null>;
  /** Drops the job under way, whose promise then gives null. */
  abandon(): void;
}

/** In bytes. Segments that all cross take about a fifth of a second at this size. */
const LARGE_JOB = 8192;

/** Puts graphs and links into a studio, and gets links out of it. The page, its stills and the command share this. */
export class Stagehand {
  readonly #core: StudioCore;
  readonly #studio: Studio;
  readonly #readAsset: ReadAsset;
  /** Counts requests, so that a slow one cannot replace the result of a later one. */
  #latest = 0;
  #packed: { of: string; key: Promise<string> } | undefined;
  /** Called while the graph that is about to be replaced is still there. */
  beforeOpening: () => void = () => {};
  loader: Loader | undefined;

  constructor(core: StudioCore, studio: Studio, readAsset: ReadAsset) {
    this.#core = core;
    this.#studio = studio;
    this.#readAsset = readAsset;
  }

  #nextRequest(): number {
    this.loader?.abandon();
    return ++this.#latest;
  }

  /** False if something else was asked for in the meantime. A refusal leaves the graph that is shown alone. */
  async #run(making: Job | Promise<Job>, example = "", title?: string): Promise<boolean> {
    const request = this.#nextRequest();
    const job = await making;
    const parcel = request === this.#latest && sizeOf(job) > LARGE_JOB ? await this.loader?.load(job) : null;
    const name = title ?? job.options.name;
    return withLayOut(this.#readAsset, (layOut) => {
      if (request !== this.#latest) return false;
      this.beforeOpening();
      return unwrap(
        parcel
          ? this.#studio.openParcel(parcel, name, example)
          : withHandle(perform(this.#core, job, layOut), (handle) => this.#studio.open(handle, name, example)),
      );
    });
  }

  /** `input` may still be on its way. */
  open(input: Input | Promise<Input>, options?: LoadOptions, example = ""): Promise<boolean> {
    return this.#run(
      Promise.resolve(input).then((content) => jobOf(content, options)),
      example,
    );
  }

  /** Lays it over the graph that is shown. */
  overlay(input: Input | Promise<Input>, options?: LoadOptions): Promise<boolean> {
    const { title } = this.#studio.status();
    const base = jobOf(unwrap(this.#studio.document()));
    const making = Promise.resolve(input).then((content) => ({ ...jobOf(content, options), base }));
    return this.#run(making, "", `A: ${title || "graph"}, B: ${options?.name || "graph"}`);
  }

  async openExample(id: string, seed: number): Promise<boolean> {
    this.#nextRequest();
    this.beforeOpening();
    const { title, file } = unwrap(this.#studio.openExample(id, seed));
    return !file || this.open(this.#readAsset(file), { name: title }, id);
  }

  async show({ link, content, options }: Recipe): Promise<void> {
    const request = this.#nextRequest();
    const { keys, example, seed, graph } = await parseLink(link, content !== undefined);
    if (request !== this.#latest) return;
    const input = content ?? graph;
    if (input !== null && !(await this.open(input, content === undefined ? { name: "Link" } : options))) return;
    if (input === null && example !== null && !(await this.openExample(example, seed))) return;
    unwrap(this.#studio.applyKeys([...keys].flat(), input !== null || example !== null));
  }

  #exampleKeys(): string[] {
    const { example, seed } = this.#studio.status();
    if (!example) return [];
    return [
      ...(seed === null ? [] : [`seed=${seed}`]),
      `example=${example === "voronoi-large" ? "many-sites" : example}`,
    ];
  }

  #joined(graphKeys: string[], others: string[]): string {
    const keys = [...graphKeys, ...this.#studio.viewKeys().split("&"), ...others].filter((key) => key !== "");
    const leads = (key: string): boolean => LEADING_KEYS.some((name) => key.startsWith(`${name}=`));
    return [...keys.filter(leads), ...keys.filter((key) => !leads(key))].join("&");
  }

  /** The fragment for what is shown now, with these keys too. The graph is packed again only when it has changed. */
  async link(others: string[] = []): Promise<string> {
    const named = this.#exampleKeys();
    if (named.length > 0) return this.#joined(named, others);
    const { openings, edits, replay } = this.#studio.status();
    const of = [openings, edits, replay?.edit].join();
    if (this.#packed?.of !== of) this.#packed = { of, key: pack(JSON.parse(unwrap(this.#studio.linkedDocument()))) };
    // The view is read before waiting, so that the two are of one moment.
    const text = this.#joined(["g=?"], others);
    return text.replace("g=?", `g=${await this.#packed.key}`);
  }

  /** The same for a graph of any size, and with the answers to an exercise. */
  recipe(others: string[] = []): Recipe {
    const named = this.#exampleKeys();
    const progress = practiceOf(this.#studio.status())?.progress;
    const link = this.#joined(named, progress ? [...others, `progress=${progress}`] : others);
    return named.length > 0
      ? { link }
      : { link, content: unwrap(this.#studio.linkedDocument()), options: { name: this.#studio.status().title } };
  }
}
