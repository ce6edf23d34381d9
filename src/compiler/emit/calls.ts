/** Emits reads, assignments, calls and `new`, for users' definitions and the library's. */

import { ANY, ANY_REF, asFunction, functionClasses } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import type { ClassSymbol, MemberSymbol, MethodSymbol } from "../model/symbols.ts";
import type { Call, ClassReference, Get, New, Typed, TypedArgument } from "../model/typed-tree.ts";
import { ownType } from "../model/types.ts";
import { emitThunk } from "./functions.ts";
import { emitIntrinsic } from "./intrinsics.ts";
import { accessOf, exportName, isComputed, objectExports, property, uniqueName, variableOf } from "./naming.ts";
import { mark, type Output } from "./output.ts";
import { bareKind, coerce } from "./representation.ts";
import { shipsFunctions, withOwnVars } from "./task-closures.ts";
import { emitAs, emitValue, emitValues, inOrder } from "./values.ts";

type Part = (out: Output) => string;

export function argumentParts(method: MethodSymbol, args: readonly TypedArgument[]): Part[] {
  const { paramTypes } = accessOf(method);
  return args.map((arg, i) => (out) => {
    const type = paramTypes[i];
    if (arg.kind === "omitted") return "undefined";
    if (arg.kind === "listed") return `[${emitValues(arg.elements, out, type).join(", ")}]`;
    if (arg.kind === "spread")
      return `${out.call("spread", emitValue(arg.sequence, out))}${bareKind(type) ? ".map(Number)" : ""}`;
    if (arg.kind === "lambda" && shipsFunctions(method)) return withOwnVars(arg, () => emitValue(arg, out), out);
    return method.params[i].passing === "name" ? emitThunk(arg, type, out) : emitAs(arg, type, out);
  });
}

/** Arguments left out at the end are not passed, so that the library can count them. */
function argumentList(codes: readonly string[], args: readonly TypedArgument[]): string {
  const omitted = args.length - 1 - args.findLastIndex(({ kind }) => kind !== "omitted");
  return codes.slice(0, codes.length - omitted).join(", ");
}

function receiverCode(receiver: Typed, out: Output): string {
  if (receiver.kind !== "super") return emitValue(receiver, out).replace(/^(\d|void )[\s\S]*/, "($&)");
  const self = emitValue(receiver, out);
  return receiver.mixin && !receiver.mixin.library
    ? out.call("superOf", self, JSON.stringify(receiver.mixin.key))
    : "super";
}

function extensionReceiver(receiver: Typed, owner: ClassSymbol, out: Output): string {
  const code = emitAs(receiver, ownType(owner), out);
  return functionClasses.includes(owner) && !asFunction(receiver.type) ? out.call("asFunction", code) : code;
}

/** Reads or calls a member or a package's definition. The code holds the value as `accessOf(symbol).result`. */
function emitUse(
  symbol: MemberSymbol,
  receiver: Typed | undefined,
  args: readonly TypedArgument[],
  at: number | undefined,
  out: Output,
): string {
  const { library, owner } = symbol;
  const { name, isCalled } = accessOf(symbol);
  const parts = symbol.kind === "method" ? argumentParts(symbol, args) : [];
  const twin = out.unit.twins.get(symbol);
  const member = property(twin ?? name).replace(/^\.?/, (dot) => dot + mark(at));
  if (library?.extension && owner?.kind === "class") {
    const holder = out.unit.link(library.module, library.extension);
    if (owner.form === "object")
      return `${holder}${member}${isCalled ? `(${argumentList(inOrder(parts, out), args)})` : ""}`;
    const codes = inOrder([(branch) => extensionReceiver(receiver as Typed, owner, branch), ...parts], out);
    return `${holder}${member}(${argumentList(codes, args)})`;
  }
  if (owner?.kind === "class") {
    const isPlainSuper = receiver?.kind === "super" && (!receiver.mixin || receiver.mixin.library);
    const [target, ...codes] = isPlainSuper
      ? ["super", ...inOrder(parts, out)]
      : inOrder([(branch) => receiverCode(receiver as Typed, branch), ...parts], out);
    return `${target}${member}${isCalled ? `(${argumentList(codes, args)})` : ""}`;
  }
  const variable = library
    ? out.unit.link(library.module, ...(symbol.kind === "object" ? objectExports(symbol.objectClass) : [name]))
    : (twin ?? variableOf(symbol, out));
  if (symbol.kind !== "method" && (library || !isComputed(symbol))) return variable;
  const codes = inOrder(parts, out);
  return `${mark(at)}${variable}(${argumentList(codes, args)})`;
}

