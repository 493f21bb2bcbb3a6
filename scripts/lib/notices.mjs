import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

function firstOf(...paths) {
  const path = paths.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`No licence text at ${paths.join(" or ")}`);
  return readFileSync(path, "utf8");
}

/** An emsdk has a licence file for each part; Debian collects them in one. */
function emscriptenLicences() {
  const root = execFileSync("em-config", ["EMSCRIPTEN_ROOT"], { encoding: "utf8" }).trim();
  if (!existsSync(`${root}/LICENSE`)) return firstOf("/usr/share/doc/emscripten/copyright");
  const files = ["LICENSE", "system/lib/libc/musl/COPYRIGHT", "system/lib/libcxx/LICENSE.TXT"];
  return files.map((file) => firstOf(`${root}/${file}`)).join("\n");
}

/** An installed copy has only its headers, which name the holder and the licence. */
function jsonLicence() {
  const holder = firstOf("build/wasm/include/nlohmann/json.hpp").match(/SPDX-FileCopyrightText: (.*)/)?.[1];
  return firstOf("LICENSE").replace(/^Copyright .*/m, `Copyright (c) ${holder ?? "Niels Lohmann"}`);
}

/** The licences of all that dist/ holds. */
export function notices() {
  const parts = {
    "DCEL Explorer": firstOf("LICENSE"),
    "Dear ImGui": firstOf("build/wasm/imgui-license.txt"),
    "JSON for Modern C++": jsonLicence(),
    fast_float: firstOf("LICENSE").replace(/^Copyright .*/m, "Copyright (c) 2021 The fast_float authors"),
    "Boost.Graph (planarity.wasm)":
      "Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt",
    "Inter (regular.ttf and bold.ttf are subsets)": firstOf("node_modules/inter-ui/LICENSE.txt"),
    "us-atlas (maps/, from the U.S. Census Bureau's boundary files)": firstOf("node_modules/us-atlas/LICENSE"),
    "sirv, @polka/url, mrmime and totalist (in the command only; all under this licence)": firstOf(
      "node_modules/totalist/license",
    ),
    "Emscripten, with its GLFW, musl and libc++": emscriptenLicences(),
  };
  return Object.entries(parts)
    .map(([title, text]) => `${title}\n${"=".repeat(title.length)}\n\n${text.trim()}\n`)
    .join("\n\n");
}
