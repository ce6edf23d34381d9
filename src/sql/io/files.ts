/** Finds the files behind the paths of a read, and reads their bytes. */
import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { locate } from "../../scala/io/locate.ts";
import { notSupported } from "../../scala/lang/exceptions.ts";
import { AnalysisException, SparkException } from "../errors.ts";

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
  const { size, mtimeMs } = accessing(path, () => statSync(path));
  return { path, size, modified: mtimeMs };
}

/** The file as it is now. */
export const refreshed = (file: DataFile): DataFile => describe(file.path);

function filesAt(path: string): DataFile[] {
  if (!accessing(path, () => statSync(path)).isDirectory()) return [describe(path)];
  const entries = accessing(path, () => readdirSync(path, { withFileTypes: true })).filter(
    ({ name }) => !/^[._]/.test(name),
  );
  if (entries.some((entry) => entry.isDirectory() && entry.name.includes("=")))
    throw notSupported("Reading a partitioned folder");
  return entries
    .filter((entry) => !entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => describe(join(path, name)));
}

/** A folder stands for its files, except those such as `_SUCCESS` and `.crc`. */
export function listFiles(paths: readonly string[]): DataFile[] {
  return paths.flatMap((path) => {
    const found = locate(path);
    if (found !== undefined) return filesAt(resolve(found));
    if (/[*?{[]/.test(path)) throw notSupported("A pattern in a path");
    throw new AnalysisException(`Path does not exist: ${path}`).$withHint(
      `No file of that name is in ${process.cwd()} either. Put it there, or name its folder with --data.`,
    );
  });
}

export function readBytes({ path, size }: DataFile, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.max(Math.min(end, size) - start, 0));
  return accessing(path, () => {
    const descriptor = openSync(path, "r");
    try {
      let filled = 0;
      for (let count = 1; count > 0 && filled < bytes.length; filled += count)
        count = readSync(descriptor, bytes, filled, bytes.length - filled, start + filled);
      return bytes.subarray(0, filled);
    } finally {
      closeSync(descriptor);
    }
  });
}
