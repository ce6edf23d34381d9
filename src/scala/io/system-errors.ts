/** Turns an error of the file system into the exception that Java throws for it. */

import { FileError } from "../../platform/files.ts";
import {
  AccessDeniedException,
  DirectoryNotEmptyException,
  FileAlreadyExistsException,
  FileNotFoundException,
  FileSystemException,
  type IOException,
  NoSuchFileException,
} from "../core/io-exceptions.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "No such file or directory",
  EISDIR: "Is a directory",
  ENOTDIR: "Not a directory",
  EACCES: "Permission denied",
  ENOSPC: "No space left on device",
};
const PATH_FAILURES: Readonly<Record<string, typeof FileSystemException>> = {
  ENOENT: NoSuchFileException,
  EEXIST: FileAlreadyExistsException,
  ENOTEMPTY: DirectoryNotEmptyException,
  EACCES: AccessDeniedException,
};

/** Runs calls to the file system, and throws what `failure` makes of a refusal. */
export function translatingErrors<T>(action: () => T, failure: (reason: string, code: string) => IOException): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof FileError ? failure(REASONS[thrown.code] ?? thrown.message, thrown.code) : thrown;
  }
}

/** Fails as `java.io` does on opening a file. */
export const opening = <T>(path: string, action: () => T): T =>
  translatingErrors(action, (reason) => new FileNotFoundException(`${path} (${reason})`));

/** Fails as `java.nio.file` does. */
export const atPath = <T>(path: string, action: () => T): T =>
  translatingErrors(action, (reason, code) =>
    code in PATH_FAILURES ? new PATH_FAILURES[code](path) : new FileSystemException(`${path}: ${reason}`),
  );
