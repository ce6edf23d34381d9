/** Symbols for classes, traits and objects, with what a case class or an implicit class brings along. */
import type { ClassDefinition, Modifier, Param, Parent, Statement } from "../../../grammar/scala/syntax/tree.ts";
import { ANY_REF, ANY_VAL } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { type Lazy, lazy } from "../model/lazy.ts";
import { matches } from "../model/members.ts";
import {
  AliasSymbol,
  type ClassContents,
  ClassSymbol,
  type MemberSymbol,
  MethodSymbol,
  ObjectSymbol,
  SymbolTable,
  ValueSymbol,
} from "../model/symbols.ts";
import { typeText } from "../model/type-text.ts";
import type { TypedStatement } from "../model/typed-tree.ts";
import { asClassType, type ClassType, classType, ownType, paramType } from "../model/types.ts";
import { typeClass } from "./classes.ts";
import { inferredParent } from "./construction.ts";
import { type LibraryTemplate, libraryClass } from "./library.ts";
import { type DefinitionSite, declarationOf, define, type EnteredStatement, enterStatements } from "./namer.ts";
import { enterParams, withEvidence, withSymbols } from "./parameter-symbols.ts";
import { type Context, type Names, tableNames, thisValue, valueMembers, withNames } from "./scope.ts";
import { enterTypeParams, resolveType } from "./type-trees.ts";

/** What the typer needs of a user's class besides its symbol. */
export interface ClassSource {
  readonly tree: ClassDefinition;
  /** Sees the type parameters, but not the members. */
  readonly header: Context;
  readonly primary?: MethodSymbol;
  readonly fields: ReadonlyMap<ValueSymbol, ValueSymbol>;
  readonly statements: readonly EnteredStatement[];
}

export function enterClass(
  tree: ClassDefinition,
  outer: Context,
  place: DefinitionSite,
  siblings: readonly Statement[],
): Pick<EnteredStatement, "symbol" | "typed"> {
  const symbol = new ClassSymbol(declarationOf(tree, place), tree.form);
  const { params, context: header } = enterTypeParams(tree.typeParams, { ...outer, method: undefined }, symbol);
  symbol.typeParams = params;
  symbol.anonymous = tree.name === "$anon";
  const primary = tree.form === "class" ? primaryConstructor(symbol, tree, header) : undefined;
  const { self } = tree.template;
  symbol.selfType = lazy(() => self?.type && resolveType(self.type, header));
  symbol.parents = lazy(
    () => resolveParents(tree, header, primary),
    () => fail(tree, `${tree.name} cannot extend itself`),
  );
  const body = lazy(() => enterBody(symbol, tree, header, primary));
  symbol.contents = lazy(() => body().contents);

  const entered = tree.form === "object" ? new ObjectSymbol(symbol) : symbol;
  const earlier = place.table.terms.get(tree.name)?.[0];
  // A library case class is entered alone, and may have made a companion before its declared one is reached.
  if (place.library && tree.form === "object" && earlier?.kind === "object") place.table.terms.delete(tree.name);
  define(entered, tree, place);
  const extra = tree.form === "object" ? [] : enterCompanions(symbol, tree, outer, place, siblings);
  linkCompanions(place.table, tree.name);
  const typed = (): TypedStatement[] => [typeClass(symbol, body().source), ...extra.flatMap((entry) => entry.typed())];
  return { symbol: entered, typed };
}

function linkCompanions(table: SymbolTable, name: string): void {
  const [symbol, object] = [table.types.get(name), table.terms.get(name)?.find((term) => term.kind === "object")];
  if (symbol?.kind !== "class" || !object) return;
  symbol.companion = object.objectClass;
  object.objectClass.companion = symbol;
}

