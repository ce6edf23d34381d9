/** Builds `dist/`: the programs' code in parts, a launcher for each, and V8's compiled code for what a session runs. */

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { nodePlatform } from "../src/platform/node/node-platform.ts";
import { installPlatform, platform } from "../src/platform/platform.ts";
import { libraryPlugin } from "./library/plugin.ts";
import { noticesFor } from "./notices.ts";
import { writePack } from "./parts/pack.ts";
import { splitIntoParts } from "./parts/split.ts";
import { simdDefinitions } from "./simd.ts";

installPlatform(nodePlatform());

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  external: ["zeromq"],
  define: simdDefinitions(),
  logLevel: "warning",
  // The library's marks name each export that may implement a class.
  logOverride: { "import-is-undefined": "silent" },
  write: false,
};

/** `programs` gives the entry file of each by its name. Returns the files that went into them. */
async function buildPack(pack: string, programs: Record<string, string>, options?: BuildOptions): Promise<string[]> {
  const { sources, firstParts, inputs } = await splitIntoParts(programs, { ...common, ...options });
  // V8 tells a stale cache only by the length of its source.
  platform().files.removeTree(join(dist, `${pack}.cache`));
  writePack(join(dist, `${pack}.parts`), sources);
  for (const [program, part] of firstParts) {
    const define = { PACK: JSON.stringify(pack), FIRST_PART: String(part) };
    const { outputFiles = [] } = await build({ ...common, entryPoints: ["scripts/parts/launcher.ts"], define });
    writeFileSync(join(dist, `${program}.cjs`), `#!/usr/bin/env node\n${outputFiles[0].text}`, { mode: 0o755 });
  }
  return inputs;
}

/** A statement that fails here only leaves its code out of the cache; the tests are what judge it. */
function writeCodeCaches(): void {
  const cwd = mkdtempSync(join(tmpdir(), "kindling-build-"));
  const rows = Array.from({ length: 40 }, (_, row) => `${row % 2} 1:${row % 3} 2:${row + (row % 2) * 9.5}\n`);
  writeFileSync(join(cwd, "points.txt"), rows.join(""));
  const visits = rows.map((_, row) => `${row % 7},"${["Ash", "Elm", "Oak"][row % 3]}",${row * 1.25}\n`);
  writeFileSync(join(cwd, "visits.csv"), `day,town,cost\n${visits.join("")}`);
  const env = { ...process.env, KINDLING_WRITE_CODE_CACHE: "1" };
  const args = [join(dist, "kindling.cjs"), "run", "--echo", join(root, "scripts/warm-up.scala")];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8", timeout: 30_000 });
  platform().files.removeTree(cwd);
  if (status !== 0 && status !== 1) console.warn(`warning: the warm-up run did not finish\n${stderr}`);
}

mkdirSync(dist, { recursive: true });
try {
  const inputs = await Promise.all([
    buildPack("front", { kindling: "src/cli/main.ts", session: "src/hosting/child-main.ts" }),
    buildPack(
      "evaluator",
      { evaluator: "src/hosting/worker-main.ts", pool: "src/hosting/pool-main.ts" },
      { plugins: [libraryPlugin(dist)] },
    ),
    buildPack("connect", { connect: "src/hosting/grpc/main.ts" }, { loader: { ".proto": "text" } }),
    // Vega's browser build neither reads files nor looks for a native canvas.
    buildPack("charts", { charts: "src/hosting/charts-main.ts" }, { platform: "browser", external: ["node:*"] }),
  ]);
  writeFileSync(join(dist, "THIRD-PARTY.txt"), noticesFor(inputs.flat(), root));
} catch (error) {
  // esbuild has already printed its own errors.
  if (!(error instanceof Error && "errors" in error)) console.error(error);
  process.exit(1);
}
writeCodeCaches();
