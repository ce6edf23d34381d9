/** Copies `kernelspec/` to where Jupyter looks for kernels, and removes it again. Needs no Python. */

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, posix, resolve, win32 } from "node:path";
import { platform } from "../platform/platform.ts";
import { withoutTokens } from "../session/interface/secrets.ts";

export interface InstallPlace {
  readonly user?: boolean;
  readonly sysPrefix?: boolean;
  readonly prefix?: string;
}

export function userDataFolder(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, home: string): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (platform === "darwin") return posix.join(home, "Library", "Jupyter");
  if (platform === "win32") return APPDATA ? win32.join(APPDATA, "jupyter") : win32.join(home, ".jupyter", "data");
  return posix.join(XDG_DATA_HOME || posix.join(home, ".local", "share"), "jupyter");
}

function activeEnvironment(): string {
  const prefix = process.env.VIRTUAL_ENV || process.env.CONDA_PREFIX;
  if (!prefix) throw new Error("--sys-prefix needs an active virtual or conda environment; or name one with --prefix");
  return prefix;
}

function kernelFolder({ user, sysPrefix, prefix }: InstallPlace): string {
  if ([user, sysPrefix, prefix].filter(Boolean).length > 1) {
    throw new Error("choose only one of --user, --sys-prefix and --prefix");
  }
  const root = sysPrefix ? activeEnvironment() : prefix;
  const data = root ? join(root, "share", "jupyter") : userDataFolder(process.platform, process.env, homedir());
  return resolve(data, "kernels", "kindling");
}

/** Returns the kernel's folder. The kernel is started with `flags`, and uses the server at `remote`. */
export function install(place: InstallPlace, flags: string[], remote?: string): string {
  const folder = kernelFolder(place);
  const template = join(__dirname, "..", "kernelspec");
  const spec: { argv: string[] } = JSON.parse(readFileSync(join(template, "kernel.json"), "utf8"));
  // Jupyter's PATH need not hold Node or Kindling.
  const argv = [process.execPath, join(__dirname, "kindling.cjs"), ...flags, ...spec.argv.slice(1)];
  platform().files.makeFolders(folder);
  for (const name of readdirSync(template)) writeFileSync(join(folder, name), readFileSync(join(template, name)));
  const file = join(folder, "kernel.json");
  const env = remote === undefined ? undefined : { SPARK_REMOTE: remote };
  // Only its owner may read a token, and a mode applies only to a new file.
  platform().files.removeTree(file);
  const mode = remote !== undefined && withoutTokens(remote) !== remote ? 0o600 : 0o666;
  writeFileSync(file, `${JSON.stringify({ ...spec, argv, env }, null, 2)}\n`, { mode });
  return folder;
}

export function uninstall(place: InstallPlace): string {
  const folder = kernelFolder(place);
  if (!existsSync(join(folder, "kernel.json"))) throw new Error(`no kernel is installed in ${folder}`);
  platform().files.removeTree(folder);
  return folder;
}
