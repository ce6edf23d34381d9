/** The exceptions of input and output, and which of them each failure of the system becomes. */

import { NoSuchElementException } from "../core/util-exceptions.ts";
import { Exception, IllegalArgumentException } from "../runtime/exceptions.ts";

export class IOException extends Exception {}
export class EOFException extends IOException {}
export class FileNotFoundException extends IOException {}
export class MalformedInputException extends IOException {}
export class UnmappableCharacterException extends IOException {}
export class UnsupportedCharsetException extends IllegalArgumentException {}
export class FileSystemException extends IOException {}
export class NoSuchFileException extends FileSystemException {}
export class FileAlreadyExistsException extends FileSystemException {}
export class DirectoryNotEmptyException extends FileSystemException {}
export class AccessDeniedException extends FileSystemException {}
export class InputMismatchException extends NoSuchElementException {}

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
export function translating<T>(action: () => T, failure: (reason: string, code: string) => IOException): T {
  try {
    return action();
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw code === undefined ? thrown : failure(REASONS[code] ?? message, code);
  }
}

/** Fails as `java.io` does on opening a file. */
export const opening = <T>(path: string, action: () => T): T =>
  translating(action, (reason) => new FileNotFoundException(`${path} (${reason})`));

/** Fails as `java.nio.file` does. */
export const atPath = <T>(path: string, action: () => T): T =>
  translating(action, (reason, code) =>
    code in PATH_FAILURES ? new PATH_FAILURES[code](path) : new FileSystemException(`${path}: ${reason}`),
  );
