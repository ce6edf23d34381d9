/** The library's declarations as the build stores them: a table of contents, and the JSON of each name, read on demand. */
import type { Definition } from "../../../grammar/scala/syntax/tree.ts";
import type { LibraryEntry, LibrarySource, LibraryTemplate } from "./library.ts";

export type ByteRange = readonly [offset: number, length: number];

/** Where each package's index is. */
export type TableOfContents = Record<string, ByteRange>;

export interface PackageIndex {
  /** Where the entries of each name are. */
  readonly declared: readonly (readonly [name: string, entries: ByteRange])[];
  /** Names that Spark or Java has in this package, and Kindling lacks. */
  readonly absent: readonly string[];
  /** Names that are private to Spark. */
  readonly internal?: readonly string[];
  /** Where the members that its classes lack are, by class; an object's name ends in `$`. */
  readonly absentMembers?: ByteRange;
}

export interface StoredEntry extends LibraryEntry {
  /** The names of the members that a class's body leaves out, and the offsets between which each is. */
  readonly deferred?: { readonly names: readonly string[]; readonly offsets: readonly number[] };
}

type OpenIndex = Omit<PackageIndex, "declared"> & { readonly declared: Map<string, ByteRange> };

type ReadText = (offset: number, length: number) => string;

function entryOf({ deferred, ...entry }: StoredEntry, readText: ReadText): LibraryEntry {
  if (!deferred || entry.definition.kind !== "ClassDefinition") return entry;
  const { names, offsets } = deferred;
  const read = (name: string): Definition[] => {
    const at = names.indexOf(name);
    return JSON.parse(readText(offsets[at], offsets[at + 1] - offsets[at]));
  };
  const template: LibraryTemplate = { ...entry.definition.template, deferred: { names, read } };
  return { ...entry, definition: { ...entry.definition, template } };
}

/** A class and an object that can be imported, and are refused when used. */
function absentEntries(name: string, marks: readonly string[]): LibraryEntry[] {
  return (["class", "object"] as const).map((form) => ({
    module: "",
    imports: [],
    definition: {
      kind: "ClassDefinition",
      start: 0,
      end: 0,
      form,
      name,
      modifiers: [],
      annotations: marks.map((mark) => ({ name: mark, args: [] })),
      typeParams: [],
      privateConstructor: false,
      paramLists: [],
      template: { parents: [] },
    },
  }));
}

export function storedLibrary(contents: TableOfContents, readText: ReadText): LibrarySource {
  const subpackages = new Map<string, Set<string>>();
  for (const fullName of Object.keys(contents)) {
    const path = fullName.split(".");
    path.forEach((name, i) => {
      const parent = path.slice(0, i).join(".");
      subpackages.set(parent, (subpackages.get(parent) ?? new Set()).add(name));
    });
  }
  const indexes = new Map<string, OpenIndex>();
  const indexOf = (packageName: string): OpenIndex => {
    let index = indexes.get(packageName);
    if (!index) {
      const stored: PackageIndex = Object.hasOwn(contents, packageName)
        ? JSON.parse(readText(...contents[packageName]))
        : { declared: [], absent: [] };
      index = { ...stored, declared: new Map(stored.declared) };
      indexes.set(packageName, index);
    }
    return index;
  };
  return {
    hasPackage: (fullName) => Object.hasOwn(contents, fullName) || subpackages.has(fullName),
    names: (packageName) => [...indexOf(packageName).declared.keys(), ...(subpackages.get(packageName) ?? [])],
    entries: (packageName, name) => {
      const { declared, absent, internal } = indexOf(packageName);
      const extent = declared.get(name);
      if (!extent && internal?.includes(name)) return absentEntries(name, ["unsupported", "internal"]);
      if (!extent) return absent.includes(name) ? absentEntries(name, ["unsupported"]) : [];
      return JSON.parse(readText(...extent)).map((entry: StoredEntry) => entryOf(entry, readText));
    },
    absentMembers: (packageName, className) => {
      const extent = indexOf(packageName).absentMembers;
      return new Map<string, string[]>(extent && JSON.parse(readText(...extent))).get(className) ?? [];
    },
    packagesDefining: (name) => Object.keys(contents).filter((packageName) => indexOf(packageName).declared.has(name)),
  };
}
