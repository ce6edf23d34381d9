/**
 * The real disk, with ways around the calls that Node gets wrong on some system or in some version.
 *
 * Nothing may call `fs.cpSync` or `fs.rmSync`. On Windows, given a path that is not ASCII, they crash, do nothing or
 * use another path: the first from Node 22.6 (nodejs/node#54476, #61878), the second from 23 to 24.13 (#56049, #61067).
 */
import * as fs from "node:fs";
import { join } from "node:path";
import { caseFolded, requireCreatable } from "../file-names.ts";
import { FileError, type FileStatus, type Files, type FolderEntry, type WriteMode } from "../files.ts";
import { plain } from "./bytes.ts";

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Of a link itself, not of what it leads to. */
function linkStatus(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** On Windows a listing calls every reparse point a link, and OneDrive's folders are such points. */
const entriesOf = (folder: string): FolderEntry[] =>
  fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
    name: entry.name,
    isFolder: (entry.isSymbolicLink() ? linkStatus(join(folder, entry.name)) : entry)?.isDirectory() ?? false,
  }));

/** Only the native call sees through short names and mapped drives, but it fails on RAM disks (nodejs/node#6861). */
function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return fs.realpathSync(path);
  }
}

/** Some network drives number no files. */
function identityOf(path: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  const { dev, ino } = fs.statSync(path, { bigint: true });
  return ino === 0n ? caseFolded(realPath(path)) : `${dev}:${ino}`;
}

/** On Windows, Node fails at the root of a drive though that exists (nodejs/node#25110). */
function makeFolders(path: string): void {
  if (!linkStatus(path)?.isDirectory()) fs.mkdirSync(requireCreatable(path), { recursive: true });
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

function removeTree(path: string): void {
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

function allows(path: string, access: "read" | "write"): boolean {
  try {
    fs.accessSync(path, access === "read" ? fs.constants.R_OK : fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function status(path: string): FileStatus {
  const found = fs.statSync(path);
  return { isFile: found.isFile(), isFolder: found.isDirectory(), size: found.size, modified: found.mtimeMs };
}

function withOpenFile<T>(path: string, flags: number, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

const readInto = (path: string, target: Uint8Array, position: number): number =>
  withOpenFile(path, fs.constants.O_RDONLY, (descriptor) => {
    let filled = 0;
    for (let count = 1; count > 0 && filled < target.length; filled += count)
      count = fs.readSync(descriptor, target, filled, target.length - filled, position + filled);
    return filled;
  });

function write(
  path: string,
  data: Uint8Array | Int8Array | string,
  { create, exclusive, truncate, append }: WriteMode = { create: true, truncate: true },
): void {
  const { O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_WRONLY } = fs.constants;
  const flags = (create ? O_CREAT : 0) | (exclusive ? O_EXCL : 0) | (truncate ? O_TRUNC : 0) | (append ? O_APPEND : 0);
  withOpenFile(path, flags | O_WRONLY, (descriptor) => fs.writeFileSync(descriptor, data));
}

/** Turns Node's errors into the platform's, with the same message. */
const translated =
  <Args extends unknown[], Result>(call: (...args: Args) => Result) =>
  (...args: Args): Result => {
    try {
      return call(...args);
    } catch (error) {
      throw codeOf(error) ? new FileError(codeOf(error), (error as Error).message) : error;
    }
  };

export const nodeFiles = (): Files => ({
  exists: (path) => fs.existsSync(path),
  isTaken: (path) => linkStatus(path) !== undefined,
  allows,
  status: translated(status),
  realPath: translated(realPath),
  identity: translated(identityOf),
  list: translated((folder) => fs.readdirSync(folder)),
  entries: translated(entriesOf),
  read: translated((path) => plain(fs.readFileSync(path))),
  readInto: translated(readInto),
  write: translated(write),
  append: translated((path, data) => fs.appendFileSync(path, data)),
  copy: translated((from, to) => fs.copyFileSync(from, to)),
  makeFolder: translated((path, options) => void fs.mkdirSync(path, options?.isPrivate ? 0o700 : undefined)),
  makeFolders: translated(makeFolders),
  rename: translated((from, to) => fs.renameSync(from, to)),
  renameWhenFree: translated((from, to) => renameWhenFree(from, to)),
  remove: translated((path) => (fs.lstatSync(path).isDirectory() ? fs.rmdirSync : fs.unlinkSync)(path)),
  removeTree: translated(removeTree),
});
