/** The exceptions of input and output. */

import { Exception, IllegalArgumentException } from "../runtime/exceptions.ts";
import { NoSuchElementException } from "./util-exceptions.ts";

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
