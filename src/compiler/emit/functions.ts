/** Emits methods, lambdas and by-name arguments as JavaScript functions. */
import { ANY } from "../model/builtins.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Typed, TypedLambda, TypedMethod } from "../model/typed-tree.ts";
import type { Type } from "../model/types.ts";
import { accessOf, uniqueName } from "./naming.ts";
import { Output } from "./output.ts";
import { bareKind, coerce } from "./representation.ts";
import { emitAs, emitInto } from "./values.ts";

export function emitThunk(value: Typed, type: Type, outer: Output): string {
  const out = new Output(outer.unit);
  emitInto(value, { kind: "return", type, isTail: false }, out);
  return `(() => ${out.braced()})`;
}

export function emitLambda({ params, body }: TypedLambda, outer: Output): string {
  const out = new Output(outer.unit);
  const names = params.map(uniqueName);
  params.forEach((param, i) => {
    if (bareKind(param.type())) out.add(`${names[i]} = ${out.call("unbox", names[i])};`);
  });
  emitInto(body, { kind: "return", type: ANY, isTail: false }, out);
  return `((${names.join(", ")}) => ${out.braced()})`;
}

function receivedCode(param: ValueSymbol, name: string, passedAs: Type, out: Output): string {
  if (param.passing === "value") return coerce(name, passedAs, param.type(), out);
  if (param.passing === "name")
    return bareKind(passedAs) === bareKind(param.type())
      ? name
      : `() => ${coerce(`${name}()`, passedAs, param.type(), out)}`;
  const kind = bareKind(passedAs);
  return out.call("varargs", kind ? `${name}.map(${out.unit.helper(`box${kind}`)})` : name);
}

/** Defines the parameters from the JavaScript arguments, with the default for each one left out. */
export function receiveParams(
  params: readonly ValueSymbol[],
  names: readonly string[],
  passedAs: readonly Type[],
  defaults: ReadonlyMap<ValueSymbol, Typed>,
  out: Output,
): void {
  params.forEach((param, i) => {
    const fallback = defaults.get(param);
    if (fallback) {
      const branch = out.branch();
      branch.add(
        `${names[i]} = ${param.passing === "name" ? emitThunk(fallback, passedAs[i], out) : emitAs(fallback, passedAs[i], branch)};`,
      );
      out.add(`if (${names[i]} === undefined) ${branch.braced()}`);
    }
    out.add(`const ${uniqueName(param)} = ${receivedCode(param, names[i], passedAs[i], out)};`);
  });
}

/** The parameter names and the braced body. `prologue` runs first. */
export function emitMethod(
  { symbol, defaults, body }: TypedMethod,
  { unit }: Output,
  prologue = "",
): { params: string; body: string } {
  const { paramTypes, result } = accessOf(symbol);
  const paramNames = symbol.params.map(() => unit.fresh());
  const frame = { method: symbol, paramNames, loopLabel: unit.fresh(), loops: false };
  const out = new Output(unit, frame);
  receiveParams(symbol.params, paramNames, paramTypes, defaults, out);
  if (symbol.annotation("tailrec") !== undefined) unit.mustLoop.add(symbol);
  emitInto(body, { kind: "return", type: result, isTail: true }, out);
  unit.mustLoop.delete(symbol);
  let code = frame.loops ? `${frame.loopLabel}: for (;;) ${out.braced()}` : out.lines.join("\n");
  if (unit.leftFromInside.has(symbol)) {
    const signal = returnSignal(symbol);
    code = `const ${signal} = { value: undefined };\ntry {\n${code}\n} catch ($thrown) {\nif ($thrown !== ${signal}) throw $thrown;\nreturn ${signal}.value;\n}`;
  }
  return { params: paramNames.join(", "), body: `{\n${prologue}${code}\n}` };
}

const LONGEST_TWINNED = 3000;

/**
 * V8 never inlines a function into itself, but does inline two that call each other. So a short method that calls
 * itself gets a twin, which calls it back. This gives the method as it calls `twin`, if `plainBody` is of that kind.
 */
export function emitCallingTwin(
  definition: TypedMethod,
  plainBody: string,
  twin: string,
  out: Output,
  prologue?: string,
): ReturnType<typeof emitMethod> | undefined {
  const { symbol } = definition;
  if (plainBody.length > LONGEST_TWINNED || !plainBody.includes(`${uniqueName(symbol)}(`)) return undefined;
  out.unit.twins.set(symbol, twin);
  const method = emitMethod(definition, out, prologue);
  out.unit.twins.delete(symbol);
  return method;
}

/** What a `return` inside a function throws, to leave this call of the method. */
export const returnSignal = ({ id }: { id: number }): string => `$return${id}`;
