import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { dcel, scratchFolder } from "./support.mjs";

const BOW_TIE = "[[[0,0],[2,2],[2,0],[0,2]],[[0,1],[1,2],[2,3],[3,0]]]";

test("every command has help", () => {
  const overview = dcel(["--help"]).stdout;
  for (const name of ["serve", "site", "stats", "check", "convert", "render", "link"]) {
    assert.match(overview, new RegExp(`^  ${name} `, "m"));
    assert.match(dcel([name, "--help"]).stdout, new RegExp(`^Usage: dcel ${name} .*--json`, "s"));
  }
});

test("exit codes tell success, bad input and bad usage apart, also in JSON", () => {
  const outcome = (args, input) => {
    const { status, stdout } = dcel([...args, "--json"], input);
    return [status, JSON.parse(stdout)];
  };
  assert.deepEqual(outcome(["stats"], BOW_TIE), [
    0,
    { vertices: 5, edges: 6, faces: 3, unboundedFaces: 1, components: 1 },
  ]);
  assert.deepEqual(outcome(["check", "example=k4"]), [0, { valid: true, violations: [] }]);
  const [status, { violations }] = outcome(["check", "-"], BOW_TIE);
  assert.deepEqual([status, violations[0].rule], [1, "crossing"]);
  for (const [args, input, ...expected] of [
    [["stats"], "[[[0,0]", 1, "syntax"],
    [["stats", "--strict"], BOW_TIE, 1, "not-plane"],
    [["stats", "missing.json"], "", 1, "ENOENT"],
    [["render", "example=k4&select=h99"], "", 1, "unknown-id"],
    [["stats", "--port", "1"], "", 2, "usage"],
    [["render", "--size", "big"], BOW_TIE, 2, "usage"],
    [["convert", "--to", "docx"], BOW_TIE, 2, "usage"],
    [["constructor"], "", 2, "usage"],
  ]) {
    const [code, { error }] = outcome(args, input);
    assert.deepEqual([code, error.code], expected, args.join(" "));
  }
});

test("render follows the view, and a refusal leaves the output file alone", () => {
  const file = join(scratchFolder(), "k4.png");
  const cornerWith = (view) => {
    assert.equal(dcel(["render", "example=k4", "--view", view, "-o", file]).status, 0);
    return PNG.sync.read(readFileSync(file)).data.toString("hex", 0, 3);
  };
  assert.deepEqual([cornerWith(""), cornerWith("theme=dark")], ["ffffff", "15181d"]);
  const before = readFileSync(file);
  assert.equal(dcel(["render", "-o", file], "[").status, 1);
  assert.deepEqual(readFileSync(file), before);
  assert.match(dcel(["render", "example=k4", "--view", "select=h2"]).stdout, />twin h3</);
});

test("the tarball installs outside the checkout, and serves the site and nothing else", async () => {
  const cwd = scratchFolder();
  const npm = (args, options) => execFileSync("npm", args, { encoding: "utf8", stdio: "pipe", ...options });
  npm(["pack", "--ignore-scripts", "--pack-destination", cwd]);
  writeFileSync(join(cwd, "package.json"), "{}");
  const { version } = JSON.parse(readFileSync("package.json"));
  npm(["install", "--omit=optional", "--no-audit", `./dcel-explorer-${version}.tgz`], { cwd });
  assert(!existsSync(join(cwd, "node_modules/dcel-explorer/core")));
  const code = `import { load } from "dcel-explorer"; console.log((await load(${BOW_TIE})).stats().faces)`;
  assert.equal(execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd, encoding: "utf8" }), "3\n");

  const server = spawn(join(cwd, "node_modules/.bin/dcel"), ["serve", "--port", "0", "--json"], { cwd });
  try {
    const { url } = JSON.parse(await once(server.stdout, "data"));
    for (const name of ["index.html", "explorer.js", "explorer.wasm", "embed.js", "maps/us-states.json"]) {
      assert.deepEqual(Buffer.from(await (await fetch(url + name)).arrayBuffer()), readFileSync(`dist/${name}`));
    }
    // fetch would tidy these paths away.
    for (const path of ["/../README.md", "/%2e%2e/README.md", "/..%2fbin/dcel.js", "/maps/../../README.md", "/%"]) {
      const [response] = await once(get({ host: "127.0.0.1", port: new URL(url).port, path }), "response");
      assert.equal(response.resume().statusCode, 404, path);
    }
  } finally {
    server.kill();
  }
});
