// Runs web/bindings/planarity.cpp.
import { DcelError } from "./error.js";

/** Gives the coordinates, and then each path of a witness. */
export type LayOut = (vertexCount: number, ends: Uint32Array) => Float64Array[];

interface Exports {
  _initialize(): void;
  addEdge(from: number, to: number): void;
  layOut(vertexCount: number): number;
  answerAt(place: number): number;
}

const FILE = "planarity.wasm";

/** What it imports only tells of growing memory, or of a failure that then traps. */
const ignored = new Proxy({}, { get: () => () => 0 });

function layOutWith(module: WebAssembly.Module): LayOut {
  return (vertexCount, ends) => {
    const instance = new WebAssembly.Instance(module, { env: ignored, wasi_snapshot_preview1: ignored });
    const program = instance.exports as unknown as Exports;
    program._initialize();
    for (let i = 0; i < ends.length; i += 2) program.addEdge(ends[i] ?? 0, ends[i + 1] ?? 0);
    const answer = Float64Array.from({ length: program.layOut(vertexCount) }, (_, i) => program.answerAt(i));
    const lists: Float64Array[] = [];
    for (let start = 1; start <= answer.length; start += (answer[start - 1] ?? 0) + 1)
      lists.push(answer.subarray(start, start + (answer[start - 1] ?? 0)));
    return lists;
  };
}

export const needsLayout = (error: unknown): boolean => (error as DcelError).code === "needs-layout";

/** Runs `action`, and if that meets a graph without coordinates, fetches the program for those and runs it again. */
export async function withLayOut<T>(
  read: (name: string) => Promise<BufferSource>,
  action: (layOut?: LayOut) => T,
): Promise<T> {
  try {
    return action();
  } catch (error) {
    if (!needsLayout(error)) throw error;
  }
  const module = await read(FILE)
    .then((bytes) => WebAssembly.compile(bytes))
    .catch(() => {
      throw new DcelError("network", `A graph without coordinates needs ${FILE}, which could not be loaded.`);
    });
  return action(layOutWith(module));
}
