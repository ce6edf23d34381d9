/** Finds and parses every declaration file, and installs the result as the compiler's library. */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { parse } from "../../grammar/scala/parse.ts";
import type { Import, Statement } from "../../grammar/scala/syntax/tree.ts";
import type { ClassSymbol, TermSymbol, TypeSymbol } from "../../src/compiler/model/symbols.ts";
import { installLibrary, type LibraryEntry, libraryTable } from "../../src/compiler/typer/library.ts";
import {
  type ByteRange,
  type PackageIndex,
  type StoredEntry,
  storedLibrary,
  type TableOfContents,
} from "../../src/compiler/typer/stored-library.ts";

export const sourceFolder = resolve("src");
const SUFFIX = ".d.scala";

export interface Library {
  /** Paths under `src/`, without an extension. */
  readonly modules: readonly string[];
  readonly entries: Entries;
  readonly contents: TableOfContents;
  /** ASCII, so that an offset in it is one in bytes too. */
  readonly text: string;
}

type Exports = Record<string, unknown>;

/** Runs these library modules here, at build time. */
export function loadModules(modules: readonly string[]): Record<string, Exports> {
  const rows = modules.map((module) => `${JSON.stringify(module)}: require(${JSON.stringify(`./${module}.ts`)})`);
  const stdin = { contents: `module.exports = { ${rows.join(", ")} };`, resolveDir: sourceFolder };
  const { outputFiles } = buildSync({ stdin, bundle: true, platform: "node", packages: "external", write: false });
  const loaded = { exports: {} };
  new Function("module", "require", "__dirname", outputFiles[0].text)(
    loaded,
    createRequire(import.meta.url),
    resolve("dist"),
  );
  return loaded.exports;
}

const INCLUDE = /^[ \t]*\/\/ @include (\S+)[ \t]*$/gm;

function withIncludes(text: string, module: string, exported: Exports): string {
  return text.replace(INCLUDE, (_, name: string) => {
    const source = exported[name] as { declarations?(): string } | undefined;
    if (!source?.declarations) throw new Error(`src/${module}.ts has no export ${name} with declarations()`);
    return source.declarations();
  });
}

type Entries = Map<string, Map<string, LibraryEntry[]>>;

function collect(
  statements: readonly Statement[],
  module: string,
  outer: readonly string[],
  inherited: readonly Import[],
  into: Entries,
): void {
  let [path, imports] = [outer, inherited];
  for (const statement of statements) {
    if (statement.kind === "Import") imports = [...imports, statement];
    else if (statement.kind === "Package" && statement.body)
      collect(statement.body, module, [...path, ...statement.path], imports, into);
    else if (statement.kind === "Package") path = [...path, ...statement.path];
    else if ("modifiers" in statement && "name" in statement) {
      const names = into.get(path.join(".")) ?? new Map<string, LibraryEntry[]>();
      into.set(
        path.join("."),
        names.set(statement.name, [...(names.get(statement.name) ?? []), { module, imports, definition: statement }]),
      );
    } else throw new Error(`src/${module}${SUFFIX} has a ${statement.kind} among its declarations`);
  }
}

