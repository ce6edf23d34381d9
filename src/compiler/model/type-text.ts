/** Types and method signatures as the Scala shell prints them. */
import { seenFrom } from "./base-types.ts";
import { ANY_REF, asFunction, tupleElements } from "./builtins.ts";
import { overriddenBy, resultOf } from "./members.ts";
import type { Bounds, ClassSymbol, MemberSymbol, TypeParamSymbol, TypeSymbol, ValueSymbol } from "./symbols.ts";
import type { ClassType, Type } from "./types.ts";

const UNPRINTED_OWNERS = ["scala", "java.lang", "scala.Predef"];
const SHORT_NAMES = [
  "scala.collection.immutable.List",
  "scala.collection.Traversable",
  "scala.collection.Iterable",
  "scala.collection.Seq",
  "scala.collection.IndexedSeq",
  "scala.collection.Iterator",
  "scala.collection.mutable.StringBuilder",
];

function nameText(symbol: TypeSymbol, prefix?: ClassSymbol): string {
  const owner = prefix ?? symbol.owner;
  if (!owner || UNPRINTED_OWNERS.includes(owner.fullName) || SHORT_NAMES.includes(symbol.fullName)) return symbol.name;
  if (owner.kind === "package") return symbol.fullName;
  return `${nameText(owner)}${owner.form === "object" ? "." : "#"}${symbol.name}`;
}

const argsText = (args: readonly Type[]): string => (args.length === 0 ? "" : `[${args.map(typeText).join(",")}]`);
const isFunctionText = (type: Type): boolean => type.kind === "class" && asFunction(type) !== undefined;

function boundsText({ lower, upper }: Bounds): string {
  return `${lower ? ` >: ${typeText(lower)}` : ""}${upper ? ` <: ${typeText(upper)}` : ""}`;
}

export function typeText(type: Type): string {
  switch (type.kind) {
    case "class":
      return classText(type);
    case "alias":
      return nameText(type.symbol) + argsText(type.args);
    case "param":
      return type.symbol.name;
    case "singleton":
      return `${type.path ?? type.symbol?.name ?? "this"}.type`;
    case "intersection":
      return type.parts.map(typeText).join(" with ");
    case "wildcard":
      return `_${boundsText(type)}`;
    case "variable":
      return type.solution ? typeText(type.solution) : type.param.name;
    case "unknown":
      return "?";
  }
}

function classText(type: ClassType): string {
  const { symbol, args } = type;
  const shape = asFunction(type);
  if (shape) {
    const [only] = shape.params;
    const isBare =
      shape.params.length === 1 && !isFunctionText(only) && !(only.kind === "class" && tupleElements(only));
    const params = shape.params.map(typeText).join(", ");
    const result = typeText(shape.result);
    return `${isBare ? params : `(${params})`} => ${isFunctionText(shape.result) ? `(${result})` : result}`;
  }
  if (args.length > 0 && tupleElements(type)) return `(${args.map(typeText).join(", ")}${args.length > 1 ? "" : ","})`;
  if (symbol.anonymous) return refinementText(symbol);
  return nameText(symbol, type.prefix) + (symbol.form === "object" ? ".type" : argsText(args));
}

/** The members that an anonymous class adds to its parents. */
export function addedMembers(symbol: ClassSymbol): MemberSymbol[] {
  const members = [...symbol.contents().table.terms.values()].flat() as MemberSymbol[];
  return members.filter((member) => !member.is("private") && overriddenBy(member).length === 0);
}

function refinementText(symbol: ClassSymbol): string {
  const parents = symbol.parents().map((parent) => (parent.symbol === ANY_REF.symbol ? "AnyRef" : typeText(parent)));
  return `${parents.join(" with ")}{${addedMembers(symbol).map(declarationText).join("; ")}}`;
}

function paramText(param: ValueSymbol, receiver?: Type): string {
  const type = typeText(seenFrom(param.type(), receiver));
  return `${param.name}: ${param.passing === "name" ? "=> " : ""}${type}${param.passing === "repeated" ? "*" : ""}`;
}

function typeParamsText(params: readonly TypeParamSymbol[]): string {
  return params.length === 0 ? "" : `[${params.map((param) => param.name + boundsText(param.bounds())).join(", ")}]`;
}

/** `[A](x: A)(implicit y: B)`, or nothing for a value. */
export function parametersText(member: MemberSymbol, receiver?: Type): string {
  if (member.kind !== "method") return "";
  const { typeParams, paramLists } = member.signature();
  const lists = paramLists.map(
    (list) =>
      `(${list.implicit ? "implicit " : ""}${list.params.map((param) => paramText(param, receiver)).join(", ")})`,
  );
  return typeParamsText(typeParams) + lists.join("");
}

/** `def name(x: A): B`, as it would be written. */
export function declarationText(member: MemberSymbol): string {
  const keyword = member.kind === "method" ? "def" : member.kind === "value" && member.mutable ? "var" : "val";
  return `${keyword} ${member.name}${parametersText(member)}: ${typeText(resultOf(member))}`;
}

/** What follows the name in the echo of a `def`. */
export function signatureText(member: MemberSymbol): string {
  const params = parametersText(member);
  return `${params}${params.endsWith("]") ? "=> " : ""}${typeText(resultOf(member))}`;
}
