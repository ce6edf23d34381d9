/** `String.valueOf` for a value of unknown static type. */
import { Box } from "./boxes.ts";
import { classNameOf } from "./classes.ts";
import { hashCode } from "./equality.ts";
import { doubleToString, floatToString } from "./number-text.ts";

export function toText(value: unknown): string {
  switch (typeof value) {
    case "string":
      return value;
    case "number":
      return (value | 0) === value ? String(value) : doubleToString(value);
    case "bigint":
    case "boolean":
      return String(value);
    case "undefined":
      return "()";
  }
  if (value === null) return "null";
  if (value instanceof Box) return boxText(value);
  const object = value as object;
  const inherited =
    object.toString === Object.prototype.toString ||
    object.toString === Array.prototype.toString ||
    object.toString === Function.prototype.toString;
  return inherited ? identityText(object) : (object.toString() ?? "null");
}

/** What `Object.toString` gives. */
export function identityText(value: object): string {
  return `${classNameOf(value)}@${(hashCode(value) >>> 0).toString(16)}`;
}

function boxText({ kind, value }: Box): string {
  if (kind === "Double") return doubleToString(value);
  if (kind === "Float") return floatToString(value);
  return kind === "Char" ? String.fromCharCode(value) : String(value);
}
