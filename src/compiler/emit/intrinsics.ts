/** Emits the members that the language itself gives to every value, to arrays and to functions. */
import { baseType, classParts } from "../model/base-types.ts";
import { ANY, arrayClass, BOOLEAN, functionClasses, isExactly, isPrimitive, NULL } from "../model/builtins.ts";
import type { Call, Typed } from "../model/typed-tree.ts";
import { asClassType, type Type } from "../model/types.ts";
import { mark, type Output } from "./output.ts";
import { coerce } from "./representation.ts";
import { emitAs, emitValue, emitValues, inOrder, isString, textCode } from "./values.ts";

const ARRAY_CODES: Readonly<Record<string, string>> = {
  Int: "I",
  Long: "J",
  Double: "D",
  Float: "F",
  Char: "C",
  Short: "S",
  Byte: "B",
  Boolean: "Z",
};

function jvmName(type: Type): string {
  const [{ symbol, args }] = classParts(type);
  if (isPrimitive(type)) return symbol.name === "Unit" ? "void" : symbol.name.toLowerCase();
  if (symbol !== arrayClass) return symbol === ANY.symbol ? "java.lang.Object" : symbol.runtimeName;
  const element = jvmName(args[0]);
  return `[${isPrimitive(args[0]) ? ARRAY_CODES[classParts(args[0])[0].symbol.name] : element.startsWith("[") ? element : `L${element};`}`;
}

function equalityCode(operands: readonly Typed[], out: Output): string {
  const [left, right] = emitValues(operands, out, ANY);
  const [{ type }] = operands;
  const isIdentity =
    isString(type) || isExactly(type, BOOLEAN) || operands.some((operand) => isExactly(operand.type, NULL));
  return isIdentity ? `(${left} === ${right})` : out.call("equals", left, right);
}

function emitArrayAccess(array: Typed, [index, value]: readonly Typed[], { type, at }: Call, out: Output): string {
  const element = baseType(array.type, arrayClass)?.args[0] ?? ANY;
  // An array whose element type is not known here may be of any kind.
  const isKnown = asClassType(element) !== undefined;
  const parts = [array, index].map((part) => (branch: Output) => emitValue(part, branch));
  const [target, position, stored] = inOrder(
    value ? [...parts, (branch) => emitAs(value, isKnown ? element : ANY, branch)] : parts,
    out,
  );
  if (!isKnown)
    return (
      mark(at) +
      (value
        ? out.call("arraySet", target, position, stored)
        : coerce(out.call("arrayGet", target, position), ANY, type, out))
    );
  const areNames = [target, position].every((code) => /^[\w$.]+$/.test(code));
  const [name, i] = areNames ? [target, position] : [out.hold(target), out.hold(position)];
  // V8 checks the bounds of a read itself, and gives undefined beyond them.
  if (!value) return coerce(`(${mark(at)}${name}[${i}] ?? ${out.call("arrayGet", name, i)})`, element, type, out);
  const checked = `${i} >>> 0 < ${name}.length ? ${i} : ${out.call("outOfBounds", i, `${name}.length`)}`;
  return `void (${name}[${mark(at)}${checked}] = ${stored})`;
}

export function emitIntrinsic(node: Call, out: Output): string {
  const { method, type, at } = node;
  if (method.intrinsic === "classOf") return out.call("classNamed", JSON.stringify(jvmName(node.typeArgs[0])));
  const [receiver, args] = [node.receiver as Typed, node.args as readonly Typed[]];
  const operands = [receiver, ...args];
  const helper = (name: string): string => {
    const codes = emitValues(operands, out, ANY);
    return mark(at) + out.call(name, ...codes);
  };
  switch (method.intrinsic) {
    case "==":
      return equalityCode(operands, out);
    case "!=":
      return `(!${equalityCode(operands, out)})`;
    case "eq":
    case "ne":
      return `(${emitValues(operands, out, ANY).join(method.intrinsic === "eq" ? " === " : " !== ")})`;
    case "equals":
      return helper("javaEquals");
    case "hashCode":
      return helper("hashCode");
    case "##":
      return helper("hash");
    case "toString": {
      const code = emitValue(receiver, out);
      return `("" + ${textCode(isPrimitive(receiver.type) ? code : mark(at) + out.call("notNull", code), receiver.type, out)})`;
    }
    case "synchronized":
      return `(${inOrder([(branch) => emitValue(receiver, branch), (branch) => emitAs(args[0], type, branch)], out).join(", ")})`;
    case "arrayLength":
      return `${emitValue(receiver, out)}.${mark(at)}length`;
    case "arrayGet":
    case "arraySet":
      return emitArrayAccess(receiver, args, node, out);
    case "call": {
      const [callee, ...rest] = emitValues(operands, out, ANY);
      const isPlain = classParts(receiver.type).some(({ symbol }) => functionClasses.includes(symbol));
      return coerce(`${mark(at)}${callee}${isPlain ? "" : ".apply"}(${rest.join(", ")})`, ANY, type, out);
    }
    default:
      throw new Error(`${method.intrinsic} reached the emitter as a call`);
  }
}
