/** A tree of files in memory, which fails as a POSIX disk does. It has no links and no permissions. */
import { caseFolded } from "../file-names.ts";
import { FileError, type WriteMode } from "../files.ts";
import type { Paths } from "../platform.ts";
import { namesOf } from "./paths.ts";

export interface DiskOptions {
  /** How many bytes its files may hold in all. A write beyond that keeps what fits, and fails with `ENOSPC`. */
  readonly capacity?: number;
  /** As on macOS: names that differ in case or in the encoding of accents are one name, spelled as it was made. */
  readonly ignoresCase?: boolean;
}

interface Inode {
  readonly id: number;
  name: string;
  modified: number;
}

export interface StoredFile extends Inode {
  /** Zeros follow the first `size` bytes, so that most appends copy nothing. */
  bytes: Uint8Array;
  size: number;
}

export interface StoredFolder extends Inode {
  readonly children: Map<string, Stored>;
}

export type Stored = StoredFile | StoredFolder;

/** Where a path's last name stands, or would stand. */
interface Place {
  readonly folder: StoredFolder;
  readonly name: string;
  readonly found?: Stored;
}

const REASONS = {
  EBUSY: "resource busy or locked",
  EEXIST: "file already exists",
  EINVAL: "invalid argument",
  EISDIR: "illegal operation on a directory",
  ENOENT: "no such file or directory",
  ENOSPC: "no space left on device",
  ENOTDIR: "not a directory",
  ENOTEMPTY: "directory not empty",
};

function fail(code: keyof typeof REASONS, path: string): never {
  throw new FileError(code, `${code}: ${REASONS[code]}, '${path}'`);
}

export const isFolder = (stored: Stored): stored is StoredFolder => "children" in stored;

export class MemoryDisk {
  private inodes = 0;
  private usedBytes = 0;
  private lastChange = 0;
  private readonly root: StoredFolder;

  constructor(
    private readonly paths: Paths,
    private readonly options: DiskOptions,
  ) {
    this.root = { ...this.newInode(""), children: new Map() };
  }

  at(path: string): Stored {
    return this.placeOf(path).found ?? fail("ENOENT", path);
  }

  fileAt(path: string): StoredFile {
    const found = this.at(path);
    return isFolder(found) ? fail("EISDIR", path) : found;
  }

  folderAt(path: string): StoredFolder {
    const found = this.at(path);
    return isFolder(found) ? found : fail("ENOTDIR", path);
  }

  write(path: string, data: Uint8Array, { create, exclusive, truncate, append }: WriteMode): void {
    const place = this.placeOf(path);
    if (place.found && create && exclusive) fail("EEXIST", path);
    if (!place.found && create) this.link(place, { ...this.newInode(place.name), bytes: new Uint8Array(0), size: 0 });
    const file = this.fileAt(path);
    if (truncate) this.empty(file);
    const start = append ? file.size : 0;
    const free = (this.options.capacity ?? Infinity) - this.usedBytes;
    const fitting = data.subarray(0, file.size - start + free);
    const size = Math.max(file.size, start + fitting.length);
    if (size > file.bytes.length) {
      const old = file.bytes;
      file.bytes = new Uint8Array(Math.max(size, 2 * old.length));
      file.bytes.set(old);
    }
    file.bytes.set(fitting, start);
    this.usedBytes += size - file.size;
    file.size = size;
    file.modified = this.changeTime();
    if (fitting.length < data.length) fail("ENOSPC", path);
  }

  makeFolder(path: string): void {
    const place = this.placeOf(path);
    if (place.found) fail("EEXIST", path);
    this.link(place, { ...this.newInode(place.name), children: new Map() });
  }

  rename(from: string, to: string): void {
    const [source, target] = [this.placeOf(from), this.placeOf(to)];
    const moved = source.found ?? fail("ENOENT", from);
    if (this.keyOf(this.paths.resolve(to)).startsWith(this.keyOf(this.paths.join(this.paths.resolve(from), "/"))))
      fail("EINVAL", to);
    if (target.found && target.found !== moved) {
      if (isFolder(target.found) !== isFolder(moved)) fail(isFolder(moved) ? "ENOTDIR" : "EISDIR", to);
      this.remove(to);
    }
    this.unlink(source);
    this.link(target, moved);
  }

  remove(path: string): void {
    const found = this.at(path);
    if (found === this.root) fail("EBUSY", path);
    if (!isFolder(found)) this.empty(found);
    else if (found.children.size > 0) fail("ENOTEMPTY", path);
    this.unlink(this.placeOf(path));
  }

  private keyOf(name: string): string {
    return this.options.ignoresCase ? caseFolded(name) : name;
  }

  private placeOf(path: string): Place {
    if (path === "") fail("ENOENT", path);
    let place: Place = { folder: this.root, name: "", found: this.root };
    for (const name of namesOf(this.paths.resolve(path))) {
      const folder = place.found ?? fail("ENOENT", path);
      if (!isFolder(folder)) fail("ENOTDIR", path);
      place = { folder, name, found: folder.children.get(this.keyOf(name)) };
    }
    return place;
  }

  private link({ folder, name }: Place, stored: Stored): void {
    stored.name = name;
    folder.children.set(this.keyOf(name), stored);
    folder.modified = this.changeTime();
  }

  private unlink({ folder, name }: Place): void {
    folder.children.delete(this.keyOf(name));
    folder.modified = this.changeTime();
  }

  private empty(file: StoredFile): void {
    this.usedBytes -= file.size;
    file.bytes = new Uint8Array(0);
    file.size = 0;
  }

  private newInode(name: string): Inode {
    return { id: ++this.inodes, name, modified: this.changeTime() };
  }

  /** No two are equal, since what was parsed from a file is kept for as long as its size and time stay. */
  private changeTime(): number {
    this.lastChange = Math.max(Date.now(), this.lastChange + 0.001);
    return this.lastChange;
  }
}