/** The method of an implicit class, and the companion of a case class that has none of its own. */
function enterCompanions(
  symbol: ClassSymbol,
  tree: ClassDefinition,
  context: Context,
  place: DefinitionSite,
  siblings: readonly Statement[],
): Pick<EnteredStatement, "typed">[] {
  if (symbol.is("implicit")) define(standIn(symbol, tree.name, place, ["implicit"]), tree, place);
  const isCompanion = (other: Statement): boolean =>
    other.kind === "ClassDefinition" && other.form === "object" && other.name === tree.name;
  if (!symbol.is("case") || siblings.some(isCompanion) || place.table.terms.has(tree.name)) return [];
  const annotations = [{ name: "derived", args: [] }, ...tree.annotations.filter(({ name }) => name === "unsupported")];
  const companion: ClassDefinition = {
    ...tree,
    form: "object",
    modifiers: [],
    annotations,
    typeParams: [],
    paramLists: [],
    template: { parents: [] },
  };
  return [enterClass(companion, context, place, siblings)];
}

/** A method that only calls the primary constructor. */
function standIn(
  symbol: ClassSymbol,
  name: string,
  place: Omit<DefinitionSite, "table">,
  modifiers: Modifier[] = [],
): MethodSymbol {
  const primary = primaries.get(symbol) as MethodSymbol;
  const { owner, library, statement } = place;
  const method = new MethodSymbol(
    { name, owner, library, statement, modifiers, doc: symbol.declaration.doc },
    primary.signature,
    primary.result,
  );
  method.constructs = primary;
  return method;
}

const primaries = new WeakMap<ClassSymbol, MethodSymbol>();

function constructorLists(tree: ClassDefinition): ClassDefinition["paramLists"] {
  const lists = withEvidence(tree.paramLists, tree.typeParams);
  return lists.length === 0 || lists[0].implicit ? [{ params: [], implicit: false }, ...lists] : [...lists];
}

function primaryConstructor(owner: ClassSymbol, tree: ClassDefinition, header: Context): MethodSymbol {
  const signature = lazy(() => ({
    typeParams: owner.typeParams,
    paramLists: enterParams(constructorLists(tree), header),
  }));
  const modifiers: Modifier[] = tree.privateConstructor ? ["private"] : [];
  const method = new MethodSymbol({ name: "this", owner, library: owner.library, modifiers }, signature, () =>
    ownType(owner),
  );
  method.constructs = method;
  primaries.set(owner, method);
  return method;
}

function resolveParents(tree: ClassDefinition, header: Context, primary?: MethodSymbol): ClassType[] {
  const resolve = (parent: Parent): ClassType => {
    const withParams = (): Context => withSymbols(header, primary?.params ?? []);
    const type = inferredParent(parent, header, withParams) ?? resolveType(parent.type, header);
    const found =
      asClassType(type) ?? fail(parent, `${typeText(type)} is not a class or trait, so it cannot be extended`);
    found.symbol.linearization();
    // A value class is an ordinary class here: only its allocation differs on the JVM.
    return found.symbol === ANY_VAL.symbol ? ANY_REF : found;
  };
  const parents = tree.template.parents.map(resolve);
  const implied = tree.modifiers.includes("case") ? ["scala.Product", "scala.Serializable"].map(libraryClass) : [];
  const missing = implied.filter((ancestor) => !parents.some((parent) => parent.symbol.derivesFrom(ancestor)));
  return [...(parents.length === 0 ? [ANY_REF] : parents), ...missing.map((ancestor) => classType(ancestor))];
}

function bodyContext(symbol: ClassSymbol, header: Context): Context {
  const members = valueMembers(lazy(() => thisValue(symbol)));
  const typeParams = new Set(symbol.typeParams.map(({ name }) => name));
  const names: Names = { ...members, type: (name) => (typeParams.has(name) ? undefined : members.type(name)) };
  return { ...withNames(header, names), classes: [symbol, ...header.classes] };
}

function fieldFor(param: ValueSymbol, tree: Param, owner: ClassSymbol, isCaseField: boolean): ValueSymbol {
  const hidden = !tree.binding && !isCaseField;
  const modifiers: Modifier[] = [
    ...tree.modifiers,
    ...(param.declaration.modifiers ?? []),
    ...(hidden ? ["private" as const] : []),
  ];
  const field = new ValueSymbol(
    { name: param.name, owner, library: owner.library, modifiers, annotations: tree.annotations, doc: tree.doc },
    param.type,
  );
  field.hidden = hidden;
  field.mutable = tree.binding === "var";
  field.passing = param.passing;
  return field;
}

