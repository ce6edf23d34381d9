/** Runs a TypeScript script of this folder. Bundling it first is many times faster than loading it file by file. */
import { buildSync } from "esbuild";

const [script] = process.argv.splice(2, 1);
const outfile = `.build/${script.replaceAll("/", "-")}.mjs`;
buildSync({
  entryPoints: [script],
  bundle: true,
  platform: "node",
  format: "esm",
  external: ["esbuild", "zeromq"],
  outfile,
});
await import(`../${outfile}`);
