/** The facts of this process and its machine. */
import { openSync, readFileSync, readSync } from "node:fs";
import { arch, availableParallelism, homedir, release, tmpdir, type, userInfo } from "node:os";
import { join } from "node:path";
import type { System } from "../platform.ts";
import { plain } from "./bytes.ts";

/** A killed process keeps its id until its parent asks after it, which in a container may be never. */
const isZombie = (pid: number): boolean =>
  process.platform === "linux" && /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0) && !isZombie(pid);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** A container may run as a user that has no entry. */
function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    return undefined;
  }
}

export function nodeSystem(): System {
  // A resource is read in many small pieces, so it stays open.
  const resources = new Map<string, number>();
  const isWindows = process.platform === "win32";
  return {
    isWindows,
    lineSeparator: isWindows ? "\r\n" : "\n",
    processId: process.pid,
    describe: () => ({ name: type(), version: release(), architecture: arch() }),
    cores: () => availableParallelism(),
    variable: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
    variables: () => ({ ...process.env }) as Record<string, string>,
    workingFolder: () => process.cwd(),
    homeFolder: () => homedir(),
    temporaryFolder: () => tmpdir(),
    userName,
    isRunning,
    atExit(action) {
      process.once("exit", action);
      return () => void process.off("exit", action);
    },
    print: (stream, text) => void process[stream].write(text),
    isTerminal: (stream) => process[stream].isTTY === true,
    readResource(name, position, length) {
      const descriptor = resources.get(name) ?? openSync(join(__dirname, name), "r");
      resources.set(name, descriptor);
      const bytes = plain(Buffer.allocUnsafe(length));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
    },
  };
}
