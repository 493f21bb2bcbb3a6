import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { delaunay, fromLink, load, overlay, toLink } from "../../dist/dcel.js";
import { dcel, scratchFolder, seeded } from "./support.mjs";

const keyOf = (a, b) => [a, b].sort().join("-");

function shuffled(items, below) {
  const result = [];
  for (const item of items) result.splice(below(result.length + 1), 0, item);
  return result;
}

/** A triangulation that flips have made uneven, or one of nested triangles, less some edges. */
async function randomPlanar(below, count) {
  let edges = [
    [0, 1],
    [1, 2],
    [2, 0],
  ];
  if (below(3) === 0) {
    const faces = [[0, 1, 2]];
    for (let v = 3; v < count; v++) {
      const [a, b, c] = faces.splice(below(faces.length), 1)[0];
      faces.push([a, b, v], [b, c, v], [c, a, v]);
      edges.push([a, v], [b, v], [c, v]);
    }
  } else {
    const g = await delaunay(Array.from({ length: count }, () => [below(1e6), below(1e6)]));
    for (let flips = below(4 * count); flips > 0; flips--) {
      try {
        g.flipEdge(below(2 * g.stats().edges));
      } catch (error) {
        assert.equal(error.code, "refused");
      }
    }
    edges = g.toJSON().edges;
  }
  const share = [100, 100, 80, 50, 30][below(5)];
  return edges.filter((_, i) => i === 0 || below(100) < share);
}

/** With other names, in another order, as a list or as DOT. */
function disguised(edges, below) {
  const names = shuffled([...Array(1 + Math.max(...edges.flat())).keys()], below).map((i) => `n${i}`);
  const pairs = shuffled(edges, below).map((edge) => shuffled(edge, below).map((v) => names[v]));
  const text =
    below(2) === 0
      ? pairs.map((pair) => pair.join("-")).join(", ")
      : `graph { ${pairs.map((pair) => pair.join(" -- ")).join("; ")} }`;
  return { text, keys: new Set(pairs.map((pair) => keyOf(...pair))) };
}

function assertKuratowski(g, keys) {
  const { kind, paths: numbered } = g.witness();
  const paths = numbered.map((path) => path.map((v) => g.name("vertex", v)));
  for (const path of paths) for (let i = 1; i < path.length; i++) assert(keys.has(keyOf(path[i - 1], path[i])));
  const ends = [...new Set(paths.flatMap((path) => [path[0], path.at(-1)]))];
  const all = [...ends, ...paths.flatMap((path) => path.slice(1, -1))];
  assert.equal(new Set(all).size, all.length, "The paths share a vertex.");
  const joined = paths.map((path) => keyOf(path[0], path.at(-1)));
  const far = ends.filter((v) => joined.includes(keyOf(ends[0], v)));
  const wanted =
    kind === "K5"
      ? ends.flatMap((a, i) => ends.slice(0, i).map((b) => keyOf(a, b)))
      : ends.flatMap((a) => (far.includes(a) ? [] : far.map((b) => keyOf(a, b))));
  assert.deepEqual([ends.length, wanted.length], kind === "K5" ? [5, 10] : [6, 9]);
  assert.deepEqual(joined.sort(), wanted.sort());
}

function gapToEdge([x, y], [ax, ay], [bx, by]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay));
}

/** The least distance from a vertex to another's edge, as a share of the drawing's size. */
function clearanceOf({ vertices, edges }) {
  const gaps = edges.flatMap(([a, b]) =>
    vertices.flatMap((p, v) => (v === a || v === b ? [] : [gapToEdge(p, vertices[a], vertices[b])])),
  );
  return gaps.reduce((a, b) => Math.min(a, b), Infinity) / Math.max(...vertices.flat());
}

// SEEDS=3000 makes it a long run.
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 50) }, (_, i) => i + 1);

test("random planar graphs without coordinates come back as drawings that load with strict", async () => {
  for (const seed of seeds) {
    const below = seeded(seed * 7919);
    const count = seed % 50 === 0 ? 100 + below(900) : 3 + below(18);
    const { text, keys } = disguised(await randomPlanar(below, count), below);
    const g = await load(text, { strict: true });
    const { vertices, edges } = g.toJSON();
    assert.deepEqual((await load([vertices, edges], { strict: true })).stats(), g.stats());
    assert.deepEqual(new Set(edges.map((edge) => keyOf(...edge.map((v) => g.name("vertex", v))))), keys);
    assert.deepEqual([g.check(), g.witness(), g.notes], [[], null, []]);
    if (count <= 20) assert(clearanceOf({ vertices, edges }) > 1 / 60, `Seed ${seed} is cramped.`);
  }
});

test("every witness is a subdivision of K5 or K3,3 in the graph", async () => {
  const kinds = new Set();
  for (const seed of seeds) {
    const below = seeded(seed * 104729);
    const count = seed % 4 === 0 ? 100 + below(100) : 5 + below(9);
    const edges = await randomPlanar(below, count);
    // Either too many edges, or a hidden K5 whose edges are paths.
    const pairs = new Map(edges.map((edge) => [keyOf(...edge), edge]));
    while (seed % 3 !== 0 && pairs.size <= 3 * count - 6) {
      const edge = [below(count), below(count)];
      if (edge[0] !== edge[1]) pairs.set(keyOf(...edge), edge);
    }
    for (let a = 0; seed % 3 === 0 && a < 5; a++) {
      for (let b = 0; b < a; b++) for (const end of [a, b]) pairs.set(`${a} ${b} ${end}`, [end, count + 5 * a + b]);
    }
    const { text, keys } = disguised([...pairs.values()], below);
    const g = await load(text);
    assertKuratowski(g, keys);
    assert.deepEqual(g.check(), []);
    kinds.add(g.witness().kind);
  }
  assert.equal(kinds.size, 2);
});

test("K5 and K3,3 are in the gallery, and a link or a saved document keeps a witness", async () => {
  const k5 = await fromLink("example=k5");
  assertKuratowski(k5, new Set("a-b a-c a-d a-e b-c b-d b-e c-d c-e d-e".split(" ")));
  assert.deepEqual((await fromLink(await toLink(k5))).witness(), k5.witness());
  const saved = await load(readFileSync("tests/samples/format-1-witness.dcel.json"));
  assertKuratowski(saved, new Set("a-x a-y a-z b-x b-y b-z c-x c-y c-z".split(" ")));
  assert.deepEqual((await fromLink("example=k33")).witness(), saved.witness());
});

test("the command and overlays take a graph without coordinates too", async () => {
  assert.equal((await overlay("a-b-c-a", "[[[-9,-9]],[]]")).stats().vertices, 4);
  assert.match(dcel(["render", "--to", "svg"], "left-right").stdout, />right</);
  const refused = dcel(["stats", "--strict"], "graph { {a b c} -- {x y z} }");
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /not planar: it has K3,3 between a, b, c and x, y, z/);
});

test("only a graph without coordinates needs planarity.wasm", async () => {
  const folder = scratchFolder();
  for (const file of ["dcel.js", "dcel.wasm", "package.json"]) cpSync(join("dist", file), join(folder, file));
  const alone = await import(join(folder, "dcel.js"));
  assert.equal((await alone.load("0,0,1,1\n1,1,2,0")).stats().edges, 2);
  await assert.rejects(alone.load("a-b"), { code: "network", message: /needs planarity.wasm/ });
});
