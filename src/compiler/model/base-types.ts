/** A type seen as one of its ancestors, and a member's type seen from the value that has it. */
import { ANY } from "./builtins.ts";
import type { ClassSymbol, TypeParamSymbol, TypeSymbol } from "./symbols.ts";
import { type ClassType, dealias, mapType, substitute, type Type, widen } from "./types.ts";

/** The class types that a value of this type certainly has: more than one for an intersection. */
export function classParts(type: Type): ClassType[] {
  const plain = dealias(type);
  switch (plain.kind) {
    case "class":
      return [plain];
    case "intersection":
      return plain.parts.flatMap(classParts);
    default:
      return classParts(upperBound(plain));
  }
}

/** One step up from a type that is not a class. */
export function upperBound(type: Type): Type {
  switch (type.kind) {
    case "singleton":
      return type.underlying;
    case "param":
      return type.symbol.bounds().upper ?? ANY;
    case "alias":
      return substitute(type.symbol.target(), type.symbol.typeParams, type.args);
    case "wildcard":
      return type.upper ?? ANY;
    default:
      return ANY;
  }
}

export const derivesFrom = (type: Type, ancestor: ClassSymbol): boolean =>
  classParts(type).some((part) => part.symbol.derivesFrom(ancestor));

/** `List[Int]` as a `Seq` is `Seq[Int]`. */
export function baseType(type: Type, ancestor: ClassSymbol): ClassType | undefined {
  const part = classParts(type).find((candidate) => candidate.symbol.derivesFrom(ancestor));
  if (!part || part.symbol === ancestor) return part;
  const parent = part.symbol.parents().findLast((candidate) => candidate.symbol.derivesFrom(ancestor)) as ClassType;
  return baseType(substitute(parent, part.symbol.typeParams, part.args), ancestor);
}

export function findTypeMember(type: Type, name: string): TypeSymbol | undefined {
  for (const part of classParts(type)) {
    for (const owner of part.symbol.linearization()) {
      const found = owner.contents().table.types.get(name);
      if (found) return found;
    }
  }
  return undefined;
}

/** A wildcard argument, read as the most that is known about it. */
function readable(arg: Type, param: TypeParamSymbol, base: ClassType): Type {
  if (arg.kind !== "wildcard") return arg;
  return arg.upper ?? substitute(param.bounds().upper ?? ANY, base.symbol.typeParams, base.args);
}

/**
 * A member's declared type with the receiver's type arguments, type members and `this.type` filled in, and in the same
 * pass the member's own type parameters, so that nothing is substituted twice.
 */
export function seenFrom(
  type: Type,
  receiver: Type | undefined,
  ownParams: readonly TypeParamSymbol[] = [],
  ownArgs: readonly Type[] = [],
): Type {
  if (!receiver) return substitute(type, ownParams, ownArgs);
  const see = (part: Type): Type => seenFrom(part, receiver, ownParams, ownArgs);
  return mapType(type, (part) => {
    if (part.kind === "singleton") return part.symbol ? undefined : receiver;
    if (part.kind !== "param" && part.kind !== "alias" && part.kind !== "class") return undefined;
    if (part.kind === "param" && ownParams.includes(part.symbol)) return ownArgs[ownParams.indexOf(part.symbol)];
    const { owner } = part.symbol;
    if (owner?.kind !== "class" || owner.form === "object") return undefined;
    const base = baseType(receiver, owner);
    if (!base) {
      const { prefix } = classParts(receiver)[0];
      return part.kind === "class" && prefix?.derivesFrom(owner)
        ? { ...part, args: part.args.map(see), prefix }
        : undefined;
    }
    if (part.kind === "param") return readable(base.args[owner.typeParams.indexOf(part.symbol)], part.symbol, base);
    const args = part.args.map(see);
    if (part.kind === "class") {
      const through = classParts(widen(receiver))[0];
      return { ...part, args, prefix: through.symbol.instance ? through.symbol : (through.prefix ?? part.prefix) };
    }
    const member = findTypeMember(receiver, part.symbol.name);
    if (member?.kind !== "alias") return undefined;
    if (member.abstract) return { kind: "alias", symbol: member, args };
    return seenFrom(member.target(), receiver, member.typeParams, args);
  });
}
