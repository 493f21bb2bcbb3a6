import { openHandle } from "../library/input.js";
import { unwrap } from "../library/native.js";
import type { Input, LoadOptions } from "../library/types.js";
import { pack } from "../links/packing.js";
import { LEADING_KEYS, parseLink } from "../links/parse.js";
import type { Studio, StudioCore } from "./native.js";

/** What to show: a link, or its view keys for a graph that is given beside it. */
export interface Recipe {
  link: string;
  content?: Input;
  options?: LoadOptions;
}

/** Gives a file that lies beside the page. */
export type ReadAsset = (name: string) => Promise<ArrayBuffer>;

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
  /** Awaited before a file is opened that will take a while. */
  beforeLargeFile: (name: string) => unknown = () => {};

  constructor(core: StudioCore, studio: Studio, readAsset: ReadAsset) {
    this.#core = core;
    this.#studio = studio;
    this.#readAsset = readAsset;
  }

  /** A refusal leaves the graph that is shown alone. */
  open(input: Input, options?: LoadOptions, example = ""): void {
    this.#latest++;
    const handle = openHandle(this.#core, input, options);
    try {
      this.beforeOpening();
      unwrap(this.#studio.open(handle, String(options?.name ?? ""), example));
    } finally {
      handle.delete();
    }
  }

  /** False if something else was opened in the meantime. */
  async openWhenRead(name: string, reading: Promise<ArrayBuffer>, isLarge: boolean, example = ""): Promise<boolean> {
    const request = ++this.#latest;
    const [bytes] = await Promise.all([reading, isLarge && this.beforeLargeFile(name)]);
    if (request !== this.#latest) return false;
    this.open(bytes, { name }, example);
    return true;
  }

  async openExample(id: string, seed: number): Promise<boolean> {
    this.#latest++;
    this.beforeOpening();
    const { title, file } = unwrap(this.#studio.openExample(id, seed));
    return !file || this.openWhenRead(title, this.#readAsset(file), true, id);
  }

  async show({ link, content, options }: Recipe): Promise<void> {
    const request = ++this.#latest;
    const { keys, example, seed, graph } = await parseLink(link, content !== undefined);
    if (request !== this.#latest) return;
    const input = content ?? graph;
    if (input !== null) this.open(input, content === undefined ? { name: "Link" } : options);
    else if (example !== null && !(await this.openExample(example, seed))) return;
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

  /** The same for a graph of any size. */
  recipe(others: string[] = []): Recipe {
    const named = this.#exampleKeys();
    const link = this.#joined(named, others);
    return named.length > 0
      ? { link }
      : { link, content: unwrap(this.#studio.linkedDocument()), options: { name: this.#studio.status().title } };
  }
}
