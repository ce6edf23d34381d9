/** Temporary files for what does not fit in memory. They lie in a folder that names its process. */

import { ignoringFileErrors } from "../../../platform/drafts.ts";
import { FileError } from "../../../platform/files.ts";
import { join } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { IOException } from "../../../scala/core/io-exceptions.ts";
import { unpinAll } from "./pinned-cells.ts";

const FOLDER_NAME = /^kindling-spill-(\d+)-[\da-f]{8}$/;

/** Where some bytes lie in a spill file. */
export interface Extent {
  readonly position: number;
  readonly length: number;
}

/** It exists only while it holds a file. */
let folder: { readonly path: string; readonly cancelRemovalAtExit: () => void; files: number } | undefined;
let filesMade = 0;

/** Removes the folders of sessions that were killed, and of this process's sessions that were lost. */
export function removeStaleSpillFolders(): void {
  const { files, system } = platform();
  ignoringFileErrors(() => {
    for (const name of files.list(system.temporaryFolder())) {
      const owner = Number(FOLDER_NAME.exec(name)?.[1]);
      const path = join(system.temporaryFolder(), name);
      if (Number.isNaN(owner) || path === folder?.path) continue;
      if (owner === system.processId || !system.isRunning(owner)) ignoringFileErrors(() => files.removeTree(path));
    }
  });
}

function newPath(): string {
  if (!folder) {
    const { files, system, crypto } = platform();
    const path = join(
      system.temporaryFolder(),
      `kindling-spill-${system.processId}-${crypto.randomUuid().slice(0, 8)}`,
    );
    files.makeFolders(path);
    folder = { path, files: 0, cancelRemovalAtExit: system.atExit(() => remove(path)) };
  }
  folder.files++;
  return join(folder.path, String(filesMade++));
}

const remove = (path: string): void => ignoringFileErrors(() => platform().files.removeTree(path));

function failure(error: unknown): unknown {
  if (!(error instanceof FileError)) return error;
  const { system } = platform();
  const cause = error.code === "ENOSPC" || error.code === "EDQUOT" ? "No space left on device" : error.message;
  return new IOException(
    `${cause}: rows that do not fit in memory could not be kept in ${system.temporaryFolder()}`,
  ).$withHint(`Free some space there, or set ${system.isWindows ? "TEMP" : "TMPDIR"} to a folder on a larger disk.`);
}

export class SpillFile {
  private path: string | undefined;
  private end = 0;
  writtenBytes = 0;

  append(bytes: Uint8Array): Extent {
    try {
      this.path ??= newPath();
      const { files } = platform();
      // A write that failed or was interrupted may have left a part behind.
      const position = this.end < 0 ? this.sizeOnDisk(this.path) : this.end;
      this.end = -1;
      files.append(this.path, bytes);
      this.end = position + bytes.length;
      this.writtenBytes += bytes.length;
      return { position, length: bytes.length };
    } catch (error) {
      throw failure(error);
    }
  }

  /** The bytes start their own buffer, so wider numbers can be read in place. */
  read({ position, length }: Extent): Uint8Array {
    if (this.path === undefined) throw new Error("a spill file was read after its removal");
    const bytes = new Uint8Array(length);
    try {
      if (platform().files.readInto(this.path, bytes, position) < length) throw new FileError("EIO", "File cut short");
      return bytes;
    } catch (error) {
      throw failure(error);
    }
  }

  remove(): void {
    if (this.path === undefined || !folder) return;
    remove(this.path);
    this.path = undefined;
    this.end = 0;
    if (--folder.files > 0) return;
    remove(folder.path);
    folder.cancelRemovalAtExit();
    folder = undefined;
    unpinAll();
  }

  private sizeOnDisk(path: string): number {
    const { files } = platform();
    return files.exists(path) ? files.status(path).size : 0;
  }
}
