package java.io {
  /** Reading or writing failed. */
  @inheritsConstructors class IOException extends Exception
  /** The input ended where a value was expected. */
  @inheritsConstructors class EOFException extends IOException
  /** A file cannot be opened. */
  @inheritsConstructors class FileNotFoundException extends IOException
}

package java.nio.charset {
  /** Bytes that are no text in the character set. */
  @inheritsConstructors class MalformedInputException extends java.io.IOException
  /** Text that the character set cannot hold. */
  @inheritsConstructors class UnmappableCharacterException extends java.io.IOException
  /** No character set has this name. */
  @inheritsConstructors class UnsupportedCharsetException extends IllegalArgumentException
}

package java.nio.file {
  /** An operation on a path failed. */
  @inheritsConstructors class FileSystemException extends java.io.IOException
  /** Nothing is at the path. */
  @inheritsConstructors class NoSuchFileException extends FileSystemException
  /** Something is at the path already. */
  @inheritsConstructors class FileAlreadyExistsException extends FileSystemException
  /** The folder still holds files. */
  @inheritsConstructors class DirectoryNotEmptyException extends FileSystemException
  /** The system forbids the operation. */
  @inheritsConstructors class AccessDeniedException extends FileSystemException
}

package java.util {
  /** A Scanner's next token is not of the type asked for. */
  @inheritsConstructors class InputMismatchException extends NoSuchElementException
}
