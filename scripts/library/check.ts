/** `npm run declarations`: every declaration must resolve, be documented, and have an implementation that fits. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { accessOf, exportName, objectExports } from "../../src/compiler/emit/naming.ts";
import { attempt, CompileError } from "../../src/compiler/model/diagnostics.ts";
import { allMembers, findMembers, overriddenBy, resultOf } from "../../src/compiler/model/members.ts";
import type { ClassSymbol, MemberSymbol, MethodSymbol } from "../../src/compiler/model/symbols.ts";
import { ownType } from "../../src/compiler/model/types.ts";
import { absentMembers } from "../../src/compiler/typer/library.ts";
import { arityProblems } from "./arity.ts";
import { allSymbols, classOf, type LibrarySymbol, loadModules, readLibrary, sourceFolder } from "./read.ts";

type Holder = Record<string, unknown>;

const library = readLibrary();
const symbols = [...allSymbols(library)];
const modules = new Map(
  Object.entries(loadModules(library.modules.filter((module) => existsSync(join(sourceFolder, `${module}.ts`))))),
);

const isRefused = (symbol: LibrarySymbol | undefined): boolean =>
  symbol !== undefined && (symbol.annotation("unsupported") !== undefined || isRefused(symbol.owner));
const isAlias = (symbol: LibrarySymbol): boolean =>
  symbol.kind === "alias" || (symbol.kind === "value" && symbol.aliasOf !== undefined);
const hasCode = (member: MemberSymbol): boolean =>
  !!member.library?.module &&
  !isRefused(member) &&
  !isAlias(member) &&
  !(member.kind === "method" && member.constructs && member.name !== "this");

function resolve(symbol: LibrarySymbol): void {
  if (symbol.kind === "alias") symbol.target();
  else if (symbol.kind === "class") for (const param of symbol.typeParams) param.bounds();
  else if (symbol.kind === "value" && symbol.aliasOf) symbol.aliasOf();
  else if (symbol.kind === "value" || symbol.kind === "method") resultOf(symbol);
  if (symbol.kind !== "method") return;
  for (const param of symbol.params) param.type();
  for (const param of symbol.signature().typeParams) param.bounds();
}

function implementationOf(symbol: ClassSymbol): Holder | undefined {
  const exported = modules.get(symbol.library?.module ?? "") ?? {};
  if (symbol.form !== "object") return (exported[exportName(symbol)] as { prototype?: Holder } | undefined)?.prototype;
  if (symbol.owner?.kind !== "class")
    return objectExports(symbol)
      .map((name) => exported[name] as Holder)
      .find((value) => value !== undefined);
  return symbol.owner.form === "object"
    ? (implementationOf(symbol.owner)?.[exportName(symbol)] as Holder | undefined)
    : undefined;
}

/** Runs no getter. */
function methodNamed(holder: Holder | null, name: string): unknown {
  if (!holder) return undefined;
  const own = Object.getOwnPropertyDescriptor(holder, name);
  return own ? own.value : methodNamed(Object.getPrototypeOf(holder), name);
}

function classProblems(symbol: ClassSymbol): string[] {
  const isObject = symbol.form === "object";
  if (
    symbol.form === "trait" ||
    symbol.is("abstract") ||
    (isObject && symbol.owner?.kind === "class" && symbol.owner.form !== "object")
  )
    return [];
  const type = ownType(symbol);
  const names = new Set(allMembers(type).map(({ name }) => name));
  const members = [...names]
    .flatMap((name) => findMembers(type, name))
    .filter((member) => hasCode(member) && !member.library?.extension);
  const holder = implementationOf(symbol);
  if (!holder) return members.length > 0 ? ["has no export"] : [];
  // An instance's own properties cannot be seen on its prototype.
  const isPresent = (member: MemberSymbol): boolean => {
    const { name, isCalled } = accessOf(member);
    if (isCalled)
      return (
        name in holder &&
        (Object.getOwnPropertyDescriptor(holder, name)?.get !== undefined || typeof holder[name] === "function")
      );
    return !isObject || name in holder;
  };
  const missing = members
    .filter((member) => attempt(() => isPresent(member)) === false)
    .map((member) => accessOf(member).name);
  if (missing.length > 0) return [`does not implement ${[...new Set(missing)].join(", ")}`];
  const methods = members.filter((member) => member.kind === "method");
  return [...new Set(methods.map((method) => accessOf(method).name))].flatMap((name) =>
    arityProblems(
      methodNamed(holder, name),
      methods.filter((method) => accessOf(method).name === name),
    ),
  );
}

