import { cp, mkdir, readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

/** The command is built as bin/dcel.js, beside dist/. */
export const SITE = new URL("../dist/", import.meta.url);

export async function readAsset(name: string): Promise<ArrayBuffer> {
  return new Uint8Array(await readFile(new URL(name, SITE))).buffer;
}

export async function copySite(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  // That file only tells Node that dcel.js is a module, and must not replace one of the user's.
  await cp(SITE, folder, {
    recursive: true,
    filter: (source) => source !== fileURLToPath(new URL("package.json", SITE)),
  });
}

/** On the loopback address. The files are listed once, and a request can only name one of those. */
export function serveSite(port: number): Promise<Server> {
  const server = createServer(sirv(fileURLToPath(SITE), { etag: true }));
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () => resolve(server));
  });
}
