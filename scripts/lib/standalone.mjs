import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";

const ASSETS = [
  "explorer.wasm",
  "explorer.rest.wasm",
  "planarity.wasm",
  "loader.js",
  "regular.ttf",
  "bold.ttf",
  "maps/us-states.json",
  "maps/us-counties.json",
];

function replaced(text, part, replacement) {
  if (!text.includes(part)) throw new Error(`index.html lacks ${part}`);
  return text.replace(part, () => replacement);
}

/** The page in dist/ as one file, with a classic script: a sandboxed frame can fetch nothing and import no module. */
export async function standalone() {
  const text = (name) => readFile(`dist/${name}`, "utf8");
  const blocks = [];
  for (const name of ASSETS) {
    const packed = gzipSync(await readFile(`dist/${name}`), { level: 9 }).toString("base64");
    blocks.push(`<script type="application/octet-stream" id="asset:${name}">${packed}</script>`);
  }
  blocks.push(
    `<script type="text/plain" id="notices">${await text("NOTICES.txt")}</script>`,
    `<script>${await text("explorer.js")}</script>`,
  );
  let page = await text("index.html");
  page = replaced(page, 'href="icon.svg"', `href="data:image/svg+xml,${encodeURIComponent(await text("icon.svg"))}"`);
  page = replaced(page, '<link rel="stylesheet" href="explorer.css">', `<style>${await text("explorer.css")}</style>`);
  page = replaced(page, '<script src="explorer.js" defer></script>', "");
  return replaced(page, "</body>", `${blocks.join("\n")}\n</body>`);
}
