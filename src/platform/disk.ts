/**
 * The file calls that Node gets wrong on some system or in some version, made safe. They throw Node's own errors.
 *
 * Nothing may call `fs.cpSync` or `fs.rmSync`. On Windows, given a path that is not ASCII, they crash, do nothing or
 * use another path: the first from Node 22.6 (nodejs/node#54476, #61878), the second from 23 to 24.13 (#56049, #61067).
 */
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { folded, windowsNameProblem } from "./file-names.ts";

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Of a link itself, not of what it leads to. */
function statusOf(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** True for a broken link too. */
export const isTaken = (path: string): boolean => statusOf(path) !== undefined;

export interface FolderEntry {
  readonly name: string;
  /** False for a link to one. */
  readonly isFolder: boolean;
}

/** On Windows a listing calls every reparse point a link, and OneDrive's folders are such points. */
export const entriesOf = (folder: string): FolderEntry[] =>
  fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
    name: entry.name,
    isFolder: (entry.isSymbolicLink() ? statusOf(join(folder, entry.name)) : entry)?.isDirectory() ?? false,
  }));

/** Only the native call sees through short names and mapped drives, but it fails on RAM disks (nodejs/node#6861). */
export function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return fs.realpathSync(path);
  }
}

/** The same for every spelling of a path, and through links. Some network drives number no files. */
export function identityOf(path: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  const { dev, ino } = fs.statSync(path, { bigint: true });
  return ino === 0n ? folded(realPath(path)) : `${dev}:${ino}`;
}

/** Gives the path back, unless making it would make a name that this system cannot keep. */
export function creatable(path: string): string {
  if (process.platform !== "win32") return path;
  for (let part = resolve(path); part !== dirname(part) && !isTaken(part); part = dirname(part)) {
    const problem = windowsNameProblem(basename(part));
    if (problem) throw Object.assign(new Error(problem), { code: "EINVAL", syscall: "open" });
  }
  return path;
}

/** With those above it. On Windows, Node fails at the root of a drive though that exists (nodejs/node#25110). */
export function makeFolders(path: string): void {
  if (!statusOf(path)?.isDirectory()) fs.mkdirSync(creatable(path), { recursive: true });
}

/** On Windows a scanner or a backup client briefly holds whatever was just written, and a call then fails so. */
const HELD = ["EPERM", "EACCES", "EBUSY", "ENOTEMPTY"];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

function whenFree(action: () => void, platform = process.platform): void {
  for (const pause of platform === "win32" ? PAUSES_MS : [])
    try {
      action();
      return;
    } catch (error) {
      if (!HELD.includes(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  action();
}

export const renameWhenFree = (from: string, to: string, platform = process.platform): void =>
  whenFree(() => fs.renameSync(from, to), platform);

/** Removes a file, a link, or a folder with all that it holds, if there is one. */
export function removeTree(path: string): void {
  try {
    const status = fs.lstatSync(path);
    if (status.isDirectory()) {
      // Windows removes no folder that is marked read-only.
      if (process.platform === "win32" && (status.mode & 0o200) === 0) fs.chmodSync(path, 0o777);
      for (const name of fs.readdirSync(path)) removeTree(join(path, name));
    }
    whenFree(() => (status.isDirectory() ? fs.rmdirSync : fs.unlinkSync)(path));
  } catch (error) {
    if (!["ENOENT", "ENOTDIR"].includes(codeOf(error))) throw error;
  }
}
