/** The errors for a name that is not there, with the nearest one that is or the import that brings it. */
import type { Span } from "../../../grammar/scala/tree.ts";
import { CompileError, fail, refuse } from "../diagnostics.ts";
import { typeText } from "../model/type-text.ts";
import { widen } from "../model/types.ts";
import { packagesDefining } from "../names/library.ts";
import { nearestName } from "../names/nearest.ts";
import { type Context, scopesOf } from "../names/scope.ts";
import { membersOf, type Qualifier } from "./references.ts";

const suggestion = (name: string | undefined): string | undefined => name && `Did you mean ${name}?`;

/** spark.ml comes before the older mllib, which repeats many of its names. */
const importRank = (owner: string): number => (owner.includes(".mllib") ? 1 : 0);

function importHint(name: string): string | undefined {
  const owners = packagesDefining(name).toSorted((a, b) => importRank(a) - importRank(b));
  if (owners.length === 0) return undefined;
  return `Import it first: ${owners
    .slice(0, 3)
    .map((owner) => `import ${owner}.${name}`)
    .join(", or ")}`;
}

export function missingName(name: string, space: "terms" | "types", span: Span, context: Context): never {
  const known = [...scopesOf(context)].flatMap((names) => names.all(space));
  const hint = importHint(name) ?? suggestion(nearestName(name, known));
  const message = `not found: ${space === "terms" ? "value" : "type"} ${name}`;
  throw new CompileError([{ span, message, hint, missingName: name }]);
}

export function missingMember(qualifier: Qualifier, name: string, span: Span): never {
  const members = membersOf(qualifier);
  const near = suggestion(nearestName(name, [...members.all("terms"), ...members.all("types")]));
  if (qualifier.kind !== "package") fail(span, `${name} is not a member of ${typeText(widen(qualifier.type))}`, near);
  const hint = importHint(name) ?? near;
  // Only the JDK's everyday packages are known, so a missing one is more likely real than misspelt.
  if (!hint && /^java(?:\.|$)/.test(qualifier.fullName) && /^[a-z]/.test(name))
    refuse(span, `${qualifier.fullName}.${name}`);
  return fail(span, `${name} is not a member of package ${qualifier.fullName}`, hint);
}
