import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { load } from "../../dist/dcel.js";
import { launch } from "./support.mjs";

const site = await launch();
after(() => site.close());

const savedBy = (user) => user.page.evaluate(() => explorer.subdivision.toJSON());

test("a student drops the counties map, sees its faces, and watches next go round a county", async () => {
  const user = await site.open();
  await user.drop(resolve("node_modules/us-atlas/counties-albers-10m.json"));
  await user.notice(/3,306 bounded faces\. Loading .*split 1 crossing/);
  await user.settle();
  assert((await user.screen(100, 50))[1] < (await user.screen(780, 560))[1], "Washington is above Florida");

  // The middle of each county's largest triangle, where that is well clear of the edges.
  const samples = await user.page.evaluate(() => {
    const g = explorer.subdivision;
    return g.faces().flatMap((f) => {
      const p = [...g.triangles(f)].map((v) => explorer.toScreen(...g.point(v)));
      for (let i = 0; i < p.length; i += 3) {
        const [a, b, c] = p.slice(i, i + 3);
        const twice = Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
        const longest = Math.max(
          ...[
            [a, b],
            [b, c],
            [c, a],
          ].map(([u, v]) => Math.hypot(u.x - v.x, u.y - v.y)),
        );
        if (!(twice / longest > 6)) continue;
        const neighbours = g.boundary(f).map((h) => g.face(g.twin(h)));
        return [{ f, neighbours, at: [(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3] }];
      }
      return [];
    });
  });
  const colourAt = await user.look();
  const colours = new Map(samples.map(({ f, at }) => [f, colourAt(at)]));
  assert(colours.size > 200, `${colours.size} samples`);
  assert.equal(new Set(colours.values()).size, 12);
  for (const { f, neighbours } of samples) {
    for (const other of neighbours) assert.notEqual(colours.get(other), colours.get(f), `f${f} and f${other}`);
  }

  // The colours have been seen, and the software GPU is slow to draw this map.
  await user.page.evaluate(() => {
    WebGL2RenderingContext.prototype.drawArrays = () => {};
  });
  const boundary = await user.page.evaluate(() => {
    const g = explorer.subdivision;
    const length = (h) => Math.hypot(...[0, 1].map((i) => g.point(g.origin(h))[i] - g.point(g.target(h))[i]));
    const county = g.faces().find((f) => g.name("face", f) === "Sweetwater");
    return g.cycle(g.boundary(county).sort((a, b) => length(b) - length(a))[0]);
  });
  await user.click(await user.beside(boundary[0], -1.8));
  assert.equal(await user.selected(), `h${boundary[0]}`);
  const seen = await user.watchWalk(() => user.press(" "));
  assert.deepEqual(
    seen,
    [...boundary, boundary[0]].map((h) => `h${h}`),
  );
  await user.close();
});

test("every example opens, the maps on demand, and nothing comes from another origin", async () => {
  const requests = [];
  const user = await site.openUnseen({
    before: (page) => page.on("request", (request) => requests.push(request.url())),
  });
  assert(!requests.some((url) => url.includes("maps/")));
  const faces = { k4: 4, tree: 1, nested: 5, isthmus: 3, wheel: 9, states: 198, random: 16 };
  for (const [id, count] of Object.entries(faces)) {
    await user.click("examples");
    await user.click(`example.${id}`);
    await user.page.waitForFunction((count) => explorer.subdivision.stats().faces === count, count);
  }
  const first = await savedBy(user);
  await user.click("examples");
  await user.click("seed.higher");
  assert.notDeepEqual(await savedBy(user), first);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(site.address)),
    [],
  );
  await user.close();
});

test("a file opens through the dialog, and Save writes it back", async () => {
  const user = await site.openUnseen();
  const path = "tests/samples/format-1.dcel.json";
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.click("open")]);
  await chooser.setFiles(path);
  await user.notice(/2 bounded faces/);
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.click("save")]);
  assert.equal(download.suggestedFilename(), "format-1.dcel.json");
  assert.deepEqual(
    (await load(readFileSync(await download.path()))).toJSON(),
    (await load(readFileSync(path))).toJSON(),
  );
  await user.close();
});

