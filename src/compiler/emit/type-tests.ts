/** Emits type tests, casts, and types as run-time values. */
import { classParts } from "../model/base-types.ts";
import { ANY, ANY_REF, ANY_VAL, arrayElement, isPrimitive, NOTHING } from "../model/builtins.ts";
import { conforms, probe } from "../model/subtyping.ts";
import type { Typed, TypeValue } from "../model/typed-tree.ts";
import { asClassType, type Type } from "../model/types.ts";
import { mark, type Output } from "./output.ts";
import { boxed, coerce, zeroOf } from "./representation.ts";
import { emitAs, emitValue } from "./values.ts";

const TOP_CLASSES = [ANY.symbol, ANY_REF.symbol, ANY_VAL.symbol];
const text = JSON.stringify;

/** `code` is boxed. Type arguments are erased, as on the JVM, but for an array's. */
export function emitInstanceTest(code: string, tested: Type, out: Output): string {
  const parts = classParts(tested);
  const value = parts.length > 1 ? out.hold(code) : code;
  const tests = parts.map((part) => {
    const { symbol } = part;
    if (TOP_CLASSES.includes(symbol)) return `${value} !== null`;
    const element = arrayElement(part) && asClassType(part.args[0]);
    if (element) return out.call("isArrayOf", value, text(element.symbol.key));
    // Reading the mark in place keeps each test monomorphic; strings and numbers carry none.
    return !symbol.library || symbol.is("case")
      ? `(${value})?.[${text(`is ${symbol.key}`)}] === true`
      : out.call("isInstance", value, text(symbol.key));
  });
  return `(${tests.join(" && ")})`;
}

export function emitCast(value: Typed, type: Type, at: number, out: Output): string {
  const symbol = asClassType(type)?.symbol;
  const isUnchecked = !symbol || symbol === NOTHING.symbol || TOP_CLASSES.includes(symbol);
  if (isUnchecked || probe(() => conforms(value.type, type))) return emitAs(value, type, out);
  const checked = mark(at) + out.call("cast", boxed(emitValue(value, out), value.type, out), text(symbol.key));
  return coerce(isPrimitive(type) ? `(${checked} ?? ${zeroOf(type)})` : checked, ANY, type, out);
}

export function emitTypeValue({ symbol, args, product }: TypeValue, out: Output): string {
  const parts = args.map((arg) => emitValue(arg, out));
  const fields = product?.fields.map(({ name, type }) => `{ name: ${text(name)}, type: ${emitValue(type, out)} }`);
  const shape = product
    ? `{ fields: [${fields}], construct: ($values) => ${emitValue(product.construct, out)}(...$values) }`
    : "undefined";
  const ancestors = text(symbol.linearization().map(({ key }) => key));
  const code = `(new ${out.call("RuntimeType", text(symbol.key), `[${parts}]`, ancestors, shape, text(symbol.runtimeName))})`;
  return !product && parts.every((part) => /^\$\d+$/.test(part)) ? out.unit.constant(code) : code;
}
