// Runs clang-tidy on each folder of our source that has been compiled since it last passed.
import { execFile, execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// clang-tidy does not go through emcc, so it is told where Emscripten's headers are.
const sysroot = `${execFileSync("em-config", ["CACHE"], { encoding: "utf8" }).trim()}/sysroot`;
const FOR_WASM = ["--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, `-isystem${sysroot}/include/compat`];

// What both builds compile is checked as native code.
const jobs = new Map();
for (const [folder, flags] of [
  ["build/wasm", FOR_WASM],
  ["build/sanitized", []],
]) {
  for (const { file, command } of JSON.parse(readFileSync(`${folder}/compile_commands.json`, "utf8"))) {
    const object = command.match(/ -o (\S+)/)[1];
    if (!object.includes("imgui.dir")) jobs.set(object, { file, folder, flags, object: join(folder, object) });
  }
}

const settings = modified(".clang-tidy");
const due = [...jobs.values()].filter(
  ({ object }) => modified(`${object}.tidy`) <= Math.max(modified(object), settings),
);
console.log(`clang-tidy: ${due.length} of ${jobs.size} units to check`);

async function work() {
  for (let job = due.pop(); job; job = due.pop()) {
    const extra = ["-Wno-error", ...job.flags].map((flag) => `--extra-arg=${flag}`);
    try {
      await promisify(execFile)(
        process.env.CLANG_TIDY ?? "clang-tidy",
        ["--quiet", ...extra, "-p", job.folder, job.file],
        {
          maxBuffer: 2 ** 26,
        },
      );
      writeFileSync(`${job.object}.tidy`, "");
    } catch (error) {
      console.error(error.stdout || error.message);
      process.exitCode = 1;
    }
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
