/** The forms of types, and the ways to look through and rebuild them. */
import type { AliasSymbol, Bounds, ClassSymbol, MemberSymbol, TypeParamSymbol } from "./symbols.ts";

export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  readonly args: readonly Type[];
  /** The object through which an inherited inner class was reached; it only shows in print (`Color.Value`). */
  readonly prefix?: ClassSymbol;
}

/** A type argument that is still being inferred. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly serial: number;
  readonly param: TypeParamSymbol;
  readonly lower: Type[];
  /** Lower bounds that are whole arguments, and so may still be widened as numbers. */
  readonly weakLower: Type[];
  readonly upper: Type[];
  solution?: Type;
}

export type Type =
  | ClassType
  | TypeVariable
  | { readonly kind: "alias"; readonly symbol: AliasSymbol; readonly args: readonly Type[] }
  | { readonly kind: "param"; readonly symbol: TypeParamSymbol }
  /** `x.type`, or `this.type` when it has no symbol. */
  | { readonly kind: "singleton"; readonly symbol?: MemberSymbol; readonly path?: string; readonly underlying: Type }
  | { readonly kind: "intersection"; readonly parts: readonly Type[] }
  | ({ readonly kind: "wildcard" } & Bounds)
  /** The part of an expected type about which nothing is known; it matches anything. */
  | { readonly kind: "unknown" };

export const UNKNOWN: Type = { kind: "unknown" };

export const classType = (symbol: ClassSymbol, args: readonly Type[] = []): ClassType => ({
  kind: "class",
  symbol,
  args,
});
export const paramType = (symbol: TypeParamSymbol): Type => ({ kind: "param", symbol });
/** A class's type as its own body sees it. */
export const ownType = (symbol: ClassSymbol): ClassType => classType(symbol, symbol.typeParams.map(paramType));
export const intersection = (parts: readonly Type[]): Type =>
  parts.length === 1 ? parts[0] : { kind: "intersection", parts };

/** Rebuilds a type, with what `replace` gives in place of each part that it answers for. */
export function mapType(type: Type, replace: (part: Type) => Type | undefined): Type {
  const visit = (part: Type): Type => {
    if (part.kind === "variable" && part.solution) return visit(part.solution);
    const replacement = replace(part);
    if (replacement) return replacement;
    switch (part.kind) {
      case "class":
      case "alias":
        return part.args.length === 0 ? part : { ...part, args: part.args.map(visit) };
      case "singleton":
        return { ...part, underlying: visit(part.underlying) };
      case "intersection":
        return { kind: "intersection", parts: part.parts.map(visit) };
      case "wildcard":
        return { kind: "wildcard", lower: part.lower && visit(part.lower), upper: part.upper && visit(part.upper) };
      default:
        return part;
    }
  };
  return visit(type);
}

export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  let found = false;
  mapType(type, (part) => {
    found ||= test(part);
    return found ? part : undefined;
  });
  return found;
}

export const isFullyDefined = (type: Type): boolean =>
  !containsType(type, (part) => part.kind === "unknown" || part.kind === "variable");

/** The type with its solved variables written out. */
export const settle = (type: Type): Type => mapType(type, () => undefined);

export function substitute(type: Type, params: readonly TypeParamSymbol[], args: readonly Type[]): Type {
  if (params.length === 0) return type;
  return mapType(type, (part) => (part.kind === "param" ? args[params.indexOf(part.symbol)] : undefined));
}

/** Looks through aliases and solved variables. */
export function dealias(type: Type): Type {
  if (type.kind === "variable" && type.solution) return dealias(type.solution);
  if (type.kind !== "alias" || type.symbol.abstract) return type;
  return dealias(substitute(type.symbol.target(), type.symbol.typeParams, type.args));
}

/** Forgets that a type is that of one value. */
export function widen(type: Type): Type {
  if (type.kind === "variable" && type.solution) return widen(type.solution);
  return type.kind === "singleton" ? widen(type.underlying) : type;
}

/** The class type that a type is, if it is one exactly, rather than by a bound. */
export function asClassType(type: Type): ClassType | undefined {
  const plain = dealias(widen(type));
  if (plain.kind === "singleton") return asClassType(plain);
  return plain.kind === "class" ? plain : undefined;
}
