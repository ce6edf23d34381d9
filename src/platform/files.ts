/** The files of a platform. No file stays open between calls, so an interrupt can leak none. */

/** Every failure of a file call. `code` is POSIX's name for it, such as `ENOENT` or `ENOSPC`. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export interface FileStatus {
  /** A device or a pipe is neither a file nor a folder. */
  readonly isFile: boolean;
  readonly isFolder: boolean;
  readonly size: number;
  /** Milliseconds since 1970, perhaps with a fraction. */
  readonly modified: number;
}

export interface FolderEntry {
  readonly name: string;
  /** False for a link to one. */
  readonly isFolder: boolean;
}

/** As the flags of POSIX's `open`. With none, the bytes go over the start of a file that exists. */
export interface WriteMode {
  readonly create?: boolean;
  /** With `create`: fails if the file exists. */
  readonly exclusive?: boolean;
  readonly truncate?: boolean;
  readonly append?: boolean;
}

/** A relative path starts in the working folder. A call that answers with a boolean never throws. */
export interface Files {
  exists(path: string): boolean;
  /** As `exists`, but true for a broken link too. */
  isTaken(path: string): boolean;
  allows(path: string, access: "read" | "write"): boolean;
  /** Of what a link leads to. */
  status(path: string): FileStatus;
  /** Absolute, with links followed. */
  realPath(path: string): string;
  /** The same for every spelling of a path, and through links. What does not exist has none. */
  identity(path: string): string | undefined;
  /** The names in a folder. */
  list(folder: string): string[];
  entries(folder: string): FolderEntry[];

  read(path: string): Uint8Array;
  /** Fills `target` from `position` on, and returns the count of bytes. That is smaller only at the file's end. */
  readInto(path: string, target: Uint8Array, position: number): number;
  /** Text is written as UTF-8. With no mode, the file is made or emptied first. */
  write(path: string, data: Uint8Array | Int8Array | string, mode?: WriteMode): void;
  /** Makes the file if there is none. */
  append(path: string, data: Uint8Array | string): void;
  copy(from: string, to: string): void;

  /** A private one is closed to other accounts, where the system has such rights. */
  makeFolder(path: string, options?: { readonly isPrivate?: boolean }): void;
  /** With those above it, unless it exists. */
  makeFolders(path: string): void;
  /** Takes the place of a file or an empty folder at `to`. */
  rename(from: string, to: string): void;
  /** As `rename`, but waits a while for another program to let go of the file. */
  renameWhenFree(from: string, to: string): void;
  /** Removes a file, a link or an empty folder. */
  remove(path: string): void;
  /** Removes a file, a link, or a folder with all that it holds, if there is one. */
  removeTree(path: string): void;
}
