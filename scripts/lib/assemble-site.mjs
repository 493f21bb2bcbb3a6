// Fills dist/ and bin/ from the wasm build, the TypeScript sources and the npm packages.
import { execFileSync } from "node:child_process";
import { chmod, copyFile, cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";
import { bundle } from "./bundle.mjs";
import { notices } from "./notices.mjs";
import { packLibrary } from "./pack-library.mjs";
import { splitProgram } from "./split-program.mjs";
import { standalone } from "./standalone.mjs";

// Printable Latin-1 and the symbols of the panels. The browser draws any other character.
const CHARACTERS = `${String.fromCodePoint(...Array.from({ length: 224 }, (_, i) => i + 32))}–—‘’“”…←↑→↓−∞≠≤≥₀₁₂₃₄₅₆₇₈₉`;

async function writeFont(weight, file) {
  const whole = await readFile(`node_modules/inter-ui/web/Inter-${weight}.woff2`);
  await writeFile(
    file,
    await subsetFont(whole, CHARACTERS, { targetFormat: "sfnt", keepFeatures: [], preserveNameIds: [16, 17] }),
  );
}

/** One file: the public types, the error and the entry point's functions. */
async function writeDeclarations() {
  const options = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "web/js"];
  execFileSync("node_modules/.bin/tsc", [...options, "--outDir", "build/types"], { stdio: "inherit" });
  const parts = ["types", "error", "dcel"].map((name) => readFile(`build/types/library/${name}.d.ts`, "utf8"));
  const joined = (await Promise.all(parts)).join("");
  await writeFile("dist/dcel.d.ts", joined.replace(/^(import |export type \*|export \{).*\n/gm, ""));
}

await rm("dist", { recursive: true, force: true });
await mkdir("dist/maps", { recursive: true });
await Promise.all([
  bundle("web/js/library/dcel.ts", "dist/dcel.js", "esm"),
  bundle("web/js/page/main.ts", "dist/explorer.js", "iife"),
  bundle("web/js/embed/figure.ts", "dist/embed.js", "iife"),
  bundle("web/js/worker/main.ts", "dist/loader.js", "iife"),
  bundle("web/styles/explorer.css", "dist/explorer.css", "esm"),
  bundle("web/js/cli/main.ts", "bin/dcel.js", "esm", {
    platform: "node",
    external: ["@resvg/resvg-wasm"],
    banner: { js: "#!/usr/bin/env node" },
  }),
  copyFile("build/wasm/web/planarity_module.wasm", "dist/planarity.wasm"),
  copyFile("index.html", "dist/index.html"),
  cp("web/notes", "dist/notes", { recursive: true }),
  cp("web/assets", "dist", { recursive: true }),
  copyFile("node_modules/us-atlas/states-albers-10m.json", "dist/maps/us-states.json"),
  copyFile("node_modules/us-atlas/counties-albers-10m.json", "dist/maps/us-counties.json"),
  writeFont("Regular", "dist/regular.ttf"),
  writeFont("SemiBold", "dist/bold.ttf"),
  writeFile("dist/NOTICES.txt", notices()),
  // Node takes dcel.js for a module wherever the folder is copied.
  writeFile("dist/package.json", '{ "type": "module" }\n'),
  writeDeclarations(),
]);
await writeFile("dist/dcel.wasm", await packLibrary(await readFile("build/wasm/web/dcel_module.wasm")));
await splitProgram();
await chmod("bin/dcel.js", 0o755);
await writeFile("dist/standalone.html", await standalone());
