/** Chooses the node for a call that has been typed: constructors and type tests have their own. */
import { ANY, isExactly, numberName } from "../model/builtins.ts";
import type { ClassSymbol } from "../model/symbols.ts";
import { type Call, retype, type Typed } from "../model/typed-tree.ts";
import { containsType, ownType, type Type, widen } from "../model/types.ts";
import { convertNumber } from "./adapt.ts";
import { enclosingInstance } from "./references.ts";
import type { Context } from "./scope.ts";

/** As with `getAs[T]`: only the caller's word says that the result is a T, so it is checked. */
function isUncheckedResult({ method }: Pick<Call, "method">): boolean {
  const result = method.result();
  if (!method.library || result.kind !== "param" || !method.signature().typeParams.includes(result.symbol))
    return false;
  const mentions = (type: Type): boolean =>
    containsType(type, (part) => part.kind === "param" && part.symbol === result.symbol);
  return !result.symbol.bounds().lower && !method.params.some((param) => mentions(param.type()));
}

export function callNode(call: Omit<Call, "kind">, context: Context): Typed {
  const { method, receiver, typeArgs, args, type, at } = call;
  if (method.constructs) {
    const symbol = method.constructs.owner as ClassSymbol;
    const isDirect = method.name === "this" || method.is("implicit");
    const given = isDirect
      ? receiver
      : method.name === "apply" && receiver?.kind === "get"
        ? receiver.receiver
        : undefined;
    const outer = symbol.owner?.kind === "class" ? (given ?? enclosingInstance(symbol, context)) : undefined;
    return { kind: "new", of: { symbol, outer }, method: method.constructs, args, type, at };
  }
  if (receiver && method.intrinsic === "isInstanceOf")
    return { kind: "instanceOf", value: receiver, tested: typeArgs[0], type };
  if (receiver && method.intrinsic === "convert") {
    return { kind: "convertNumber", value: retype(receiver, ownType(method.owner as ClassSymbol)), type };
  }
  if (receiver && method.intrinsic === "asInstanceOf") {
    const to = numberName(type);
    return to && numberName(receiver.type) ? convertNumber(receiver, to) : { kind: "cast", value: receiver, type, at };
  }
  if (receiver && method.name === "getClass" && type.kind === "class" && type.args[0].kind === "wildcard") {
    const upper = isExactly(receiver.type, ANY) ? undefined : widen(receiver.type);
    return { kind: "call", ...call, type: { ...type, args: [{ kind: "wildcard", upper }] } };
  }
  if (!isUncheckedResult(call)) return { kind: "call", ...call };
  return { kind: "cast", value: { kind: "call", ...call, type: method.result() }, type, at };
}
