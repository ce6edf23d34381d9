/** Emits the commonest calls that take a function literal as plain loops, in which no number is boxed. */
import { derivesFrom } from "../model/base-types.ts";
import { arrayElement, INT } from "../model/builtins.ts";
import type { Call, Typed, TypedLambda } from "../model/typed-tree.ts";
import { asClassType, type Type } from "../model/types.ts";
import { libraryClass } from "../typer/library.ts";
import { uniqueName } from "./naming.ts";
import { mark, type Output } from "./output.ts";
import { coerce } from "./representation.ts";
import { DISCARD, emitAs, emitInto, emitValue, emitValues } from "./values.ts";

/** An array whose element type is not known here may be of any kind, and is left to the library. */
function knownElement(type: Type): Type | undefined {
  const element = arrayElement(type);
  return element && asClassType(element) ? element : undefined;
}

/** Starts a loop's body by giving the function's parameter its value. */
function bodyWith({ params: [param] }: TypedLambda, code: string, type: Type, out: Output): Output {
  const body = out.branch();
  body.add(`const ${uniqueName(param)} = ${coerce(code, type, param.type(), out)};`);
  return body;
}

const countTo = (index: string, end: string, body: Output): string =>
  `for (let ${index} = 0; ${index} < ${end}; ${index}++) ${body.braced()}`;

/** The head of a loop in which `next` goes through a range. A plain `a to b` or `a until b` is never made. */
function rangeHead(source: Typed, next: string, out: Output): string {
  if (source.kind === "call" && source.method.library?.extension === "intMembers" && source.args.length === 1) {
    const [start, end] = emitValues([source.receiver as Typed, source.args[0] as Typed], out);
    const last = out.unit.fresh();
    return `let ${next} = ${start}, ${last} = ${end}; ${next} ${source.method.name === "to" ? "<=" : "<"} ${last}; ${next}++`;
  }
  const range = out.hold(emitValue(source, out));
  const [step, left] = [out.unit.fresh(), out.unit.fresh()];
  return `let ${next} = ${range}.start, ${step} = ${range}.step, ${left} = ${range}.length(); ${left} > 0; ${left}--, ${next} = ${next} + ${step} | 0`;
}

function rangeForeach(source: Typed, fn: TypedLambda, out: Output): string {
  const next = out.unit.fresh();
  const head = rangeHead(source, next, out);
  const body = bodyWith(fn, next, INT, out);
  emitInto(fn.body, DISCARD, body);
  out.add(`for (${head}) ${body.braced()}`);
  return "undefined";
}

/** Ends a loop's body by storing `value` in the array that the call makes, whose last argument is the element's tag. */
function fillArray(call: Call, length: string, index: string, value: Typed, body: Output, out: Output): string {
  const array = out.hold(mark(call.at) + out.call("newArray", emitValue(call.args.at(-1) as Typed, out), length));
  body.add(`${array}[${index}] = ${emitAs(value, knownElement(call.type) as Type, body)};`);
  out.add(countTo(index, length, body));
  return array;
}

function overArray(call: Call, source: Typed, fn: TypedLambda, out: Output): string | undefined {
  const element = knownElement(source.type);
  const maps = call.method.name === "map" && knownElement(call.type) !== undefined;
  if (!element || !(maps || call.method.name === "foreach")) return undefined;
  const array = out.hold(emitValue(source, out));
  const [length, index] = [out.hold(`${array}.${mark(call.at)}length`), out.unit.fresh()];
  const body = bodyWith(fn, `${array}[${index}]`, element, out);
  if (maps) return fillArray(call, length, index, fn.body, body, out);
  emitInto(fn.body, DISCARD, body);
  out.add(countTo(index, length, body));
  return "undefined";
}

/** `Array.fill` and `Array.tabulate` in one dimension. */
function newFilled(call: Call, out: Output): string | undefined {
  const [size, element] = call.args as readonly Typed[];
  const fn = call.method.name === "tabulate" && element?.kind === "lambda" ? element : undefined;
  if (call.args.length !== 3 || !(fn || call.method.name === "fill") || !knownElement(call.type)) return undefined;
  const [length, index] = [out.hold(`Math.max(${emitValue(size, out)}, 0)`), out.unit.fresh()];
  const body = fn ? bodyWith(fn, index, INT, out) : out.branch();
  return fillArray(call, length, index, fn ? fn.body : element, body, out);
}

/** The array behind the conversion that gives it a sequence's operations. */
const unwrapped = (receiver: Typed): Typed =>
  receiver.kind === "call" && receiver.method.library && receiver.method.name === "genericArrayOps"
    ? (receiver.args[0] as Typed)
    : receiver;

/** The code of the call's value, or undefined, with nothing emitted, if the call is not one of these. */
export function emitAsLoop(call: Call, out: Output): string | undefined {
  const { method, receiver, args } = call;
  if (!method.library || !receiver) return undefined;
  if (
    receiver.kind === "get" &&
    receiver.symbol.kind === "object" &&
    method.library.module === "scala/collection/array"
  )
    return newFilled(call, out);
  const [fn] = args;
  if (fn?.kind !== "lambda") return undefined;
  if (method.name === "foreach" && derivesFrom(receiver.type, libraryClass("scala.collection.immutable.Range")))
    return rangeForeach(receiver, fn, out);
  return overArray(call, unwrapped(receiver), fn, out);
}