export function emitGet({ symbol, receiver, type, at }: Get, out: Output): string {
  return coerce(emitUse(symbol, receiver, [], at, out), accessOf(symbol).result, type, out);
}

export function emitSet({ symbol, receiver, value }: Extract<Typed, { kind: "set" }>, out: Output): void {
  const { name, result } = accessOf(symbol);
  if (!receiver) {
    const code = emitAs(value, result, out);
    out.add(`${variableOf(symbol, out)} = ${code};`);
    return;
  }
  const [target, code] = inOrder(
    [(branch) => receiverCode(receiver, branch), (branch) => emitAs(value, result, branch)],
    out,
  );
  // A var that implements a def is stored under its own name.
  out.add(`${target}${property(accessOf(symbol).isCalled ? storageName(symbol) : name)} = ${code};`);
}

/** Where a member's value is kept when it is not the plain property that others read. */
export const storageName = (symbol: MemberSymbol | ClassSymbol): string => `${uniqueName(symbol)}$`;

export function emitCall(node: Call, out: Output): string {
  const { method, receiver, args, type, at } = node;
  if (out.unit.mustLoop.has(method) && (!receiver || receiver.kind === "this")) {
    const hint = "The call must be the method's last step, and the method one that cannot be overridden.";
    fail(
      { start: at, end: at + method.name.length },
      `${method.name} is marked @tailrec, but this is not a tail call`,
      hint,
    );
  }
  if (method.intrinsic && receiver?.kind !== "super") return emitIntrinsic(node, out);
  return coerce(emitUse(method, receiver, args, at, out), accessOf(method).result, type, out);
}

/** A method's call of itself, where no override could take it, restarts its loop. Says whether the call was that. */
export function emitTailCall({ method, receiver, args }: Call, out: Output): boolean {
  const { frame } = out;
  if (frame?.method !== method) return false;
  const { owner } = method;
  if (owner?.kind === "class") {
    const isFinal = method.is("private") || method.is("final") || owner.is("final") || owner.form === "object";
    if (!isFinal || receiver?.kind !== "this") return false;
  }
  const codes = inOrder(argumentParts(method, args), out);
  for (const [i, code] of codes.entries()) out.add(`${frame.paramNames[i]} = ${code};`);
  out.add(`continue ${frame.loopLabel};`);
  frame.loops = true;
  return true;
}

/** The JavaScript class, or for a user's trait the function that mixes it in. */
export function classCode({ symbol, outer }: ClassReference, out: Output): string {
  if (symbol === ANY_REF.symbol) return out.unit.helper("ScalaObject");
  if (symbol.library)
    return symbol.library.module ? out.unit.link(symbol.library.module, exportName(symbol)) : "undefined";
  return outer ? `${emitValue(outer, out)}.${storageName(symbol)}()` : `${variableOf(symbol, out)}()`;
}

export const isFurtherConstructor = (method: MethodSymbol): boolean =>
  !method.library && (method.owner as ClassSymbol).contents().constructors[0] !== method;

export function emitNew({ of, method, args, at, type }: New, out: Output): string {
  const parts = argumentParts(method, args);
  if (method.intrinsic === "arrayNew") {
    const [length, tag] = inOrder(parts, out);
    return mark(at) + out.call("newArray", tag, length);
  }
  const { library } = method;
  if (library?.extension) {
    const codes = inOrder(parts, out);
    return coerce(
      `${out.unit.link(library.module, library.extension)}${mark(at)}${property(exportName(method))}(${argumentList(codes, args)})`,
      ANY,
      type,
      out,
    );
  }
  const [made, ...codes] = inOrder([(branch) => classCode(of, branch), ...parts], out);
  const list = argumentList(codes, args);
  if (!isFurtherConstructor(method)) return `(${mark(at)}new (${made})(${list}))${library ? "" : ".$init()"}`;
  return mark(at) + out.call("constructBy", made, JSON.stringify(uniqueName(method)), `[${list}]`);
}
