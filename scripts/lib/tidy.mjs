// Runs clang-tidy on each of our source files that has been compiled since it last passed.
//
// Nearly all of its time goes into the standard headers, so the files of one folder are first tried as one text. If that
// fails, which two private names that clash will also cause, its halves are tried, down to single files.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// clang-tidy does not go through emcc, so it is told where Emscripten's headers are.
const sysroot = `${execFileSync("em-config", ["CACHE"], { encoding: "utf8" }).trim()}/sysroot`;
const FOR_WASM = ["--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, `-isystem${sysroot}/include/compat`];

// A file that both builds compile is checked as a native one.
const jobs = new Map();
for (const [folder, flags] of [
  ["build/wasm", FOR_WASM],
  ["build/sanitized", []],
]) {
  for (const entry of JSON.parse(readFileSync(`${folder}/compile_commands.json`, "utf8"))) {
    const object = join(folder, entry.command.match(/ -o (\S+)/)[1]);
    if (/^(core|web|tests)\//.test(relative(".", entry.file)))
      jobs.set(entry.file, { ...entry, folder, flags, object });
  }
}

const settings = modified(".clang-tidy");
const due = [...jobs.values()].filter(
  ({ object }) => modified(`${object}.tidy`) <= Math.max(modified(object), settings),
);
console.log(`clang-tidy: ${due.length} of ${jobs.size} files to check`);

const byFolder = new Map();
for (const job of due) byFolder.set(dirname(job.object), [...(byFolder.get(dirname(job.object)) ?? []), job]);
const batches = [...byFolder.values()];

/** Returns the arguments that name the batch as one file, compiled like its first. */
function joined(batch, worker) {
  const [{ file, folder, directory, command }] = batch;
  if (batch.length === 1) return ["-p", folder, file];
  const scratch = join(directory, "tidy", String(worker));
  const source = join(scratch, "joined.cpp");
  mkdirSync(scratch, { recursive: true });
  writeFileSync(source, batch.map((job) => readFileSync(job.file, "utf8")).join("\n"));
  const entry = { directory, file: source, command: `${command.replace(file, source)} -iquote "${dirname(file)}"` };
  writeFileSync(join(scratch, "compile_commands.json"), JSON.stringify([entry]));
  return ["-p", scratch, source];
}

async function work(worker) {
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    const extra = ["-Wno-error", ...batch[0].flags].map((flag) => `--extra-arg=${flag}`);
    try {
      await promisify(execFile)("clang-tidy", ["--quiet", ...extra, ...joined(batch, worker)], { maxBuffer: 2 ** 26 });
      for (const { object } of batch) writeFileSync(`${object}.tidy`, "");
    } catch (error) {
      if (batch.length > 1) {
        batches.push(batch.splice(batch.length >> 1), batch);
      } else {
        console.error(error.stdout || error.message);
        process.exitCode = 1;
      }
    }
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, (_, worker) => work(worker)));
