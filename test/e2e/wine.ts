/** A new Windows under Wine, with the Node that `.ci/set-up-windows` fetched. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/kindling.ts";

const WINE = "/usr/lib/wine/wine64";
const WINE_SERVER = "/usr/lib/wine/wineserver";
const nodeFolder = (version) => join(root, `.windows/node-${version}`);

/** False when it is not set up, so that a test can be skipped; in CI that is a failure. */
export function hasWindows(version) {
  const found = existsSync(WINE) && existsSync(join(nodeFolder(version), "node.exe"));
  if (!found && process.env.CI) throw new Error("run .ci/set-up-windows first");
  return found;
}

/** Wine shows this machine's disk as Z:. */
export const onDriveZ = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** Node cannot use a Unix pipe under Wine. So a first Node runs the real one on Windows' pipes, and answers in a file. */
const DRIVER = `
const { args, ...options } = JSON.parse(fs.readFileSync(process.argv[1], "utf8"));
const { status, stdout, stderr, error } = child_process.spawnSync(process.execPath, args, { ...options, encoding: "utf8" });
fs.writeFileSync(process.argv[1], JSON.stringify({ code: status, stdout, stderr: error?.message ?? stderr }));`;

export class Windows {
  readonly home;
  private readonly env;

  /** `folder` is empty, and comes to hold the C: drive. */
  constructor(
    private readonly folder,
    private readonly version,
    private readonly user,
  ) {
    this.home = join(folder, "drive_c/users", user);
    this.env = {
      HOME: folder,
      USER: user,
      LC_ALL: "C.UTF-8",
      TZ: "UTC",
      WINEPREFIX: folder,
      WINEDEBUG: "-all",
      WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
      WINEPATH: onDriveZ(nodeFolder(version)),
    };
  }

  async start() {
    // Node refuses Wine's default, Windows 7.
    await this.call(WINE, "winecfg", "-v", "win10");
  }

  /** Ends this Windows' own processes, and no other's. */
  async stop() {
    await this.call(WINE_SERVER, "-k");
  }

  /** Runs Node in a folder of the user's. Resolves to `{ code, stdout, stderr }`. */
  async node(args, within, input = "") {
    mkdirSync(join(this.home, within), { recursive: true });
    const exchange = join(this.folder, "exchange.json");
    writeFileSync(exchange, JSON.stringify({ args, input, cwd: `C:\\users\\${this.user}\\${within}` }));
    await this.call(WINE, join(nodeFolder(this.version), "node.exe"), "-e", DRIVER, onDriveZ(exchange));
    return JSON.parse(readFileSync(exchange, "utf8"));
  }

  /** Wine's cmd.exe cannot parse `npm.cmd`, so the script behind it is run. */
  npm(args) {
    return this.node([onDriveZ(join(nodeFolder(this.version), "node_modules/npm/bin/npm-cli.js")), ...args], "");
  }

  private async call(program, ...args) {
    await once(spawn(program, args, { cwd: this.folder, env: this.env, stdio: "ignore" }), "close");
  }
}
