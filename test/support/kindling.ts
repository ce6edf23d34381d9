/** Runs the built product as a user would, in scratch folders. */
import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "dist/kindling.cjs");
export const environment = { ...process.env, TZ: "UTC", NO_COLOR: "1" };

const data = join(root, "test/data");
/** Windows lets only some users make links. */
const link = process.platform === "win32" ? (from, to) => cpSync(from, to, { recursive: true }) : symlinkSync;

/** A new folder that shows test/data and holds `files`, so that nothing a test writes lands in the repository. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kindling-test-"));
  for (const name of existsSync(data) ? readdirSync(data) : []) {
    if (!(name in files)) link(join(data, name), join(folder, name));
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

export function removeFolder(folder) {
  rmSync(folder, { recursive: true, force: true });
}

/** Resolves to `{ code, stdout, stderr }`; the code is a signal's name if one ended the run. */
export async function kindling(args, { files = {}, input = "", env = {}, timeout = 50_000 } = {}) {
  const cwd = scratchFolder(files);
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...environment, ...env }, timeout });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const code = await new Promise((resolve) => child.on("close", (status, signal) => resolve(status ?? signal)));
  removeFolder(cwd);
  return { code, ...printed };
}
