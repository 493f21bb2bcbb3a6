import { build } from "esbuild";

/** Bundles one TypeScript entry point with Emscripten's glue code. */
export function bundle(entry, outfile, format, options = {}) {
  const glue = {
    name: "emscripten-glue",
    setup(bundler) {
      bundler.onResolve({ filter: /^#.*-module$/ }, ({ path }) => ({
        path: `${process.cwd()}/build/wasm/web/${path.slice(1).replace("-", "_")}.cjs`,
      }));
    },
  };
  return build({
    entryPoints: [entry],
    outfile,
    format,
    bundle: true,
    minify: true,
    target: "es2022",
    plugins: [glue],
    ...options,
  });
}
