/** Turns the library's stored declarations into symbols, one name at a time as code asks for it. */
import type { ClassDefinition, Definition, Import, Template } from "../../../grammar/scala/syntax/tree.ts";
import { ANY_REF, builtinClasses, javaLangPackage, javaPackage, rootPackage, scalaPackage } from "../model/builtins.ts";
import { lazy } from "../model/lazy.ts";
import { AliasSymbol, type ClassSymbol, type ObjectSymbol, PackageSymbol, SymbolTable } from "../model/symbols.ts";
import { classType, type Type } from "../model/types.ts";
import { builtinContents, classOfMethod } from "./builtin-members.ts";
import { extendClass } from "./class-symbols.ts";
import { withImport } from "./imports.ts";
import { enterStatements } from "./namer.ts";
import { readObject } from "./references.ts";
import { type Context, type Names, newTypingState, packageMembers, valueMembers, withNames } from "./scope.ts";

/** One top-level definition of a declaration file. */
export interface LibraryEntry {
  readonly module: string;
  readonly imports: readonly Import[];
  readonly definition: Definition;
}

/** A script uses few members of a library class, so most are left out of its body and read by name. */
export interface LibraryTemplate extends Template {
  readonly deferred?: { readonly names: readonly string[]; read(name: string): Definition[] };
}

export interface LibrarySource {
  hasPackage(fullName: string): boolean;
  /** The names of a package's definitions and subpackages. */
  names(packageName: string): string[];
  entries(packageName: string, name: string): LibraryEntry[];
  packagesDefining(name: string): string[];
  absentMembers(packageName: string, className: string): string[];
}

let source: LibrarySource;

export function installLibrary(library: LibrarySource): void {
  source = library;
  for (const symbol of builtinClasses) {
    // Loading its name gives a built-in class its own members and then its extensions.
    symbol.contents = () => {
      packageTable(symbol.owner as PackageSymbol, symbol.name);
      return symbol.contents();
    };
  }
}

export const packagesDefining = (name: string): string[] => source.packagesDefining(name);

/** The members that a library class has in Spark, Scala or Java, and lacks here. */
export const absentMembers = ({ owner, name, form, library }: ClassSymbol): string[] =>
  library && owner?.kind === "package"
    ? source.absentMembers(owner.fullName, form === "object" ? `${name}$` : name)
    : [];

export function packageNames(symbol: PackageSymbol): string[] {
  const builtins = builtinClasses.filter(({ owner }) => owner === symbol).map(({ name }) => name);
  return [...builtins, ...source.names(symbol.fullName)];
}

/** Everything of this name in a package: a class, its companion, overloads, or a subpackage. */
export function packageTable(owner: PackageSymbol, name: string): SymbolTable {
  let table = owner.loaded.get(name);
  if (!table) {
    table = load(owner, name);
    owner.loaded.set(name, table);
  }
  return table;
}

const isExtension = ({ definition }: LibraryEntry): boolean =>
  definition.annotations.some(({ name }) => name === "extension");

function load(owner: PackageSymbol, name: string): SymbolTable {
  const table = new SymbolTable();
  const builtin = builtinClasses.find((symbol) => symbol.owner === owner && symbol.name === name);
  if (builtin) {
    builtin.contents = lazy(() => builtinContents(builtin));
    table.add(builtin);
  }
  if (owner === scalaPackage && name === "AnyRef") table.add(new AliasSymbol({ name, owner }, [], () => ANY_REF));
  if (owner === scalaPackage && name === "classOf") table.add(classOfMethod());
  const entries = source.entries(owner.fullName, name);
  for (const entry of entries.filter((candidate) => !isExtension(candidate))) {
    const place = { owner, library: { module: entry.module }, table };
    enterStatements([entry.definition], fileContext(owner, entry), place);
  }
  for (const entry of entries.filter(isExtension)) {
    const definition = entry.definition as ClassDefinition;
    const object = table.terms.get(name)?.[0] as ObjectSymbol | undefined;
    const extended =
      definition.form === "object" ? object?.objectClass : (table.types.get(name) as ClassSymbol | undefined);
    if (!extended) throw new Error(`${entry.module} extends ${owner.fullName}.${name}, which is not declared`);
    extendClass(extended, definition, entry.module, fileContext(owner, entry));
  }
  const subpackage = [scalaPackage, javaPackage, javaLangPackage].find(
    (known) => known.owner === owner && known.name === name,
  );
  const candidate = subpackage ?? new PackageSymbol({ name, owner });
  if (source.hasPackage(candidate.fullName)) table.add(candidate);
  return table;
}

function packageNamed(path: readonly string[]): PackageSymbol {
  return path.reduce((owner, name) => {
    const found = packageTable(owner, name)
      .terms.get(name)
      ?.find((symbol) => symbol.kind === "package");
    if (!found) throw new Error(`the library has no package ${path.join(".")}`);
    return found;
  }, rootPackage);
}

export const libraryTable = (packageName: string, name: string): SymbolTable =>
  packageTable(packageNamed(packageName.split(".")), name);

const knownClasses = new Map<string, ClassSymbol>();

/** A class that the language relies on, such as `scala.Option`. */
export function libraryClass(fullName: string): ClassSymbol {
  let symbol = knownClasses.get(fullName);
  if (!symbol) {
    const dot = fullName.lastIndexOf(".");
    const [found] = libraryTable(fullName.slice(0, dot), fullName.slice(dot + 1)).types.values();
    if (found?.kind !== "class") throw new Error(`the library has no class ${fullName}`);
    symbol = found;
    knownClasses.set(fullName, symbol);
  }
  return symbol;
}

export const libraryType = (fullName: string, ...args: Type[]): Type => classType(libraryClass(fullName), args);
export const stringType = (): Type => libraryType("java.lang.String");

const standardPackages = lazy((): Context => {
  const root: Context = { scope: { names: packageMembers(rootPackage) }, classes: [], state: newTypingState() };
  return [packageMembers(javaLangPackage), packageMembers(scalaPackage)].reduce(withNames, root);
});

/** What every Scala file sees: the root packages, `java.lang`, `scala` and `Predef`. */
export const rootContext = lazy((): Context => {
  const predef = lazy(() => readObject(packageTable(scalaPackage, "Predef").terms.get("Predef")?.[0] as ObjectSymbol));
  return withNames(standardPackages(), valueMembers(predef));
});

/** A declaration never means a class that only `known-classes.txt` has. */
function declaredMembers(owner: PackageSymbol): Names {
  const members = packageMembers(owner);
  const isAbsent = (name: string): boolean =>
    packageTable(owner, name).types.get(name)?.library?.module === "" && owner !== scalaPackage;
  return {
    ...members,
    term: (name) => (isAbsent(name) ? undefined : members.term(name)),
    type: (name) => (isAbsent(name) ? undefined : members.type(name)),
  };
}

function fileContext(owner: PackageSymbol, { imports, definition }: LibraryEntry): Context {
  const root = "name" in definition && definition.name === "Predef" ? standardPackages() : rootContext();
  // In java.lang's own files too, `Long` and `Double` are Scala's.
  const inPackage = owner === javaLangPackage ? root : withNames(root, declaredMembers(owner));
  return imports.reduce((context, clause) => withImport(context, clause), inPackage);
}
