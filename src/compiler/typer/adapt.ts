/** Makes a value fit the expected type: by widening a number, discarding it for Unit, or an implicit conversion. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { baseType } from "../model/base-types.ts";
import {
  asFunction,
  functionClasses,
  isExactly,
  NUMBERS,
  type NumberName,
  numberName,
  UNIT,
  widensTo,
} from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { conforms } from "../model/subtyping.ts";
import { typeText } from "../model/type-text.ts";
import { block, type Typed, UNIT_VALUE } from "../model/typed-tree.ts";
import { asClassType, type Type, widen } from "../model/types.ts";
import { viewToType } from "./implicit-conversions.ts";
import { singletonOf } from "./references.ts";
import type { Context } from "./scope.ts";

const LITERAL_RANGES: Partial<Record<NumberName, readonly [number, number]>> = {
  Byte: [-128, 127],
  Short: [-32768, 32767],
  Char: [0, 65535],
};

function isLiteralWithin(value: Typed, to: NumberName): boolean {
  const range = LITERAL_RANGES[to];
  if (!range || value.kind !== "literal" || value.constant.type !== "Int") return false;
  return value.constant.value >= range[0] && value.constant.value <= range[1];
}

export function convertNumber(value: Typed, to: NumberName): Typed {
  return numberName(value.type) === to ? value : { kind: "convertNumber", value, type: NUMBERS[to] };
}

/** The value as the expected type, if that takes no implicit conversion. */
export function adaptDirectly(value: Typed, expected: Type): Typed | undefined {
  if (expected.kind === "unknown") return value;
  const [from, to] = [numberName(value.type), numberName(expected)];
  if (from && to) return widensTo(from, to) || isLiteralWithin(value, to) ? convertNumber(value, to) : undefined;
  if (!conforms(singletonOf(value), expected)) return undefined;
  const shape = asFunction(expected);
  const type =
    shape && !asFunction(value.type) ? baseType(value.type, functionClasses[shape.params.length]) : undefined;
  return type ? { kind: "asFunction", value, type } : value;
}

export function adapt(value: Typed, expected: Type, span: Span, context: Context): Typed {
  const direct = adaptDirectly(value, expected);
  if (direct) return direct;
  if (isExactly(expected, UNIT)) return block([value], UNIT_VALUE);
  return viewToType(value, expected, span, context) ?? mismatch(value.type, expected, span);
}

function mismatchHint(found: Type, expected: Type): string | undefined {
  const isText = (type: Type): boolean => asClassType(type)?.symbol.fullName === "java.lang.String";
  const to = numberName(expected);
  if (to && (numberName(found) || isText(found)))
    return `Convert it with .to${to}${isText(found) ? ", or drop the quotes" : ""}.`;
  if (isExactly(found, UNIT)) return "A loop, an assignment and an if without else give no value.";
  if (isText(expected) && numberName(found)) return "Convert it with .toString.";
  if (typeText(found) === typeText(expected)) return "The type was defined again; define the value again too.";
  return undefined;
}

export function mismatch(found: Type, expected: Type, span: Span): never {
  return fail(
    span,
    `type mismatch: found ${typeText(widen(found))}, required ${typeText(expected)}`,
    mismatchHint(widen(found), expected),
  );
}
