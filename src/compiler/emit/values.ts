/** Emits an expression for its value, or into the place where its value goes. */
import type { Constant } from "../../../grammar/scala/syntax/tree.ts";
import { ANY, BOOLEAN, isExactly, numberName } from "../model/builtins.ts";
import type { Typed } from "../model/typed-tree.ts";
import { asClassType, type Type } from "../model/types.ts";
import { emitCall, emitGet, emitNew, emitSet, emitTailCall } from "./calls.ts";
import { emitIf, emitIfValue, emitMatch, emitPartialFunction, emitReturn, emitTry, emitWhile } from "./control-flow.ts";
import { emitLambda } from "./functions.ts";
import { emitAsLoop } from "./loops.ts";
import { thisName } from "./naming.ts";
import { emitConversion, emitOperation } from "./numbers.ts";
import { mark, type Output } from "./output.ts";
import { boxed, coerce } from "./representation.ts";
import { emitStatements } from "./statements.ts";
import { emitCast, emitInstanceTest, emitTypeValue } from "./type-tests.ts";

export type Destination =
  | { readonly kind: "discard" }
  | { readonly kind: "assign"; readonly name: string; readonly type: Type }
  /** `isTail` is false inside a `try`, which must outlast a call. */
  | { readonly kind: "return"; readonly type: Type; readonly isTail: boolean };

export const DISCARD: Destination = { kind: "discard" };

export function deliver(code: string, type: Type, to: Destination, out: Output): void {
  if (to.kind !== "discard")
    out.add(`${to.kind === "return" ? "return" : `${to.name} =`} ${coerce(code, type, to.type, out)};`);
  else if (code !== "undefined") out.add(`${code};`);
}

export function emitInto(node: Typed, to: Destination, out: Output): void {
  if (node.kind === "block") {
    emitStatements(node.statements, out);
    emitInto(node.result, to, out);
  } else if (node.kind === "if") emitIf(node, to, out);
  else if (node.kind === "match") emitMatch(node, to, out);
  else if (node.kind === "try") emitTry(node, to, out);
  else if (node.kind === "throw") out.add(`throw ${mark(node.at)}${out.call("notNull", emitValue(node.value, out))};`);
  else if (node.kind === "return") emitReturn(node, out);
  else if (to.kind !== "return" || !to.isTail || !emitTail(node, to, out))
    deliver(emitValue(node, out), node.type, to, out);
}

function emitTail(node: Typed, to: Destination, out: Output): boolean {
  if (node.kind === "call") return emitTailCall(node, out);
  if (node.kind !== "operation" || (node.operator !== "&&" && node.operator !== "||")) return false;
  const isOr = node.operator === "||";
  out.add(`if (${isOr ? "" : "!"}${emitValue(node.operands[0], out)}) return ${isOr};`);
  emitInto(node.operands[1], to, out);
  return true;
}

export const emitAs = (node: Typed, type: Type, out: Output): string =>
  coerce(emitValue(node, out), node.type, type, out);

/** Emits parts left to right. When a later one needs statements, the earlier values are held before them. */
export function inOrder(parts: readonly ((out: Output) => string)[], out: Output): string[] {
  const codes: string[] = [];
  let held = 0;
  for (const part of parts) {
    const branch = out.branch();
    const code = part(branch);
    if (!branch.isEmpty) {
      for (; held < codes.length; held++) codes[held] = out.hold(codes[held]);
      out.append(branch);
    }
    codes.push(code);
  }
  return codes;
}

export const emitValues = (nodes: readonly Typed[], out: Output, type?: Type): string[] =>
  inOrder(
    nodes.map((node) => (branch) => emitAs(node, type ?? node.type, branch)),
    out,
  );

function constantCode(constant: Constant, out: Output): string {
  switch (constant.type) {
    case "Null":
      return "null";
    case "Unit":
      return "undefined";
    case "String":
      return JSON.stringify(constant.value);
    case "Symbol":
      return out.call("symbolOf", JSON.stringify(constant.value));
    case "Boolean":
      return String(constant.value);
    default: {
      const text =
        constant.type === "Long"
          ? `${constant.value}n`
          : Object.is(constant.value, -0) && constant.type !== "Int"
            ? "-0"
            : String(constant.value);
      return text.startsWith("-") ? `(${text})` : text;
    }
  }
}

export const isString = (type: Type): boolean => asClassType(type)?.symbol.fullName === "java.lang.String";

/** Code that JavaScript's `+` joins to a string as Scala would. */
export function textCode(code: string, type: Type, out: Output): string {
  const number = numberName(type);
  if (number === "Char") return `String.fromCharCode(${code})`;
  if (number === "Double" || number === "Float") return out.call(`${number.toLowerCase()}ToString`, code);
  return number || isString(type) || isExactly(type, BOOLEAN) ? code : out.call("toText", code);
}

/** The code is safe as an operand, and holds the value as `node.type` is held. */
export function emitValue(node: Typed, out: Output): string {
  switch (node.kind) {
    case "literal":
      return constantCode(node.constant, out);
    case "this":
    case "super":
      return thisName(node.symbol);
    case "get":
      return emitGet(node, out);
    case "set":
      emitSet(node, out);
      return "undefined";
    case "call":
      return emitAsLoop(node, out) ?? emitCall(node, out);
    case "new":
      return emitNew(node, out);
    case "operation":
      return emitOperation(node, out);
    case "convertNumber":
      return emitConversion(node.value, node.type, out);
    case "retype":
      return emitAs(node.value, node.type, out);
    case "cast":
      return emitCast(node.value, node.type, node.at, out);
    case "instanceOf":
      return emitInstanceTest(boxed(emitValue(node.value, out), node.value.type, out), node.tested, out);
    case "typeValue":
      return emitTypeValue(node, out);
    case "asFunction":
      return out.call("asFunction", emitValue(node.value, out));
    case "concatenation": {
      const parts = node.parts.map((part) => (branch: Output) => textCode(emitValue(part, branch), part.type, branch));
      return `("" + ${inOrder(parts, out).join(" + ")})`;
    }
    case "format":
      return (
        mark(node.at) +
        out.call("format", JSON.stringify(node.template), `[${emitValues(node.args, out, ANY).join(", ")}]`)
      );
    case "lambda":
      return emitLambda(node, out);
    case "partialFunction":
      return emitPartialFunction(node, out);
    case "block":
      emitStatements(node.statements, out);
      return emitAs(node.result, node.type, out);
    case "if":
      return emitIfValue(node, out);
    case "while":
      emitWhile(node, out);
      return "undefined";
    case "throw":
    case "return":
      emitInto(node, DISCARD, out);
      return "undefined";
    case "match":
    case "try": {
      const name = out.unit.fresh();
      out.add(`let ${name};`);
      emitInto(node, { kind: "assign", name, type: node.type }, out);
      return name;
    }
  }
}