function enterMembers(
  { body = [], deferred }: LibraryTemplate,
  context: Context,
  place: DefinitionSite,
): EnteredStatement[] {
  const { entered } = enterStatements(body, context, place);
  if (deferred) place.table.defer(deferred.names, (name) => enterStatements(deferred.read(name), context, place));
  return entered;
}

function enterBody(
  symbol: ClassSymbol,
  tree: ClassDefinition,
  header: Context,
  primary?: MethodSymbol,
): { contents: ClassContents; source: ClassSource } {
  const table = new SymbolTable();
  const constructors = primary ? [primary] : [];
  const place: DefinitionSite = { owner: symbol, library: symbol.library, table, constructors };
  const fields = new Map<ValueSymbol, ValueSymbol>();
  const caseFields: ValueSymbol[] = [];
  const trees = primary ? constructorLists(tree) : [];
  primary?.signature().paramLists.forEach((list, listIndex) => {
    list.params.forEach((param, i) => {
      const isCaseField = listIndex === 0 && symbol.is("case");
      const field = fieldFor(param, trees[listIndex].params[i], symbol, isCaseField);
      if (symbol.library && field.hidden) return;
      fields.set(param, field);
      table.add(field);
      if (isCaseField) caseFields.push(field);
    });
  });
  let context = bodyContext(symbol, header);
  const selfName = tree.template.self?.name;
  if (selfName) context = withNames(context, selfAlias(symbol, selfName));
  const entered = enterMembers(tree.template, context, place);
  if (primary && symbol.is("case") && !table.termsNamed("copy")) table.add(standIn(symbol, "copy", place));
  const caseClass = symbol.instance && symbol.companion;
  if (caseClass?.is("case") && !caseClass.is("abstract")) table.add(standIn(caseClass, "apply", place));
  return {
    contents: { table, constructors, caseFields },
    source: { tree, header, primary, fields, statements: entered },
  };
}

/** `self =>` names the instance. */
function selfAlias(symbol: ClassSymbol, name: string): Names {
  const alias = new ValueSymbol({ name, annotations: [{ name: "self", args: [] }] }, () => thisValue(symbol).type);
  return {
    ...tableNames(new SymbolTable()),
    term: (asked) => (asked === name ? { symbols: [alias], receiver: thisValue(symbol) } : undefined),
  };
}

/** Adds the members of an `@extension` to a library class. Its type parameters stand for the class's own. */
export function extendClass(symbol: ClassSymbol, tree: ClassDefinition, module: string, file: Context): void {
  const own: Lazy<ClassContents> = symbol.contents;
  symbol.contents = lazy(() => {
    const base = own();
    const table = base.table.copy();
    const renamed = tree.typeParams.map(({ name }, i) =>
      symbol.typeParams[i].name === name
        ? symbol.typeParams[i]
        : new AliasSymbol({ name }, [], () => paramType(symbol.typeParams[i])),
    );
    const extension = new ClassSymbol(declarationOf(tree, { table }), tree.form).annotation("extension");
    const constructors = [...base.constructors];
    const place: DefinitionSite = { owner: symbol, library: { module, extension }, table, constructors };
    enterMembers(tree.template, withSymbols(bodyContext(symbol, file), renamed), place);
    return { ...base, table, constructors };
  });
}

/** Whether a case class's derived `apply` is hidden by one that its companion declares. */
export function isReplacedApply(member: MemberSymbol, overloads: readonly MemberSymbol[]): boolean {
  if (member.kind !== "method" || !member.constructs || member.owner?.kind !== "class") return false;
  const self = ownType(member.owner);
  return overloads.some((other) => other !== member && other.owner === member.owner && matches(other, member, self));
}
