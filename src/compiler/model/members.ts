/** The members of a type, and which of them override which. */
import { classParts, seenFrom } from "./base-types.ts";
import { isSameType } from "./subtyping.ts";
import type { ClassSymbol, MemberSymbol, ValueSymbol } from "./symbols.ts";
import { classType, ownType, paramType, type Type } from "./types.ts";

const declaredIn = (owner: ClassSymbol, name: string): MemberSymbol[] =>
  (owner.contents().table.termsNamed(name) ?? []) as MemberSymbol[];

const visibleMembers = new WeakMap<ClassSymbol, Map<string, readonly MemberSymbol[]>>();

function membersOfClass(symbol: ClassSymbol, name: string): readonly MemberSymbol[] {
  const cache = visibleMembers.get(symbol) ?? new Map<string, readonly MemberSymbol[]>();
  visibleMembers.set(symbol, cache);
  let members = cache.get(name);
  if (!members) {
    const all = symbol
      .linearization()
      .flatMap((owner) => declaredIn(owner, name).filter((member) => owner === symbol || !member.is("private")));
    members = withoutOverridden(all, ownType(symbol));
    cache.set(name, members);
  }
  return members;
}

function withoutOverridden(all: readonly MemberSymbol[], receiver: Type): MemberSymbol[] {
  const kept: MemberSymbol[] = [];
  for (const member of all) {
    const isOverridden = kept.some(
      (nearer) =>
        nearer === member ||
        (nearer.owner !== member.owner && !nearer.is("private") && matches(nearer, member, receiver)),
    );
    if (!isOverridden) kept.push(member);
  }
  return kept;
}

/** The overloads of this name, the nearest first. */
export function findMembers(type: Type, name: string): readonly MemberSymbol[] {
  const parts = classParts(type);
  if (parts.length === 1) return membersOfClass(parts[0].symbol, name);
  const all = parts.flatMap((part) => membersOfClass(part.symbol, name));
  const isRefined = (member: MemberSymbol): boolean => all.some((other) => overriddenBy(other).includes(member));
  return withoutOverridden(
    all.filter((member) => !isRefined(member)),
    type,
  );
}

const ownersOf = (type: Type): ClassSymbol[] => [
  ...new Set(classParts(type).flatMap((part) => part.symbol.linearization())),
];

export function implicitMemberNames(type: Type): string[] {
  return [...new Set(ownersOf(type).flatMap((owner) => owner.contents().table.implicitNames()))];
}

/** Every member that a type has, its ancestors' included, the nearest first. */
export function allMembers(type: Type): MemberSymbol[] {
  return ownersOf(type).flatMap((owner) => [...owner.contents().table.terms.values()].flat() as MemberSymbol[]);
}

function explicitParams(member: MemberSymbol): ValueSymbol[] {
  if (member.kind !== "method") return [];
  return member.signature().paramLists.flatMap((list) => (list.implicit ? [] : list.params));
}

/** Whether two members take the same arguments. Implicit ones do not count, so an array's `map` may ask for a ClassTag. */
export function matches(a: MemberSymbol, b: MemberSymbol, receiver: Type): boolean {
  const [ours, theirs] = [explicitParams(a), explicitParams(b)];
  if (ours.length !== theirs.length) return false;
  if (ours.length === 0 || a.kind !== "method" || b.kind !== "method") return true;
  const [ownParams, otherParams] = [a.signature().typeParams, b.signature().typeParams];
  if (ownParams.length !== otherParams.length) return false;
  const renamed = ownParams.map(paramType);
  return ours.every(
    (param, i) =>
      param.passing === theirs[i].passing &&
      isSameType(
        seenFrom(param.type(), receiver, ownParams, renamed),
        seenFrom(theirs[i].type(), receiver, otherParams, renamed),
      ),
  );
}

/** The inherited members of this name that a class's own member could override or overload, the nearest first. */
export function inheritedNamesakes(member: MemberSymbol): MemberSymbol[] {
  const { owner } = member;
  if (owner?.kind !== "class" || member.is("private")) return [];
  const ancestors = owner.linearization().slice(1);
  return ancestors.flatMap((ancestor) => declaredIn(ancestor, member.name)).filter((other) => !other.is("private"));
}

export function overriddenBy(member: MemberSymbol): MemberSymbol[] {
  return inheritedNamesakes(member).filter((other) => matches(member, other, ownType(member.owner as ClassSymbol)));
}

/** The declared type of a value or object, or the result of a method. */
export function resultOf(member: MemberSymbol): Type {
  if (member.kind === "object") return classType(member.objectClass);
  return member.kind === "value" ? member.type() : member.result();
}

export function isAbstract(member: MemberSymbol): boolean {
  return member.kind !== "object" && member.abstract;
}

/** The abstract members of a class that nothing in it or above it defines. */
export function undefinedMembers(symbol: ClassSymbol): MemberSymbol[] {
  const self = ownType(symbol);
  const members = allMembers(self);
  const isDefined = (wanted: MemberSymbol): boolean =>
    members.some(
      (other) =>
        other.name === wanted.name && !isAbstract(other) && !other.is("private") && matches(other, wanted, self),
    );
  const missing = members.filter((member) => isAbstract(member) && !isDefined(member));
  return missing.filter((member) => membersOfClass(symbol, member.name).includes(member));
}
