/** What a malformed JSON record throws in the FAILFAST mode. */
import { IOException } from "../../../scala/core/io-exceptions.ts";
import type { Throwable } from "../../../scala/runtime/throwable.ts";
import { SparkRuntimeException } from "../../errors/exceptions.ts";
import type { JsonFault } from "./parser.ts";

export class JsonParseException extends IOException {}
export class JsonEOFException extends JsonParseException {}

/** `fault` is a fault of syntax, or says what the record is not. */
export function malformedRecord(text: string, fault: JsonFault | string): Throwable {
  const [Cause, reason] =
    typeof fault === "string"
      ? [SparkRuntimeException, fault]
      : [fault.isAtEnd ? JsonEOFException : JsonParseException, fault.message];
  return new Cause(`A JSON record is malformed (${reason}): ${text.slice(0, 200)}`).$withHint(
    "The mode is FAILFAST. PERMISSIVE reads such fields as null, and DROPMALFORMED leaves such records out.",
  );
}
