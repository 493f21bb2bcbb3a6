import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/dcel.js";
import { seeded } from "./support.mjs";

test("a decimal is read as the nearest double, in JSON and in a table", async () => {
  const below = seeded(1);
  const digits = (count) => Array.from({ length: count }, () => below(10)).join("");
  // Halfway between two doubles, just beside that, and at the limits of 64 bits.
  const decimals = ["9007199254740993.0", "9007199254740993.001", "9007199254740995.0", "4503599627370496.5"];
  decimals.push("4503599627370497.5", "4503599627370496.501", "999999999999999999.9", "1844674407370955161.6");
  decimals.push("0.0", "1e-7", "-2.5E+20", `0.${"0".repeat(26)}7`, `0.${"0".repeat(27)}7`, `0.${"3".repeat(40)}`);
  while (decimals.length < 20_000) {
    const whole = below(3) ? `${1 + below(9)}${digits(below(19))}` : "0";
    decimals.push(`${below(2) ? "-" : ""}${whole}.${"0".repeat(below(4) ? 0 : below(12))}${digits(below(12))}1`);
  }
  const json = `{"vertices":[${decimals.map((x, y) => `[${x},${y}]`)}],"edges":[]}`;
  const table = `x,y\n${decimals.map((x, y) => `${x},${y}`).join("\n")}`;
  for (const text of [json, table]) {
    const g = await load(text, { strict: true });
    for (const [v, decimal] of decimals.entries()) assert.equal(g.point(v)[0], Number(decimal), decimal);
  }
});

test("what only JavaScript takes for a number is refused", async () => {
  for (const word of ["0x10", "0b1", "1e", "1.2.3", ".", "1e999"])
    await assert.rejects(load(`v 0 0 0\nv 1 ${word} 0\nl 1 2`, { name: "a.obj" }), { message: /line 2/ }, word);
});