test("pasted text opens; bad text is explained and changes nothing", async () => {
  const user = await site.openUnseen({ permissions: ["clipboard-read", "clipboard-write"] });
  await user.paste("[[[0,0],[2,2],[2,0],[0,2]],[[0,1],[1,2],[2,3],[3,0]]]");
  await user.notice(/2 bounded faces\. Loading split 1 crossing\./);
  await user.press("n");
  const before = await savedBy(user);

  await user.paste('{"vertices": [[0,0],\n["<b>%s%n",1]], "edges": []}');
  assert.match(await user.notice(/line 2, column 2/), /Expected a number, but found "<b>%s%n"/);
  assert.deepEqual(await savedBy(user), before);
  assert.equal(await user.selected(), "h0");
  await user.close();
});

test("names are drawn as they are, in any script", async () => {
  const user = await site.open();
  const pictureWith = async (name) => {
    const graph = {
      vertices: [
        [0, 0],
        [4, 0],
        [2, 3],
      ],
      edges: [
        [0, 1],
        [1, 2],
        [2, 0],
      ],
      labels: [{ name, faces: [1] }],
    };
    await user.page.evaluate(
      (graph) => explorer.load(graph).then(() => explorer.select({ kind: "face", id: 1 })),
      graph,
    );
    await user.settle();
    return (await user.page.screenshot()).toString("base64");
  };
  const pictures = new Set();
  for (const name of ["%s%n##a", "%s%n##b", "é", "è", "Ж", "Ω", "?"]) pictures.add(await pictureWith(name));
  assert.equal(pictures.size, 7);
  await user.close();
});

test("the library runs in a worker", async () => {
  const user = await site.openUnseen();
  const area = await user.page.evaluate((library) => {
    const code = `import { load } from "${library}"; postMessage((await load("POLYGON ((0 0, 4 0, 2 3, 0 0))")).area(1));`;
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })), { type: "module" });
    return new Promise((resolve) => worker.addEventListener("message", (event) => resolve(event.data)));
  }, `${site.address}dcel.js`);
  assert.equal(area, 6);
  await user.close();
});

for (const [cause, before, words] of [
  ["WebGL2", (page) => page.addInitScript("HTMLCanvasElement.prototype.getContext = () => null"), /needs WebGL2/],
  ["the wasm", (page) => page.route("**/*.wasm", (route) => route.fulfill({ status: 404 })), /did not load.*404/],
  ["a sound wasm", (page) => page.route("**/*.wasm", (route) => route.fulfill({ body: "<html>" })), /did not load/],
]) {
  test(`without ${cause} the page says so`, async () => {
    const { page } = await site.openUnseen({ before, wait: false });
    await page.getByText(words).waitFor();
    await assert.rejects(
      page.evaluate(() => explorer.ready),
      words,
    );
    await page.close();
  });
}

test("an edit by a script shows on the page, and the other faces keep their colours", async () => {
  const user = await site.open({ fragment: "#example=k4&select=h6" });
  const [left, below, right] = await Promise.all([user.screen(2.9, 2.9), user.screen(3.2, 1), user.screen(5.1, 2.9)]);
  await user.press("Escape");
  const before = await user.look();
  await user.page.evaluate(() => {
    explorer.select({ kind: "halfedge", id: 6 });
    explorer.subdivision.joinFace(6);
  });
  await user.settle();
  const after = await user.look();
  assert.equal(await user.selected(), null);
  assert.notEqual(before(left), before(below));
  assert.deepEqual([after(left), after(right)], [after(below), before(right)]);
  assert.match(await user.page.evaluate(() => explorer.link()), /#g=/);
  await user.close();
});
