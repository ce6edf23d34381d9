/** Finds a value's member: its own if the code may see it, or one that an implicit conversion adds. */

import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { fail } from "../model/diagnostics.ts";
import { findMembers } from "../model/members.ts";
import type { ClassSymbol, MemberSymbol } from "../model/symbols.ts";
import type { Typed } from "../model/typed-tree.ts";
import { intersection, type Type } from "../model/types.ts";
import { CURSOR, CursorReached } from "./cursor.ts";
import { viewWithMember } from "./implicit-conversions.ts";
import { missingMember } from "./not-found-errors.ts";
import { type Reference, referTo } from "./references.ts";
import type { Context } from "./scope.ts";
import { refuseIfConverted } from "./unsupported-conversions.ts";

export function isAccessible(
  member: MemberSymbol,
  receiver: Typed | undefined,
  { classes, extending }: Context,
): boolean {
  const owner = member.owner as ClassSymbol;
  if (member.kind === "value" && member.hidden) return receiver?.kind === "this";
  if (member.is("private")) return classes.some((around) => around === owner || around.companion === owner);
  return (
    !member.is("protected") ||
    extending === owner ||
    classes.some((around) => around.derivesFrom(owner) || around.companion?.derivesFrom(owner))
  );
}

function ownMember(receiver: Typed, name: string, span: Span, context: Context): Reference | undefined {
  const symbols = findMembers(receiver.type, name).filter((member) => isAccessible(member, receiver, context));
  return symbols.length > 0 ? referTo({ symbols, receiver }, span) : undefined;
}

/** `related` are further types whose companions may hold the conversion, as BigInt's does for `2 * big`. */
export function findMember(
  receiver: Typed,
  name: string,
  span: Span,
  context: Context,
  related: readonly Type[] = [],
): Reference | undefined {
  const own = ownMember(receiver, name, span, context);
  if (own) return own;
  const viewed = viewWithMember(receiver, name, span, context, related);
  return viewed && ownMember(viewed, name, span, context);
}

export function selectMember(receiver: Typed, name: string, span: Span, context: Context): Reference {
  if (name === CURSOR) throw new CursorReached("terms", context, receiver);
  const found =
    findMember(receiver, name, span, context) ??
    (name === "withFilter" ? findMember(receiver, "filter", span, context) : undefined);
  if (found) return found;
  const [unseen] = findMembers(receiver.type, name);
  if (!unseen) {
    refuseIfConverted(receiver.type, name, span, context);
    return missingMember(receiver, name, span);
  }
  if (unseen.kind === "value" && unseen.hidden) {
    fail(
      span,
      `${name} is only a parameter of ${unseen.owner?.name}, not a member`,
      `Declare it as val ${name} to read it from outside.`,
    );
  }
  return fail(span, `${name} is ${unseen.is("private") ? "private" : "protected"} in ${unseen.owner?.name}`);
}

export function superValue(mixinName: string | undefined, span: Span, context: Context): Typed {
  const symbol = context.classes[0] ?? fail(span, "super can be used only inside a class or object");
  const parents = symbol.parents().filter((parent) => mixinName === undefined || parent.symbol.name === mixinName);
  if (parents.length === 0) fail(span, `${mixinName} is not a parent of ${symbol.name}`);
  return {
    kind: "super",
    symbol,
    mixin: mixinName ? parents[0].symbol : undefined,
    type: intersection(parents.toReversed()),
  };
}
