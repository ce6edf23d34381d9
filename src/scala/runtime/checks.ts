/** The checks and conversions that the JVM makes and JavaScript does not. */

import { numberKind } from "./boxes.ts";
import { classNameOf, isInstance } from "./classes.ts";
import { equals } from "./equality.ts";
import { ArithmeticException, ClassCastException, NullPointerException } from "./exceptions.ts";

export function notNull<T>(value: T | null): T {
  if (value === null) throw new NullPointerException();
  return value;
}

export function divisor<N extends number | bigint>(value: N): N {
  if (!value) throw new ArithmeticException("/ by zero");
  return value;
}

/** Java's casts, which truncate and saturate. */
export function doubleToInt(value: number): number {
  return value >= 2147483647 ? 2147483647 : value <= -2147483648 ? -2147483648 : value | 0;
}

export function doubleToLong(value: number): bigint {
  if (Math.abs(value) < 2 ** 63) return BigInt(Math.trunc(value));
  return Number.isNaN(value) ? 0n : value > 0 ? 2n ** 63n - 1n : -(2n ** 63n);
}

/** Java's `equals`, for which a number differs from one of another type and NaN is itself. */
export function javaEquals(left: unknown, right: unknown): boolean {
  const kind = numberKind(notNull(left));
  if (!kind) return equals(left, right);
  return kind === numberKind(right) && (kind === "Long" ? left === right : Object.is(Number(left), Number(right)));
}

const BOX_NAMES: Readonly<Record<string, string>> = { Int: "Integer", Char: "Character" };

export function cast(value: unknown, key: string): unknown {
  if (value === null || isInstance(value, key)) return value;
  const primitive = /^scala\.(Int|Long|Double|Float|Char|Short|Byte|Boolean)$/.exec(key)?.[1];
  const [from, to] = [
    classNameOf(value),
    primitive ? `java.lang.${BOX_NAMES[primitive] ?? primitive}` : key.replace(/#\d+$/, ""),
  ];
  const areJavas = from.startsWith("java.") && to.startsWith("java.");
  throw new ClassCastException(
    `class ${from} cannot be cast to class ${to}${areJavas ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')` : ""}`,
  );
}
