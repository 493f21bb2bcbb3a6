import { createServer } from "node:http";
import sirv from "sirv";

/** Serves a folder on the loopback address. Port 0 takes any free one. */
export function serve(folder, port) {
  const server = createServer(sirv(folder, { dev: true }));
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () => resolve({ server, address: `http://localhost:${server.address().port}/` }));
  });
}
