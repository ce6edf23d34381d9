/** The exceptions of `java.time` and `java.text`. */
import { Exception, RuntimeException } from "../runtime/exceptions.ts";

export class DateTimeException extends RuntimeException {}
export class DateTimeParseException extends DateTimeException {}
export class UnsupportedTemporalTypeException extends DateTimeException {}
export class ZoneRulesException extends DateTimeException {}
export class ParseException extends Exception {}

export function inRange(field: string, value: number, least: number, most: number, shownMost = `${most}`): number {
  if (value >= least && value <= most) return value;
  throw new DateTimeException(`Invalid value for ${field} (valid values ${least} - ${shownMost}): ${value}`);
}
