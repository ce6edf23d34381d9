/** The exceptions of `java.util`. */
import { IllegalArgumentException, RuntimeException } from "../runtime/exceptions.ts";

export class NoSuchElementException extends RuntimeException {}
export class IllegalFormatException extends IllegalArgumentException {}
export class IllegalFormatConversionException extends IllegalFormatException {}
export class MissingFormatArgumentException extends IllegalFormatException {}
export class UnknownFormatConversionException extends IllegalFormatException {}
export class IllegalFormatPrecisionException extends IllegalFormatException {}
export class PatternSyntaxException extends IllegalArgumentException {}
