import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { load } from "../../dist/dcel.js";
import { examplesIn, promisedBy } from "../manual.mjs";
import { dcel, scratchFolder } from "./support.mjs";

for (const page of [
  "README.md",
  "docs/library.md",
  "docs/links.md",
  "docs/overlay.md",
  "docs/locating.md",
  "docs/planarity.md",
]) {
  test(`the JavaScript in ${page} prints what it says`, () => {
    for (const code of examplesIn(page, "js")) {
      const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8" });
      assert.deepEqual(printed.trim().split("\n"), promisedBy(code));
    }
  });
}

test("each example of a format opens, as the one triangle unless it is of sites or a solid", async () => {
  for (const language of ["json", "python", "csv", "wkt", "obj", "off", "poly"]) {
    for (const text of examplesIn("docs/formats.md", language)) {
      const g = await load(text);
      assert.deepEqual(g.check(), []);
      if (!/"sites"|"faces"/.test(text))
        assert.deepEqual(
          g.faces().map((f) => g.area(f)),
          [Infinity, 6],
          text,
        );
    }
  }
});

test("the examples without coordinates are a triangle too", async () => {
  for (const language of ["edges", "dot"]) {
    const { vertices, edges, faces } = (await load(examplesIn("docs/formats.md", language)[0])).stats();
    assert.deepEqual([vertices, edges, faces], [3, 3, 2]);
  }
});

test("the tables in the manual are marked as it says", () => {
  const { status, stdout } = dcel(["check"], examplesIn("docs/checking.md", "csv")[0]);
  assert.deepEqual([status, stdout], [1, examplesIn("docs/checking.md", "text")[0]]);
});

test("the links in the manual open", () => {
  for (const link of ["links", "practice"]
    .flatMap((page) => examplesIn(`docs/${page}.md`, "text"))
    .join("")
    .trim()
    .split("\n")) {
    const { status, stderr } = dcel(["link", link]);
    assert.equal(status, 0, `${link}: ${stderr}`);
  }
});

test("the commands in the manual run", () => {
  const cwd = scratchFolder();
  symlinkSync(resolve("bin/dcel.js"), join(cwd, "dcel"));
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  const script = [...examplesIn("docs/command.md", "sh"), ...examplesIn("docs/hosting.md", "sh")].join("");
  const printed = execFileSync("bash", ["-eo", "pipefail", "-c", script], { cwd, env, encoding: "utf8" });
  assert.match(printed, /"faces":2.*valid plane graph.*\| h0 \| v0 \|.*faces: 2/s);
  assert(existsSync(join(cwd, "docs/dcel/index.html")));
});

test("the manual's references lead somewhere", () => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
  for (const page of ["README.md", ...pages.map((name) => `docs/${name}`)]) {
    for (const [, file, anchor] of readFileSync(page, "utf8").matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = readFileSync(file ? join(dirname(page), file) : page, "utf8");
      assert(!anchor || anchorsOf(target).includes(anchor), `${page}: ${file}#${anchor}`);
    }
  }
});

test("an outside C++ project builds by FetchContent, and by find_package once that copy is installed", () => {
  const folder = scratchFolder();
  const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const [source] = examplesIn("docs/library.md", "cpp");
  writeFileSync(join(folder, "main.cpp"), source);
  writeFileSync(join(folder, "CMakeLists.txt"), examplesIn("docs/library.md", "cmake")[0]);
  const printedWith = (name, ...options) => {
    mkdirSync(join(folder, name));
    run("cmake", "-S", ".", "-B", name, "-G", "Ninja", ...options);
    run("cmake", "--build", name);
    return [run(`${name}/outline`).trim()];
  };
  // The working tree stands in for the clone.
  const fetching = ["-DDCEL_REPOSITORY=unused", `-DFETCHCONTENT_SOURCE_DIR_DCEL=${resolve(".")}`];
  assert.deepEqual(
    printedWith("fetched", ...fetching, "-DCMAKE_DISABLE_FIND_PACKAGE_dcel=ON", "-DDCEL_INSTALL=ON"),
    promisedBy(source),
  );
  run("cmake", "--install", "fetched", "--prefix", "prefix");
  assert.deepEqual(printedWith("found", `-DCMAKE_PREFIX_PATH=${folder}/prefix`), promisedBy(source));
});
