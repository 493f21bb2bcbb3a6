import type { Report, Request } from "../embed/messages.js";
import { DcelError } from "../library/error.js";

export type Commands = Record<string, (...args: never[]) => unknown>;

export function tell(report: Report): void {
  if (parent !== window) parent.postMessage(report, "*");
}

export function describe(error: unknown): { code: string; message: string } {
  return { code: error instanceof DcelError ? error.code : "invalid", message: (error as Error).message };
}

/** Answers the parent frame, and no one else. Requests are carried out in order, once `ready` has the commands. */
export function obeyParent(ready: Promise<Commands>): void {
  let queue: Promise<unknown> = ready.catch(() => {});
  addEventListener("message", ({ source, data }: MessageEvent<Request | null>) => {
    if (source !== parent || parent === window || typeof data?.dcel !== "string") return;
    const { dcel: name, args, id } = data;
    queue = queue.then(async () => {
      try {
        const commands = await ready;
        if (!Object.hasOwn(commands, name)) throw new DcelError("invalid", `There is no command "${name}".`);
        tell({ dcel: "reply", id, result: await commands[name]?.(...((Array.isArray(args) ? args : []) as never[])) });
      } catch (error) {
        tell({ dcel: "reply", id, error: describe(error) });
      }
    });
  });
}
