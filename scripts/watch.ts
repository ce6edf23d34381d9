/** `npm run watch`: builds whenever a source file changes. With `-- TEST...` it then runs those tests, as `vitest run` would. */
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const SOURCE_FOLDERS = ["src", "grammar", "assembly", "scripts"];
const POLL_MILLISECONDS = 300;

/** Changes when a file is edited, added or removed. Polling sees every editor's way of saving, on every system. */
function fingerprint(folders: readonly string[]): string {
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  );
  return paths.map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`).join("\n");
}

const succeeds = (...args: string[]): boolean => spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;

const testArguments = process.argv.slice(2);
const testFolders = testArguments.length > 0 ? ["test"] : [];
let last = { sources: "", tests: "" };
let isBuilt = false;
for (;;) {
  const now = { sources: fingerprint(SOURCE_FOLDERS), tests: fingerprint(testFolders) };
  if (now.sources !== last.sources) isBuilt = succeeds("scripts/run.mjs", "scripts/build.ts");
  if (now.sources !== last.sources || now.tests !== last.tests) {
    if (isBuilt && testArguments.length > 0) succeeds("node_modules/vitest/vitest.mjs", "run", ...testArguments);
    console.log(`${isBuilt ? "Built" : "The build failed"}. Waiting for changes; Ctrl+C stops.`);
  }
  last = now;
  await sleep(POLL_MILLISECONDS);
}
