import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { load, overlay, voronoi } from "../../dist/dcel.js";
import { examplesIn } from "../manual.mjs";
import { crossingSegments, dcel, linesWithin, scratchFolder } from "./support.mjs";

const folder = scratchFolder();
const TABLES = examplesIn("docs/checking.md", "csv")[0];
const FRAME = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))";
const BAR = "POLYGON ((2 0, 7 0, 7 4, 2 4, 2 0))";

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("a grader gets the wrong cells as JSON, and can fix the convention", () => {
  const { status, stdout } = dcel(["check", "--json"], TABLES);
  const { valid, side, mistakes, violations } = JSON.parse(stdout);
  assert.deepEqual([status, valid, side, mistakes[0].code], [1, false, "left", "twin-of-next"]);
  const { record, field, given, expected, row, column } = violations[0];
  assert.deepEqual([violations.length, record, field, given, expected, row, column], [1, "b", "next", "c'", "c", 1, 3]);

  const mirrored = dcel(["convert", "example=k4", "--to", "markdown", "--view", "convention=right,target,ends"]).stdout;
  assert.equal(dcel(["check"], mirrored).status, 0);
  assert.match(dcel(["check", "--side", "left"], mirrored).stdout, /Clockwise and counter-clockwise are swapped/);
  assert.equal(dcel(["check", "--side", "up"], mirrored).status, 2);
});

test("record tables load as the DCEL that they were meant to be", async () => {
  const g = await load(TABLES);
  assert.deepEqual([g.check(), g.area(1), g.name("face", 1), g.name("vertex", 2)], [[], 6, "in", "C"]);
  assert.equal(g.review().tables.halfedges.rows[1][3], "c'");
  g.splitEdge(0);
  assert.equal(g.review(), null);
  await assert.rejects(load(TABLES, { strict: true }), { code: "wrong-cells" });
  await assert.rejects(load(TABLES, { side: "up" }), { code: "invalid" });
});

test("the command takes any format on standard input, and says what it assumed and left out", () => {
  for (const text of [
    "# two\nv 0 0 0\nv 1 0 0\nl 1 2",
    "sep=;\n0;0;1;0",
    "V=[(0,0),(1,0)];E=[(0,1)]",
    "SRID=4326;LINESTRING(0 0,1 0)",
    "#x1,y1,x2,y2\n0,0,1,0",
  ])
    assert.equal(JSON.parse(dcel(["stats", "--json"], text).stdout).edges, 1, text);
  const { stdout, stderr } = dcel(["convert", "--to", "wkt"], "0 0 4 0\n4 0 2 3\n2 3 0 0\n0 0 2 1");
  assert.equal(stdout, "GEOMETRYCOLLECTION (POLYGON ((0 0, 4 0, 2 3, 0 0)), LINESTRING (0 0, 2 1))\n");
  assert.match(stderr, /as x1, y1, x2, y2.*dangling edge/s);
  assert.match(dcel(["stats", folder]).stderr, /is a folder/);
  assert.match(dcel(["render", "example=k4", "--view", "view=solid"]).stderr, /needs a solid/);
});

test("points give their names to the cells of their Voronoi diagram", async () => {
  const towns = "name,x,y\nWest,0,0\n東,4,0\nNorth,2,3";
  const cells = await voronoi(await load(towns));
  assert.equal(cells.name("face", cells.cell(1)), "東");
  assert.equal(JSON.parse(dcel(["stats", "--json", "--voronoi"], towns).stdout).unboundedFaces, 3);
});

test("an overlay knows its sources, also in the frozen sample and from the command", async () => {
  const written = dcel(["convert", "--overlay", fileWith("bar.wkt", BAR)], FRAME).stdout;
  const frozen = readFileSync("tests/samples/format-1-overlay.dcel.json");
  for (const g of [await overlay(await load(FRAME), BAR), await load(written), await load(frozen)]) {
    const areaOf = (operation) => g.region(operation).reduce((sum, f) => sum + g.area(f), 0);
    assert.deepEqual(["union", "intersection", "difference"].map(areaOf), [26, 6, 6]);
    assert.deepEqual(g.sources(g.region("intersection")[0]), [1, 1]);
    assert.equal(JSON.parse(g.write("geojson").text).features.length, g.region("union").length);
    assert.throws(() => g.region("sum"), { code: "invalid" });
  }
  assert.equal((await load(BAR)).sources(1), null);
});

/** The codes with which the inputs are refused when wasm and the heap each have so many MB. A triangle must load after. */
function refusalsWithin(megabytes, ...files) {
  const script = `
    import { readFileSync } from "node:fs";
    import { fromLink, load } from "./dist/dcel.js";
    for (const file of process.argv.slice(1)) {
      const text = readFileSync(file, "utf8");
      console.log(await (text.startsWith("g=") ? fromLink(text) : load(text)).then(() => "accepted", (error) => error.code));
    }
    console.log((await load("POLYGON ((0 0, 4 0, 2 3, 0 0))")).area(1));`;
  return linesWithin(megabytes, script, ...files);
}

test("small input that would explode is refused by its limit within 256 MB", () => {
  const bomb = `g=1${deflateSync(Buffer.alloc(2 ** 29, " "), { level: 6 }).toString("base64url")}`;
  assert(bomb.length < 1e6);
  const files = [
    fileWith("crossing.csv", crossingSegments(20_000)),
    fileWith("link.txt", bomb),
    fileWith("nested.wkt", "GEOMETRYCOLLECTION(".repeat(1e5)),
    fileWith("wide.csv", "1,".repeat(1e6)),
  ];
  assert.deepEqual(refusalsWithin(256, ...files), ["limit", "limit", "limit", "limit", "6"]);
});

test("a lack of memory is a refusal, and the library lives on", () => {
  assert.deepEqual(refusalsWithin(48, fileWith("many.csv", crossingSegments(1500))), ["memory", "6"]);
});

test("a decimal in JSON is read as the nearest double, and one out of range is refused", async () => {
  for (const text of [
    "0.1",
    "-2.5E+3",
    "9007199254740993.0000000000000000001",
    "1.00000000000000011102230246251565",
    "1e-999",
  ]) {
    const g = await load(`{"vertices": [[${text}, 1]], "edges": []}`);
    assert.equal(g.point(0)[0], Number(text));
  }
  await assert.rejects(load('{"vertices": [[1e999, 1]], "edges": []}'), { code: "limit" });
});
