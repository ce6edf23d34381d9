/** Finds the files behind the paths of a read, and reads their bytes. */

import { allocateBytes } from "../../../platform/bytes.ts";
import { basename, join, resolve } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { locate, missingPathHint, withoutFileScheme } from "../../../scala/io/locate.ts";
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { AnalysisException, SparkException, UnsupportedFileSystemException } from "../../errors/exceptions.ts";
import type { Options } from "./format.ts";
import { expandGlob, isGlob, nameMatcher } from "./glob.ts";
import { flagOption, limitOptions, textOption } from "./options.ts";
import { restoredNames, restoreInterrupted } from "./safe-write.ts";

export interface DataFile {
  /** Absolute. */
  readonly path: string;
  readonly size: number;
  readonly modified: number;
}

/** Turns a failure of the file system into Spark's exception. */
function accessing<T>(path: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw new SparkException(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

function describe(path: string): DataFile {
  const { size, modified } = accessing(path, () => platform().files.status(path));
  return { path, size, modified };
}

/** The file as it is now. */
export const refreshed = (file: DataFile): DataFile => describe(file.path);

const isFolder = (path: string): boolean => accessing(path, () => platform().files.status(path)).isFolder;

/** Such as `_SUCCESS` and `.crc` files. */
const isHidden = (name: string): boolean => name.startsWith(".") || (name.startsWith("_") && !name.includes("="));

/** Spark reads the subfolders of a partitioned folder, and otherwise none. */
function filesAt(path: string, recursive: boolean): DataFile[] {
  if (!isFolder(path)) return [describe(path)];
  const names = accessing(path, () => restoredNames(path)).filter((name) => !isHidden(name));
  const entries = names.sort().map((name) => join(path, name));
  const folders = new Set(entries.filter(isFolder));
  const entered = [...folders].filter((folder) => recursive || basename(folder).includes("="));
  const nested = entered.flatMap((folder) => filesAt(folder, recursive));
  if (nested.length > 0 && !recursive) return nested;
  return [...entries.filter((entry) => !folders.has(entry)).map(describe), ...nested];
}

function matchesOf(pattern: string): string[] {
  const { scriptFolder, dataFolders, exactPaths } = host.settings;
  const others = exactPaths ? [] : [...(scriptFolder ? [scriptFolder] : []), ...dataFolders];
  for (const base of [platform().system.workingFolder(), ...others]) {
    const found = expandGlob(pattern, base).filter((path) => !isHidden(basename(path)));
    if (found.length === 0) continue;
    if (base !== platform().system.workingFolder())
      host.note(`nothing here matches ${pattern}; reading its matches in ${base} instead`);
    return found;
  }
  return [];
}

/** Outside Windows, Spark takes the drive of a missing path for a scheme such as `hdfs:`, and fails on that. */
export function refuseDrive(path: string): void {
  if (platform().system.isWindows || !/^[a-z]:/i.test(path)) return;
  const Failure = path[2] === "/" ? UnsupportedFileSystemException : IllegalArgumentException;
  throw new Failure(`This system has no drive ${path[0]}: ${path}`).$withHint(missingPathHint(path));
}

/** The files and folders that these paths and patterns name, as absolute paths. */
export function locateAll(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const local = withoutFileScheme(path);
    restoreInterrupted(resolve(local));
    const matches = isGlob(local) && !platform().files.exists(local) ? matchesOf(local) : [];
    if (matches.length > 0) return matches;
    const found = path === "" ? undefined : locate(path);
    if (found !== undefined) return [resolve(found)];
    refuseDrive(path);
    throw new AnalysisException(`No file or folder is at ${path}`).$withHint(missingPathHint(path));
  });
}

/** A folder stands for its files, and a pattern for its matches. */
export function listFiles(paths: readonly string[], options: Options = new Map()): DataFile[] {
  limitOptions(options, {
    modifiedBefore: /^$/,
    modifiedAfter: /^$/,
    ignoreCorruptFiles: /^false$/i,
    ignoreMissingFiles: /^false$/i,
  });
  const recursive = flagOption(options, "recursiveFileLookup");
  const wanted = nameMatcher(textOption(options, "pathGlobFilter") ?? "*");
  return locateAll(paths)
    .flatMap((path) => filesAt(path, recursive))
    .filter((file) => wanted.test(basename(file.path)));
}

export function readBytes({ path, size }: DataFile, start: number, end: number, into?: Uint8Array): Uint8Array {
  const length = Math.max(Math.min(end, size) - start, 0);
  const bytes = into?.subarray(0, length) ?? allocateBytes(length);
  const count = accessing(path, () => platform().files.readInto(path, bytes, start));
  return bytes.subarray(0, count);
}

const compressionOf = ({ path }: DataFile): string | undefined => /\.(gz|deflate|bz2|zst|lz4|snappy)$/.exec(path)?.[1];

export const isCompressed = (file: DataFile): boolean => compressionOf(file) !== undefined;

/** Packed bytes that are enough for a table of codes and some text. */
const MIN_PACKED = 1024;

/** The first bytes, unpacked. Of a file that cannot be unpacked there are none: reading it says why. */
export function readHead(file: DataFile, count: number): Uint8Array {
  const compression = compressionOf(file);
  if (compression === undefined) return readBytes(file, 0, count);
  const packed = readBytes(file, 0, count + MIN_PACKED);
  try {
    return platform()
      .compression.decompressStart(compression === "gz" ? "gzip" : "zlib", packed)
      .subarray(0, count);
  } catch {
    return new Uint8Array(0);
  }
}

/** All the bytes, unpacked if the file's name says that they are packed. */
export function readWhole(file: DataFile): Uint8Array {
  const compression = compressionOf(file);
  const bytes = readBytes(file, 0, file.size);
  if (compression === undefined) return bytes;
  if (compression !== "gz" && compression !== "deflate")
    throw notSupported(`Reading a .${compression} file`, "Unpack it first, or pack it with gzip.");
  try {
    return platform().compression.decompress(compression === "gz" ? "gzip" : "zlib", bytes);
  } catch (error) {
    throw new SparkException(`Cannot unpack ${file.path}: ${(error as Error).message}`);
  }
}
