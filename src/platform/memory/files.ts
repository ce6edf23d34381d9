/** The file calls of a disk in memory. */
import { unsignedBytes } from "../bytes.ts";
import { FileError, type Files, type FolderEntry, type WriteMode } from "../files.ts";
import type { Paths } from "../platform.ts";
import { type DiskOptions, isFolder, MemoryDisk } from "./disk.ts";

export function memoryFiles(paths: Paths, options: DiskOptions): Files {
  const disk = new MemoryDisk(paths, options);

  function exists(path: string): boolean {
    try {
      disk.at(path);
      return true;
    } catch (error) {
      if (error instanceof FileError) return false;
      throw error;
    }
  }

  function realPath(path: string): string {
    const { name } = disk.at(path);
    return name === "" ? "/" : paths.join(realPath(paths.resolve(path, "..")), name);
  }

  const entries = (folder: string): FolderEntry[] =>
    [...disk.folderAt(folder).children.values()]
      .map((stored) => ({ name: stored.name, isFolder: isFolder(stored) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));

  function contentOf(path: string): Uint8Array {
    const { bytes, size } = disk.fileAt(path);
    return bytes.subarray(0, size);
  }

  function write(
    path: string,
    data: Uint8Array | Int8Array | string,
    mode: WriteMode = { create: true, truncate: true },
  ): void {
    disk.write(path, typeof data === "string" ? new TextEncoder().encode(data) : unsignedBytes(data), mode);
  }

  function makeFolders(path: string): void {
    if (exists(path) && isFolder(disk.at(path))) return;
    if (!exists(paths.dirname(path))) makeFolders(paths.resolve(path, ".."));
    disk.makeFolder(path);
  }

  function removeTree(path: string): void {
    if (!exists(path)) return;
    if (isFolder(disk.at(path))) for (const { name } of entries(path)) removeTree(paths.join(path, name));
    disk.remove(path);
  }

  return {
    exists,
    isTaken: exists,
    allows: exists,
    status(path) {
      const found = disk.at(path);
      const size = isFolder(found) ? 0 : found.size;
      return { isFile: !isFolder(found), isFolder: isFolder(found), size, modified: found.modified };
    },
    realPath,
    identity: (path) => (exists(path) ? String(disk.at(path).id) : undefined),
    list: (folder) => entries(folder).map(({ name }) => name),
    entries,
    read: (path) => contentOf(path).slice(),
    readInto(path, target, position) {
      const part = contentOf(path).subarray(position, position + target.length);
      target.set(part);
      return part.length;
    },
    write,
    append: (path, data) => write(path, data, { create: true, append: true }),
    copy: (from, to) => write(to, contentOf(from)),
    makeFolder: (path) => disk.makeFolder(path),
    makeFolders,
    rename: (from, to) => disk.rename(from, to),
    renameWhenFree: (from, to) => disk.rename(from, to),
    remove: (path) => disk.remove(path),
    removeTree,
  };
}
