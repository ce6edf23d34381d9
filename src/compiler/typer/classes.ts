/** Types the body of a user's class, trait or object, and checks it against its parents. */

import { baseType, seenFrom } from "../model/base-types.ts";
import { ANY_REF, ANY_VAL } from "../model/builtins.ts";
import { fail, mapAll } from "../model/diagnostics.ts";
import { undefinedMembers } from "../model/members.ts";
import { conforms } from "../model/subtyping.ts";
import type { ClassSymbol } from "../model/symbols.ts";
import { declarationText, typeText } from "../model/type-text.ts";
import type { ClassReference, Typed, TypedClass } from "../model/typed-tree.ts";
import { ownType, UNKNOWN } from "../model/types.ts";
import type { ClassSource } from "./class-symbols.ts";
import { argumentLists, construct, namedClass } from "./construction.ts";
import { checkOverride, typeDefaults } from "./definition-bodies.ts";
import { withSymbols } from "./parameter-symbols.ts";
import { enclosingInstance } from "./references.ts";

const STORED_FAMILIES = ["scala.collection.Seq", "scala.collection.Set", "scala.collection.Map"];
const OPEN_TRAITS = ["scala.collection.Seq", "scala.collection.IndexedSeq"];
const JAVA_FAMILIES = ["java.util.Collection", "java.util.Map"];

/** The library's collection traits work on a store of their own, which a user's class would not have. */
function needsStore(parent: ClassSymbol): boolean {
  if (!parent.library || parent.form !== "trait" || OPEN_TRAITS.includes(parent.key)) return false;
  return parent.linearization().some(({ key }) => STORED_FAMILIES.includes(key) || JAVA_FAMILIES.includes(key));
}

function checkParents(symbol: ClassSymbol, { tree }: ClassSource): void {
  tree.template.parents.forEach((written, i) => {
    const parent = symbol.parents()[i].symbol;
    if (parent.is("final")) fail(written, `${parent.name} is final, so it cannot be extended`);
    if (needsStore(parent))
      fail(
        written,
        `Extending ${parent.fullName} is not supported in Kindling`,
        "Extend Iterable, Seq, IndexedSeq or a class such as mutable.HashMap, or keep the collection in a field.",
      );
    if (i > 0 && parent.form !== "trait") fail(written, `${parent.name} is a class, and only a trait can follow with`);
    if (parent.is("case") && symbol.is("case"))
      fail(written, `a case class cannot extend the case class ${parent.name}`);
    if (parent.form === "trait" && written.argLists.flat().length > 0)
      fail(written, `${parent.name} is a trait, so it takes no arguments`);
    const needed = parent.selfType();
    const self = symbol.selfType();
    const wanted = needed && seenFrom(needed, ownType(symbol));
    if (wanted && !conforms(ownType(symbol), wanted) && !(self && conforms(self, wanted)))
      fail(written, `${parent.name} can only be mixed into a ${typeText(wanted)}`);
  });
}

function checkComplete(symbol: ClassSymbol, { tree }: ClassSource): void {
  const missing = symbol.form === "trait" || symbol.is("abstract") ? [] : undefinedMembers(symbol);
  if (missing.length === 0) return;
  const name = symbol.anonymous ? "this object" : symbol.name;
  fail(
    tree,
    `${name} does not define ${missing.map((member) => member.name).join(", ")}`,
    `Add:\n${missing.map((member) => `  ${declarationText(member)} = ...`).join("\n")}`,
  );
}

function superCall(
  symbol: ClassSymbol,
  superclass: ClassSymbol,
  { tree, header, primary }: ClassSource,
): Typed | undefined {
  if (symbol.form === "trait" || superclass === ANY_REF.symbol) return undefined;
  const [first] = tree.template.parents;
  const named = namedClass(first, header);
  const isWritten = named.symbol === superclass;
  const parent = isWritten ? named : { symbol: superclass, outer: enclosingInstance(superclass, header) };
  const context = { ...withSymbols(header, primary?.params ?? []), extending: superclass };
  const typeArgs = baseType(ownType(symbol), superclass)?.args;
  return construct(parent, {
    typeArgs,
    lists: isWritten ? argumentLists(first) : [],
    span: first,
    context,
    expected: UNKNOWN,
  });
}

export function typeClass(symbol: ClassSymbol, source: ClassSource): TypedClass {
  const { tree, header, primary, fields } = source;
  checkParents(symbol, source);
  const ancestors = symbol.linearization().slice(1);
  const superclass = ancestors.find((ancestor) => ancestor.form === "class") as ClassSymbol;
  const written = tree.template.parents
    .map((parent) => namedClass(parent, header))
    .filter((parent) => parent.symbol !== ANY_VAL.symbol);
  const mixins = (symbol.form === "trait" ? [] : ancestors)
    .filter((ancestor) => !superclass.derivesFrom(ancestor) && ancestor.form === "trait")
    .map(
      (trait): ClassReference =>
        written.find((parent) => parent.symbol === trait) ?? { symbol: trait, outer: enclosingInstance(trait, header) },
    )
    .reverse();
  for (const field of fields.values()) checkOverride(field, tree);
  const defaults = primary ? typeDefaults(primary, header) : new Map();
  const call = superCall(symbol, superclass, source);
  const statements = mapAll(source.statements, (entry) => entry.typed()).flat();
  checkComplete(symbol, source);
  return { kind: "classDefinition", symbol, defaults, fields, superCall: call, mixins, statements };
}
