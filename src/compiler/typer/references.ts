/** Resolves names and paths to what they stand for, and reads the values among them. */
import type { Expression, Span } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { rootPackage } from "../model/builtins.ts";
import { fail, refuse } from "../model/diagnostics.ts";
import type {
  ClassSymbol,
  ObjectSymbol,
  PackageSymbol,
  TermSymbol,
  TypeSymbol,
  ValueSymbol,
} from "../model/symbols.ts";
import { isStable, type Typed } from "../model/typed-tree.ts";
import { classType, type Type, UNKNOWN } from "../model/types.ts";
import { invoke, invokeMember } from "./calls.ts";
import { typeExpression } from "./expressions.ts";
import { libraryType } from "./library.ts";
import { missingMember, missingName } from "./not-found-errors.ts";
import {
  type Context,
  lookUpTerm,
  type Names,
  packageMembers,
  type TermBinding,
  thisValue,
  valueMembers,
} from "./scope.ts";
import { selectMember, superValue } from "./selection.ts";
import { quotedValue } from "./typed-splices.ts";

/** What stands before a dot. */
export type Qualifier = PackageSymbol | Typed;

/** A name with its overloads, before any arguments are looked at. */
export interface Reference extends TermBinding {
  readonly span: Span;
}

export function readObject(symbol: ObjectSymbol, receiver?: Typed): Typed {
  return { kind: "get", symbol, receiver, type: classType(symbol.objectClass) };
}

/** The instance that an inner class or object belongs to, where the code gives none. */
export function enclosingInstance({ owner }: ClassSymbol, context: Context): Typed | undefined {
  if (owner?.kind !== "class") return undefined;
  const around = context.classes.find((candidate) => candidate.derivesFrom(owner));
  if (around) return thisValue(around);
  return owner.instance && readObject(owner.instance, enclosingInstance(owner, context));
}

/** `x.type` for a stable `x`, so that a member returning `this.type` can name it. */
export function singletonOf(value: Typed): Type {
  if (value.kind !== "get" || value.symbol.kind !== "value" || value.type.kind === "singleton" || !isStable(value))
    return value.type;
  return { kind: "singleton", symbol: value.symbol, path: pathOf(value), underlying: value.type };
}

/** `a.b.c`, for a chain of values. */
function pathOf(value: Typed | undefined): string | undefined {
  if (value?.kind !== "get" || value.symbol.kind !== "value") return undefined;
  const prefix = pathOf(value.receiver);
  return prefix ? `${prefix}.${value.symbol.name}` : value.symbol.name;
}

export function checkUsable(symbol: TermSymbol | TypeSymbol, span: Span, context: Context): void {
  if (!symbol.library) return;
  if (symbol.annotation("internal") !== undefined) fail(span, `${symbol.fullName} is private to Spark`);
  const hint = symbol.annotation("unsupported");
  if (hint !== undefined)
    refuse(
      span,
      symbol.name === "this" ? `this constructor of ${symbol.owner?.fullName}` : symbol.fullName,
      hint || undefined,
    );
  const note = symbol.annotation("note");
  if (note) context.state.notes.add(note);
}

export function readValue(symbol: ValueSymbol | ObjectSymbol, { receiver, span }: Reference, context: Context): Typed {
  checkUsable(symbol, span, context);
  if (symbol.kind === "object") return readObject(symbol, receiver);
  if (receiver && symbol.annotation("self") !== undefined) return receiver;
  const declared = seenFrom(symbol.type(), receiver && singletonOf(receiver));
  const pending = context.state.pending.get(symbol);
  if (
    pending &&
    pending.method === context.method?.symbol &&
    pending.depth === context.classes.length &&
    !context.deferred
  ) {
    fail(span, `${symbol.name} is used before its definition`, "Move the definition above this line.");
  }
  const type = symbol.passing === "repeated" ? libraryType("scala.collection.Seq", declared) : declared;
  return { kind: "get", symbol, receiver, type, at: span.start };
}

export const membersOf = (qualifier: Qualifier): Names =>
  qualifier.kind === "package" ? packageMembers(qualifier) : valueMembers(() => qualifier);

export function qualifierValue(qualifier: Qualifier, span: Span): Typed {
  return qualifier.kind === "package" ? fail(span, `${qualifier.fullName} is a package, not a value`) : qualifier;
}

/** Follows a library's `val List = scala.collection.immutable.List`. */
export function referTo(binding: TermBinding, span: Span): Reference {
  const [first] = binding.symbols;
  return { ...(first.kind === "value" && first.aliasOf ? first.aliasOf() : binding), span };
}

function nameReference(name: string, span: Span, context: Context): Reference {
  if (name === "_root_") return { symbols: [rootPackage], span };
  return referTo(lookUpTerm(context, name) ?? missingName(name, "terms", span, context), span);
}

function memberReference(qualifier: Qualifier, name: string, span: Span, context: Context): Reference {
  if (qualifier.kind !== "package") return selectMember(qualifier, name, span, context);
  return referTo(packageMembers(qualifier).term(name) ?? missingMember(qualifier, name, span), span);
}

function asQualifier(reference: Reference, context: Context): Qualifier {
  const found = reference.symbols.find((symbol) => symbol.kind === "package");
  return found ?? invoke(reference, { lists: [], span: reference.span, context, expected: UNKNOWN });
}

export const isName = (tree: Expression): boolean =>
  tree.kind === "Select" || (tree.kind === "Identifier" && !quotedValue(tree));

export function typeQualifier(tree: Expression, context: Context): Qualifier {
  if (tree.kind === "Super") return superValue(tree.mixin, tree, context);
  if (tree.kind === "Identifier" && isName(tree)) return asQualifier(resolveReference(tree, context), context);
  if (tree.kind !== "Select") return typeExpression(tree, context, UNKNOWN);
  const target = typeQualifier(tree.target, context);
  if (target.kind === "package")
    return asQualifier(memberReference(target, tree.name, nameSpan(tree), context), context);
  return invokeMember(target, tree.name, nameSpan(tree), { lists: [], span: tree, context, expected: UNKNOWN });
}

export const nameSpan = ({ name, nameStart }: { name: string; nameStart: number }): Span => ({
  start: nameStart,
  end: nameStart + name.length,
});

/** For an Identifier or a Select. */
export function resolveReference(tree: Expression, context: Context): Reference {
  if (tree.kind === "Identifier") return nameReference(tree.name, tree, context);
  if (tree.kind !== "Select") return fail(tree, "a name is expected here");
  return memberReference(typeQualifier(tree.target, context), tree.name, nameSpan(tree), context);
}

export function enclosingThis(name: string | undefined, span: Span, context: Context): Typed {
  const symbol = context.classes.find((candidate) => name === undefined || candidate.name === name);
  return symbol
    ? thisValue(symbol)
    : fail(span, name ? `${name} is not a class round this code` : "this can be used only inside a class or object");
}

/** The path of an import or of a type. An import may go through something that is not supported. */
export function resolvePath(path: readonly string[], span: Span, context: Context, forImport = false): Qualifier {
  const step = (reference: Reference): Qualifier => {
    const object = reference.symbols.find((symbol) => symbol.kind === "object");
    return forImport && object ? readObject(object, reference.receiver) : asQualifier(reference, context);
  };
  const thisAt = path.findIndex((name) => name === "this" || name === "super");
  const first =
    thisAt >= 0 ? enclosingThis(path[thisAt - 1], span, context) : step(nameReference(path[0], span, context));
  return path
    .slice(Math.max(thisAt, 0) + 1)
    .reduce<Qualifier>((qualifier, name) => step(memberReference(qualifier, name, span, context)), first);
}
