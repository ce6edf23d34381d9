/** The errors for a name that is not there, with the nearest one that is or the import that brings it. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { classParts } from "../model/base-types.ts";
import { CompileError, type Edit, fail, refuse } from "../model/diagnostics.ts";
import { typeText } from "../model/type-text.ts";
import { type Type, widen } from "../model/types.ts";
import { CURSOR, CursorReached } from "./cursor.ts";
import { absentMembers, libraryTable, packagesDefining } from "./library.ts";
import { membersOf, type Qualifier } from "./references.ts";
import { type Context, lookUpTerm, lookUpType, scopesOf } from "./scope.ts";
import { nearestName } from "./spelling-suggestions.ts";

type Space = "terms" | "types";

interface Advice {
  readonly hint: string;
  readonly edit?: Edit;
}

const isMllib = (owner: string): boolean => owner.includes(".mllib");
const importRank = (owner: string): number => (isMllib(owner) ? 2 : owner.startsWith("java") ? 1 : 0);

function ownersOf(name: string, space?: Space): string[] {
  return packagesDefining(name)
    .filter((owner) => !space || libraryTable(owner, name)[space].has(name))
    .toSorted((a, b) => importRank(a) - importRank(b));
}

const importsText = (name: string, owners: readonly string[]): string =>
  owners
    .slice(0, 3)
    .map((owner) => `import ${owner}.${name}`)
    .join(", or ");

function importAdvice(name: string, space: Space): Advice | undefined {
  const inSpace = ownersOf(name, space);
  const owners = inSpace.length > 0 ? inSpace : ownersOf(name);
  if (owners.length === 0) return undefined;
  // The older mllib repeats many of spark.ml's names, and does not count as a second candidate.
  const isSingle = owners.slice(1).every(isMllib) && (owners.length === 1 || !isMllib(owners[0]));
  const edit = isSingle ? { import: `${owners[0]}.${name}` } : undefined;
  return { hint: `Import it first: ${importsText(name, owners)}`, edit };
}

export function missingName(name: string, space: Space, span: Span, context: Context): never {
  if (name === CURSOR) throw new CursorReached(space, context);
  const known = [...scopesOf(context)].flatMap((names) => names.all(space));
  const isOwn = (other: string): boolean => {
    const symbol = space === "terms" ? lookUpTerm(context, other)?.symbols[0] : lookUpType(context, other)?.symbol;
    return !symbol || (!symbol.library && !symbol.owner);
  };
  const advice = importAdvice(name, space) ??
    nearestName(name, known, isOwn) ?? { hint: "Check its spelling, or define or import it first." };
  const message = `not found: ${space === "terms" ? "value" : "type"} ${name}`;
  throw new CompileError([{ span, message, ...advice, missingName: name }]);
}

/** A member that the real class has is no mistake of the user's, and must not be corrected to its nearest neighbour. */
function refuseIfReal(type: Type, name: string, span: Span): void {
  for (const owner of classParts(type).flatMap(({ symbol }) => symbol.linearization())) {
    if (owner.annotation("unsupported") !== undefined) refuse(span, owner.fullName);
    if (absentMembers(owner).includes(name)) refuse(span, `${owner.fullName}.${name}`);
    if (name === "unapply" && owner.form === "object" && owner.companion?.is("case"))
      refuse(span, "Calling a case class's unapply by name", "Match it with a pattern instead.");
  }
}

export function missingMember(qualifier: Qualifier, name: string, span: Span): never {
  if (name === CURSOR) throw new CursorReached("both", undefined, qualifier);
  const members = membersOf(qualifier);
  const near = nearestName(name, [...members.all("terms"), ...members.all("types")]);
  if (qualifier.kind !== "package") {
    refuseIfReal(qualifier.type, name, span);
    fail(span, `${typeText(widen(qualifier.type))} has no member ${name}`, near?.hint, near?.edit);
  }
  const owners = ownersOf(name);
  const advice: Advice | undefined =
    owners.length > 0 ? { hint: `It is elsewhere: ${importsText(name, owners)}` } : near;
  // Only the JDK's everyday packages are known, so a missing one is more likely real than misspelt.
  if (!advice && /^java(?:\.|$)/.test(qualifier.fullName) && /^[a-z]/.test(name))
    refuse(span, `${qualifier.fullName}.${name}`);
  return fail(span, `package ${qualifier.fullName} has no member ${name}`, advice?.hint, advice?.edit);
}

/** The shell imports Spark's `sqrt`, `abs` and their like, which take columns and hide the need for Scala's own. */
export function mathAdvice(name: string, given: string): Advice | undefined {
  const takesNumbers = /^\((?:(?:Int|Long|Float|Double)(?:, )?)+\)$/.test(given);
  if (!takesNumbers || !packagesDefining(name).includes("scala.math")) return undefined;
  return {
    hint: `This ${name} is Spark's, for columns. For numbers, write math.${name}, or import scala.math.${name}`,
    edit: { from: name, to: `math.${name}` },
  };
}
