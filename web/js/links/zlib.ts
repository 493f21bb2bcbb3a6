import { DcelError } from "../library/error.js";
import { cutOff, LARGEST_UNPACKED, tooLarge } from "./limits.js";

async function through(bytes: Uint8Array, filter: GenericTransformStream): Promise<Uint8Array> {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(filter).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > LARGEST_UNPACKED) throw tooLarge();
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export const deflate = (bytes: Uint8Array): Promise<Uint8Array> => through(bytes, new CompressionStream("deflate"));

export const inflate = (bytes: Uint8Array): Promise<Uint8Array> =>
  through(bytes, new DecompressionStream("deflate")).catch((error: unknown) => {
    throw error instanceof DcelError ? error : cutOff();
  });
