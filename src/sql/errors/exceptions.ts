/** Spark's exception classes. */

import { IOException } from "../../scala/core/io-exceptions.ts";
import { NoSuchElementException } from "../../scala/core/util-exceptions.ts";
import {
  ArithmeticException,
  Exception,
  IllegalArgumentException,
  RuntimeException,
  UnsupportedOperationException,
} from "../../scala/runtime/exceptions.ts";

export class SparkException extends Exception {}
export class SparkRuntimeException extends RuntimeException {}
export class SparkArithmeticException extends ArithmeticException {}
export class SparkIllegalArgumentException extends IllegalArgumentException {}
export class SparkUnsupportedOperationException extends UnsupportedOperationException {}
export class AnalysisException extends Exception {}
export class ParseException extends AnalysisException {}
export class SparkClassNotFoundException extends Exception {}
export class SparkNoSuchElementException extends NoSuchElementException {}

export class UnsupportedFileSystemException extends IOException {}
