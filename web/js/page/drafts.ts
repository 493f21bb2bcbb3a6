// Edited graphs in the browser's storage. Where there is none, reading finds nothing and writing rejects.
import { forgetNote, noteUnwritten, type Save, unwritten } from "./unwritten.js";

export interface Draft {
  /** New for each save, so that two tabs with one draft cannot overwrite each other. */
  key: string;
  /** The same for all saves of one piece of work. */
  line: string;
  title: string;
  vertices: number;
  edges: number;
  savedAt: number;
}

/** The two have the same keys. A document is text, as Save writes it. */
const STORES = ["drafts", "documents"];

const outcomeOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open("dcel-explorer", 1);
  request.onupgradeneeded = () => {
    for (const name of STORES) request.result.createObjectStore(name);
  };
  // The page does not wait long for storage that never answers.
  const silence = new Promise<never>((_, reject) => setTimeout(() => reject(new Error("No answer.")), 3000));
  return Promise.race([outcomeOf(request), silence]);
}

type Change = (drafts: IDBObjectStore, documents: IDBObjectStore) => void;

async function write(database: IDBDatabase | null, change: Change): Promise<void> {
  if (database === null) throw new Error("There is no storage.");
  const transaction = database.transaction(STORES, "readwrite");
  change(transaction.objectStore("drafts"), transaction.objectStore("documents"));
  // At once, in case the page is about to go.
  transaction.commit();
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

async function keep(database: IDBDatabase | null, save: Save): Promise<void> {
  // No later page would do better.
  if (database === null) forgetNote(save);
  await write(database, (drafts, documents) => {
    drafts.put(save.draft, save.draft.key);
    documents.put(save.document, save.draft.key);
    for (const key of save.replaces) {
      drafts.delete(key);
      documents.delete(key);
    }
  });
  forgetNote(save);
}

async function connectAndCatchUp(): Promise<IDBDatabase> {
  const owed = unwritten();
  const database = await connect();
  await Promise.allSettled(owed.map((save) => keep(database, save)));
  return database;
}

export class Drafts {
  #connecting: Promise<IDBDatabase | null> | undefined;

  get #database(): Promise<IDBDatabase | null> {
    this.#connecting ??= connectAndCatchUp().catch(() => null);
    return this.#connecting;
  }

  async #read<T>(store: string, ask: (store: IDBObjectStore) => IDBRequest<T>): Promise<T | undefined> {
    try {
      const database = await this.#database;
      return database ? await outcomeOf(ask(database.transaction(store).objectStore(store))) : undefined;
    } catch {
      return undefined;
    }
  }

  /** The latest first. */
  async list(): Promise<Draft[]> {
    const drafts = await this.#read<Draft[]>("drafts", (store) => store.getAll());
    return (drafts ?? []).sort((a, b) => b.savedAt - a.savedAt);
  }

  document(key: string): Promise<string | undefined> {
    return this.#read("documents", (store) => store.get(key));
  }

  /** `earlier` goes only if this succeeds. */
  async save(draft: Draft, document: string, earlier: string | null): Promise<void> {
    const save = { draft, document, replaces: earlier === null ? [] : [earlier] };
    const database = this.#database;
    noteUnwritten(save);
    await keep(await database, save);
  }

  async delete(key: string): Promise<void> {
    await write(await this.#database, (...stores) => {
      for (const store of stores) store.delete(key);
    });
  }
}