/** For a package's member or an extension, which `holder` has under its exported name. */
function functionProblems(member: MemberSymbol, holder: Holder): string[] {
  const { owner, library } = member;
  const name = exportName(member);
  if (!(name in holder)) return [library?.extension ? `is not in the export ${library.extension}` : "has no export"];
  if (member.kind !== "method") return [];
  const overloads = symbols.filter(
    (other): other is MethodSymbol =>
      other.kind === "method" &&
      other.owner === owner &&
      other.library?.module === library?.module &&
      exportName(other) === name,
  );
  const takesReceiver = owner?.kind === "class" && owner.form !== "object" && member.name !== "this";
  return overloads[0] === member ? arityProblems(methodNamed(holder, name), overloads, takesReceiver) : [];
}

function memberProblems(member: MemberSymbol): string[] {
  const { module = "", extension } = member.library ?? {};
  const exported = modules.get(module) ?? {};
  if (!hasCode(member)) return [];
  if (extension) return functionProblems(member, (exported[extension] as Holder | undefined) ?? {});
  if (member.owner?.kind === "package") return member.kind === "object" ? [] : functionProblems(member, exported);
  const clash = overriddenBy(member).find(
    (other) => !other.library?.extension && (other.kind === "method") !== (member.kind === "method"),
  );
  return clash ? [`is a ${member.kind}, but overrides a ${clash.kind} of ${clash.owner?.name}`] : [];
}

/** Parameters and constructors are described by their class, and an override by what it overrides. */
function needsDoc(symbol: LibrarySymbol): boolean {
  if (
    !symbol.library?.module ||
    isRefused(symbol) ||
    isAlias(symbol) ||
    symbol.kind === "value" ||
    symbol.name === "this"
  )
    return false;
  if (symbol.kind === "method")
    return !symbol.constructs && !symbol.is("implicit") && overriddenBy(symbol).length === 0;
  return symbol.annotation("derived") === undefined && !classOf(symbol)?.companion?.declaration.doc;
}

const staleRefusals = (symbol: ClassSymbol): string[] =>
  absentMembers(symbol)
    .filter((name) => findMembers(ownType(symbol), name).length > 0)
    .map((name) => `has ${name}, so take it out of src/known-members.txt`);

function problemsOf(symbol: LibrarySymbol): string[] {
  resolve(symbol);
  const asClass = isRefused(symbol) || !symbol.library?.module ? undefined : classOf(symbol);
  return [
    ...(needsDoc(symbol) && !symbol.declaration.doc ? ["has no doc comment"] : []),
    ...(asClass ? [...classProblems(asClass), ...staleRefusals(asClass)] : []),
    ...(symbol.kind === "method" || symbol.kind === "value" ? memberProblems(symbol) : []),
  ];
}

let problems = 0;
for (const symbol of symbols) {
  const found = attempt(() => problemsOf(symbol));
  const messages = found instanceof CompileError ? found.diagnostics.map(({ message }) => message) : found;
  for (const message of messages)
    console.error(`src/${symbol.library?.module}.d.scala: ${symbol.fullName}: ${message}`);
  problems += messages.length;
}
console.log(`${symbols.length} declarations, ${problems} problems`);
process.exitCode = problems > 0 ? 1 : 0;
