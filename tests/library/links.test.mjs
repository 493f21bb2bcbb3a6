import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { delaunay, fromLink, load, polyhedron, toLink, voronoi } from "../../dist/dcel.js";
import { dcel, seeded } from "./support.mjs";

const sample = (name) => readFileSync(`tests/samples/${name}`, "utf8");
const SAMPLES = ["", "-edited", "-solid", "-unbounded", "-voronoi"].map((kind) => `format-1${kind}.dcel.json`);

/** As a student draws it: edge by edge between points of the grid, and erasing now and then. */
async function drawnOnGrid(seed, edges) {
  const below = seeded(seed);
  const g = await load([[], []]);
  const attempt = (edit) => {
    try {
      edit();
    } catch (error) {
      assert.equal(error.code, "refused");
    }
  };
  while (g.stats().vertices < 50) attempt(() => g.addIsolatedVertex([(below(41) - 20) / 10, (below(31) - 15) / 10]));
  while (g.stats().edges < edges) {
    attempt(() => g.connect(below(50), below(50)));
    if (g.stats().edges > 0 && below(100) === 0) g.joinFace(g.halfedges()[below(2 * g.stats().edges)]);
  }
  return g;
}

test("links are short", async () => {
  assert((await toLink(await fromLink("example=k4"))).length < 60);
  for (let seed = 1; seed <= 10; seed++) {
    const g = await drawnOnGrid(seed, 100);
    const link = await toLink(g);
    assert(link.length < 600, `seed ${seed}: ${link.length} characters`);
    assert.deepEqual((await fromLink(link)).toJSON(), g.toJSON());
  }
});

test("a link brings back ids, names and exact coordinates", async () => {
  const below = seeded(5);
  const awkward = [0, 0.1, 1 / 3, -1e30, 1e-30, 2 ** 48, 1 - 2 ** 48, 2 ** 53 - 1, 123456.789012, 0.1 + 0.2, 7];
  const graphs = [polyhedron("dodecahedron"), ...SAMPLES.map((name) => load(sample(name)))];
  for (let round = 0; round < 200; round++) {
    const number = () => (below(3) ? below(2000) / 10 ** (round % 14) : awkward[below(awkward.length)]);
    const vertices = Array.from({ length: below(12) }, (_, i) => [i * 1e-3, number()]);
    graphs.push(load({ vertices, edges: [], exact: true }));
    const sites = Array.from({ length: 1 + below(20) }, () => [below(50) / 7, below(50)]);
    graphs.push(round % 2 ? voronoi(sites) : delaunay(sites));
  }
  for (const g of await Promise.all(graphs)) {
    const link = await toLink(g);
    assert.match(link, /^g=[0-9A-Za-z]+$/);
    assert.deepEqual((await fromLink(link)).toJSON(), g.toJSON());
  }
});

test("links survive Markdown, chat and mail", async () => {
  const typed = "points=0,0;4,0;2,3.5&edges=0-1,1-2,2-0";
  const g = await fromLink(typed);
  for (const fragment of [typed, `${await toLink(g)}&select=h2`]) {
    const address = `https://example.org/a%20b/#${fragment}`;
    for (const mangled of [
      `${address}.`,
      `(${address}).`,
      `<${address}>`,
      `${address}]`,
      `**${address}**,`,
      address.replaceAll("&", "&amp;"),
      address.replace(/[-&.]/g, "\\$&"),
      address.replace(/.{20}/g, "$&\r\n"),
      `#${encodeURIComponent(fragment)}`,
      `#${encodeURIComponent(encodeURIComponent(fragment))}%29`,
    ]) {
      assert.deepEqual((await fromLink(mangled)).toJSON(), g.toJSON(), mangled);
    }
  }
});

test("a link that is cut off anywhere says so, or has lost only its view", async () => {
  const written = (link) => dcel(["link", link]).stdout.trim();
  for (const link of [
    sample("link-1.txt").trim(),
    written(await toLink(await load(sample("format-1-edited.dcel.json")))),
    written("example=random&seed=123&select=h12"),
    written("example=voronoi-large"),
    written("example=k4&do=splitEdge:h0/splitEdge:h10&step=2"),
  ]) {
    const whole = JSON.stringify(await fromLink(link));
    for (let length = 2; length < link.length; length++) {
      const outcome = await fromLink(link.slice(0, length)).catch((error) => error);
      if (outcome instanceof Error) assert.match(outcome.message, /cut off/, link.slice(0, length));
      else assert(JSON.stringify(outcome) === whole, link.slice(0, length));
    }
  }
});

test("a changed character is noticed, and a later version is named", async () => {
  const link = await toLink(await load(sample("format-1.dcel.json")));
  for (let i = 3; i < link.length; i++) {
    const damaged = link.slice(0, i) + (link[i] === "a" ? "b" : "a") + link.slice(i + 1);
    await assert.rejects(fromLink(damaged), { code: "link" });
  }
  await assert.rejects(fromLink("g=9abc"), { code: "version" });
});

test("a graph too large for a link is refused with the advice to use a file", async () => {
  const below = seeded(1);
  const vertices = Array.from({ length: 50_000 }, () => [Math.sqrt(below(2 ** 31)), Math.sqrt(below(2 ** 31))]);
  await assert.rejects(toLink(await load([vertices, []])), { code: "limit", message: /Use a file/ });
});

test("the frozen links and the frozen SVG open as the frozen documents", async () => {
  const expected = await Promise.all(SAMPLES.map(async (name) => (await load(sample(name))).toJSON()));
  assert.deepEqual((await fromLink(sample("link-1.txt"))).toJSON(), expected[0]);
  assert.deepEqual((await load(sample("format-1.svg"))).toJSON(), expected[0]);
  const links = sample("link-2.txt").trim().split("\n");
  const opened = await Promise.all(links.map(async (link) => (await fromLink(link)).toJSON()));
  assert.deepEqual(opened, [...expected, JSON.parse(sample("format-1-coloured.dcel.json"))]);
});
