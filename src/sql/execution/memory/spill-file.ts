/** Temporary files for what does not fit in memory. */

import { ignoringFileErrors } from "../../../platform/drafts.ts";
import { FileError } from "../../../platform/files.ts";
import { join } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { makeSpillFolder, newSpillFolderPath } from "../../../platform/spill-folders.ts";
import { IOException } from "../../../scala/core/io-exceptions.ts";
import { reportAllocation } from "../../../scala/runtime/memory-pressure.ts";
import { unpinAll } from "./pinned-cells.ts";

/** Where some bytes lie in a spill file. */
export interface Extent {
  readonly position: number;
  readonly length: number;
}

interface Folder {
  readonly path: string;
  readonly files: Set<SpillFile>;
  readonly cancelRemovalAtExit: () => void;
}

/** It exists only while it holds a file. */
let folder: Folder | undefined;
let filesMade = 0;

/** The disk is touched last, so that an interrupt leaves nothing there that is not on record. */
function newPath(file: SpillFile): string {
  if (!folder) {
    const path = newSpillFolderPath();
    folder = { path, files: new Set(), cancelRemovalAtExit: platform().system.atExit(() => remove(path)) };
  }
  folder.files.add(file);
  makeSpillFolder(folder.path);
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
    reportAllocation(bytes.length);
    try {
      this.path ??= newPath(this);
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
    reportAllocation(length);
    const bytes = new Uint8Array(length);
    try {
      if (platform().files.readInto(this.path, bytes, position) < length) throw new FileError("EIO", "File cut short");
      return bytes;
    } catch (error) {
      throw failure(error);
    }
  }

  remove(): void {
    if (!folder?.files.delete(this)) return;
    if (this.path !== undefined) remove(this.path);
    this.path = undefined;
    this.end = 0;
    if (folder.files.size > 0) return;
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
