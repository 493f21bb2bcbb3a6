import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { DcelError, fromLink } from "../../dist/dcel.js";
import { seeded } from "./support.mjs";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The check digits of docs/document.md, so that a changed link gets past them into the decoder. */
function sealed(body) {
  let hash = 0x811c9dc5;
  for (const character of body) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return body + [3, 2, 1, 0].map((place) => DIGITS[Math.floor((hash >>> 0) / 62 ** place) % 62]).join("");
}

const packedIn = (file) =>
  [...readFileSync(`tests/samples/${file}`, "utf8").matchAll(/g=([\w-]+)/g)].map(([, packed]) => packed);

test("a changed link opens as a sound graph or is refused, and nothing else", async () => {
  const below = seeded(6);
  const changed = (text, alphabet) => {
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = 1 + below(text.length - 1);
      text =
        text.slice(0, at) +
        alphabet[below(alphabet.length)].repeat(below(8) ? 1 : below(30)) +
        text.slice(at + (below(4) ? 1 : below(9)));
    }
    return text;
  };
  const [first] = packedIn("link-1.txt");
  const seconds = packedIn("link-2.txt");
  const typed = "points=0,0;4,0;2,3&edges=0-1,1-2,2-0&rays=2,0,1&lines=0,-1,1,0&seed=3&do=splitEdge:h0/joinFace:h2";
  const makers = [
    () => `g=${sealed(changed(seconds[below(seconds.length)].slice(0, -4), DIGITS))}`,
    () => `g=${sealed(changed(seconds[below(seconds.length)].slice(0, -4), "01z"))}`,
    () => `g=${changed(first, `${DIGITS}-_%`)}`,
    () => changed(typed, "0123456789,;-.e&=%#"),
  ];
  const opened = makers.map(() => 0);
  const end = Date.now() + 1000 * (process.env.FUZZ_SECONDS ?? 0);
  for (let round = 0; round < 2000 || Date.now() < end; round++) {
    const link = makers[round % makers.length]();
    const g = await fromLink(link).catch((error) => assert(error instanceof DcelError, `${link}: ${error.stack}`));
    if (g) assert.deepEqual(g.check(), [], link);
    if (g) opened[round % makers.length]++;
    g?.dispose();
  }
  assert(opened[0] > 0 && opened[3] > 0, `Only ${opened} got through.`);
});