function store(stored: unknown): string {
  const json = JSON.stringify(stored, (key, value) =>
    (key === "start" || key === "end") && typeof value === "number" ? undefined : value,
  );
  return json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Stores a class's plain methods and values apart, by name. The typer needs the other members at once. */
function deferringMembers(entry: LibraryEntry, append: (value: unknown) => ByteRange): StoredEntry {
  const { definition } = entry;
  if (definition.kind !== "ClassDefinition") return entry;
  const { body = [] } = definition.template;
  if (body.some(({ kind }) => kind === "Import")) return entry;
  const nameOf = (member: Statement): string => ("name" in member ? member.name : "");
  const isPlain = (member: Statement): boolean =>
    (member.kind === "MethodDefinition" || member.kind === "ValueDefinition") &&
    member.name !== "this" &&
    !member.modifiers.includes("implicit");
  const kept = new Set(body.filter((member) => !isPlain(member)).map(nameOf));
  const names = [...new Set(body.map(nameOf))].filter((name) => !kept.has(name));
  if (names.length === 0) return entry;
  const extents = names.map((name) => append(body.filter((member) => nameOf(member) === name)));
  const template = { ...definition.template, body: body.filter((member) => kept.has(nameOf(member))) };
  const offsets = [extents[0][0], ...extents.map(([offset, length]) => offset + length)];
  return { ...entry, definition: { ...definition, template }, deferred: { names, offsets } };
}

/** After a comment, blocks of a heading and its names. */
function readNameLists(file: string): Map<string, string[]> {
  const [, ...blocks] = readFileSync(join(sourceFolder, file), "utf8")
    .trim()
    .split(/\r?\n\r?\n/);
  return new Map(blocks.map((block) => block.split(/\s+/)).map(([heading, ...names]) => [heading, names]));
}

export function readLibrary(): Library {
  const files = readdirSync(sourceFolder, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(SUFFIX),
  );
  const modules = files.map((file) => file.slice(0, -SUFFIX.length).replaceAll("\\", "/")).sort();
  const entries: Entries = new Map();
  const texts = modules.map((module) => readFileSync(join(sourceFolder, module + SUFFIX), "utf8"));
  const including = loadModules(modules.filter((_, i) => texts[i].search(INCLUDE) >= 0));
  for (const [i, module] of modules.entries()) {
    const source = withIncludes(texts[i], module, including[module]);
    const { statements, problems } = parse(source);
    if (problems.length > 0) {
      const lines = source.slice(0, problems[0].end).split("\n");
      throw new Error(`src/${module}${SUFFIX}:${lines.length}: ${problems[0].message}\n  ${lines.at(-1)}`);
    }
    collect(statements, module, [], [], entries);
  }
  const contents: TableOfContents = {};
  let text = "";
  const append = (value: unknown): ByteRange => {
    const json = store(value);
    text += json;
    return [text.length - json.length, json.length];
  };
  const known = readNameLists("known-classes.txt");
  const internal = readNameLists("private-classes.txt");
  const knownMembers = [...readNameLists("known-members.txt")];
  for (const packageName of new Set([...entries.keys(), ...known.keys(), ...internal.keys()])) {
    const names = entries.get(packageName) ?? new Map<string, LibraryEntry[]>();
    const lists = knownMembers
      .filter(([key]) => key.slice(0, key.lastIndexOf(".")) === packageName)
      .map(([key, members]) => [key.slice(packageName.length + 1), members]);
    const index: PackageIndex = {
      declared: [...names].map(([name, list]) => [name, append(list.map((entry) => deferringMembers(entry, append)))]),
      absent: (known.get(packageName) ?? []).filter((name) => !names.has(name)),
      internal: internal.get(packageName),
      absentMembers: lists.length > 0 ? append(lists) : undefined,
    };
    contents[packageName] = append(index);
  }
  installLibrary(storedLibrary(contents, (offset, length) => text.slice(offset, offset + length)));
  return { modules, entries, contents, text };
}

export type LibrarySymbol = TermSymbol | TypeSymbol;

export function classOf(symbol: LibrarySymbol): ClassSymbol | undefined {
  return symbol.kind === "object" ? symbol.objectClass : symbol.kind === "class" ? symbol : undefined;
}

/** Every declared symbol, members included. */
export function* allSymbols({ entries }: Library): Generator<LibrarySymbol> {
  function* within(symbols: readonly LibrarySymbol[]): Generator<LibrarySymbol> {
    for (const symbol of symbols) {
      yield symbol;
      const inner = classOf(symbol)?.contents();
      if (inner)
        yield* within([
          ...inner.table.types.values(),
          ...[...inner.table.terms.values()].flat(),
          ...inner.constructors,
        ]);
    }
  }
  for (const [packageName, names] of entries) {
    for (const name of names.keys()) {
      const { types, terms } = libraryTable(packageName, name);
      yield* within([...types.values(), ...[...terms.values()].flat()].filter(({ kind }) => kind !== "package"));
    }
  }
}
