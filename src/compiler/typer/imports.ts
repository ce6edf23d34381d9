/** The scope that an import clause opens. */
import type { Import, ImportSelector } from "../../../grammar/scala/syntax/tree.ts";
import { lazy } from "../model/lazy.ts";
import type { SymbolTable } from "../model/symbols.ts";
import { missingMember } from "./not-found-errors.ts";
import { checkUsable, membersOf, resolvePath } from "./references.ts";
import { type Context, type Names, withNames } from "./scope.ts";

/** `siblings` are the definitions of the import's own block, which win over what it brings. */
export function withImport(context: Context, clause: Import, siblings?: SymbolTable): Context {
  const source = lazy(() => membersOf(resolvePath(clause.path, clause, context, true)));
  const named = clause.selectors.filter(({ name }) => name !== "_");
  const hasWildcard = named.length < clause.selectors.length;
  const visibleName = ({ name, rename }: ImportSelector): string => rename ?? name;
  const original = (name: string): string | undefined => {
    const selector = named.find((candidate) => visibleName(candidate) === name);
    if (selector) return selector.name;
    return hasWildcard && !named.some((candidate) => candidate.name === name) ? name : undefined;
  };
  const visible = (names: readonly string[]): string[] => [
    ...named.filter(({ name }) => names.includes(name)).map(visibleName),
    ...(hasWildcard ? names.filter((name) => original(name) === name) : []),
  ];
  const names: Names = {
    term: (name) => {
      const meant = siblings?.terms.has(name) ? undefined : original(name);
      const found = meant === undefined ? undefined : source().term(meant);
      return found && (found.symbols[0].owner?.kind !== "class" || !isUniversal(found.symbols[0].owner.key))
        ? found
        : undefined;
    },
    type: (name) => {
      const meant = siblings?.types.has(name) ? undefined : original(name);
      return meant === undefined ? undefined : source().type(meant);
    },
    all: (space) => (hasWildcard ? visible(source().all(space)) : named.map(visibleName)),
    implicitNames: lazy(() => visible(source().implicitNames())),
  };
  return withNames(context, names);
}

/** `toString` and its like are not imported from an object. */
const isUniversal = (ownerKey: string): boolean => ownerKey === "scala.Any" || ownerKey === "scala.AnyRef";

/** Fails unless everything that the clause names exists. */
export function checkImport(clause: Import, context: Context): void {
  const qualifier = resolvePath(clause.path, clause, context, true);
  if (qualifier.kind === "get" && qualifier.symbol.annotation("internal") !== undefined)
    checkUsable(qualifier.symbol, clause, context);
  if (qualifier.kind === "get" && qualifier.symbol.annotation("unsupported") !== undefined) return;
  const members = membersOf(qualifier);
  for (const selector of clause.selectors) {
    if (selector.name === "_" || members.term(selector.name) || members.type(selector.name)) continue;
    missingMember(qualifier, selector.name, selector);
  }
}

export function importText({ path, selectors }: Import): string {
  const texts = selectors.map(({ name, rename }) => (rename ? `${name}=>${rename}` : name));
  const isPlain = selectors.length === 1 && !selectors[0].rename;
  return `import ${[...path, isPlain ? texts[0] : `{${texts.join(", ")}}`].join(".")}`;
}
