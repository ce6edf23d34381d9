/** The names of files: `java.io.File` and `java.nio.file.Path`. */

import { dataViewOf } from "../../platform/bytes.ts";
import { requireCreatable } from "../../platform/file-names.ts";
import type { FileStatus } from "../../platform/files.ts";
import {
  basename,
  dirname,
  isAbsolute,
  listSeparator,
  normalize,
  relative,
  resolve,
  separator,
} from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { IOException } from "../core/io-exceptions.ts";
import { compareStrings } from "../core/ordering.ts";
import { notNull } from "../runtime/checks.ts";
import { hashCode } from "../runtime/equality.ts";
import { translatingErrors } from "./system-errors.ts";

/** Java drops repeated and final separators, and keeps dots. */
function joined(parts: readonly string[]): string {
  const sep = separator();
  const pieces = parts.filter((part) => notNull(part) !== "").join(sep);
  const path = pieces.replace(sep === "/" ? /\/+/g : /[\\/]+/g, sep);
  return path.endsWith(sep) && dirname(path) !== path ? path.slice(0, -1) : path;
}

/** `File` answers a failure with false, null or zero. */
function orElse<T>(fallback: T, action: () => T): T {
  try {
    return action();
  } catch {
    return fallback;
  }
}
const succeeds = (action: () => void): boolean =>
  orElse(false, () => {
    action();
    return true;
  });

export const statusOf = (path: string): FileStatus | undefined =>
  orElse(undefined, () => platform().files.status(path));

export function temporaryName(prefix: string | null, suffix: string): string {
  const { system, crypto } = platform();
  const number = dataViewOf(crypto.randomBytes(8)).getBigUint64(0);
  return joined([system.temporaryFolder(), `${prefix ?? ""}${number}${suffix}`]);
}

abstract class FileName {
  readonly $path: string;

  constructor(parts: readonly string[]) {
    this.$path = joined(parts);
  }

  protected $parent(): string | null {
    return this.$path.includes(separator()) && dirname(this.$path) !== this.$path ? dirname(this.$path) : null;
  }
  protected $absolute(): string {
    return this.isAbsolute() ? this.$path : joined([platform().system.workingFolder(), this.$path]);
  }
  isAbsolute(): boolean {
    return isAbsolute(this.$path);
  }
  compareTo(that: FileName): number {
    return compareStrings(this.$path, that.$path);
  }
  equals(that: unknown): boolean {
    return that instanceof FileName && that.constructor === this.constructor && that.$path === this.$path;
  }
  hashCode(): number {
    return hashCode(this.$path) ^ 1234321;
  }
  toString(): string {
    return this.$path;
  }
}

export class File extends FileName {
  static get separator(): string {
    return separator();
  }
  static get pathSeparator(): string {
    return listSeparator();
  }

  constructor(parent: File | string | null, child?: string) {
    super(child === undefined ? [parent as string] : [String(parent ?? ""), child]);
  }

  static createTempFile(prefix: string, suffix: string | null): File {
    const file = new File(temporaryName(prefix, suffix ?? ".tmp"));
    file.createNewFile();
    return file;
  }

  getName(): string {
    return basename(this.$path);
  }
  getPath(): string {
    return this.$path;
  }
  getParent(): string | null {
    return this.$parent();
  }
  getParentFile(): File | null {
    return this.$parent() === null ? null : new File(this.$parent());
  }
  getAbsolutePath(): string {
    return this.$absolute();
  }
  getAbsoluteFile(): File {
    return new File(this.$absolute());
  }
  getCanonicalPath(): string {
    return orElse(resolve(this.$path), () => platform().files.realPath(this.$path));
  }
  exists(): boolean {
    return platform().files.exists(this.$path);
  }
  isFile(): boolean {
    return statusOf(this.$path)?.isFile ?? false;
  }
  isDirectory(): boolean {
    return statusOf(this.$path)?.isFolder ?? false;
  }
  isHidden(): boolean {
    return this.getName().startsWith(".");
  }
  canRead(): boolean {
    return platform().files.allows(this.$path, "read");
  }
  canWrite(): boolean {
    return platform().files.allows(this.$path, "write");
  }
  length(): bigint {
    return BigInt(statusOf(this.$path)?.size ?? 0);
  }
  lastModified(): bigint {
    return BigInt(Math.floor(statusOf(this.$path)?.modified ?? 0));
  }
  list(): string[] | null {
    return orElse(null, () => platform().files.list(this.$path));
  }
  listFiles(): File[] | null {
    return this.list()?.map((name) => new File(this, name)) ?? null;
  }
  createNewFile(): boolean {
    if (this.exists()) return false;
    const create = (): void =>
      platform().files.write(requireCreatable(this.$path), "", { create: true, exclusive: true });
    translatingErrors(create, (reason) => new IOException(reason));
    return true;
  }
  mkdir(): boolean {
    return succeeds(() => platform().files.makeFolder(requireCreatable(this.$path)));
  }
  mkdirs(): boolean {
    return !this.exists() && succeeds(() => platform().files.makeFolders(this.$path));
  }
  delete(): boolean {
    return succeeds(() => platform().files.remove(this.$path));
  }
  renameTo(target: File): boolean {
    return succeeds(() => platform().files.rename(this.$path, requireCreatable(target.$path)));
  }
  toPath(): Path {
    return new Path([this.$path]);
  }
}

export class Path extends FileName {
  static of(first: string, more: readonly string[] = []): Path {
    return new Path([first, ...more]);
  }

  getFileName(): Path | null {
    return this.getNameCount() === 0 ? null : Path.of(basename(this.$path));
  }
  getParent(): Path | null {
    const parent = this.$parent();
    return parent === null ? null : Path.of(parent);
  }
  getNameCount(): number {
    return this.$path === separator() ? 0 : this.$path.split(separator()).length - Number(this.isAbsolute());
  }
  toAbsolutePath(): Path {
    return Path.of(this.$absolute());
  }
  normalize(): Path {
    return Path.of(normalize(this.$path).replace(/^\.$/, ""));
  }
  resolve(other: Path | string): Path {
    return new Path(isAbsolute(String(other)) ? [String(other)] : [this.$path, String(other)]);
  }
  relativize(other: Path): Path {
    return Path.of(relative(this.$path, other.$path));
  }
  toFile(): File {
    return new File(this.$path);
  }
}

export const Paths = { get: Path.of };

export class FileSystem {
  getPath(first: string, more: string[]): Path {
    return Path.of(first, more);
  }
  getSeparator(): string {
    return separator();
  }
}
const fileSystem = new FileSystem();
export const FileSystems = { getDefault: (): FileSystem => fileSystem };
