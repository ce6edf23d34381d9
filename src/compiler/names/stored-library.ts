/** The library's declarations as the build stores them: a table of contents, and the JSON of each name, read on demand. */
import type { LibraryEntry, LibrarySource } from "./library.ts";

export type Extent = readonly [offset: number, length: number];

/** Where each package's index is. */
export type Contents = Record<string, Extent>;

export interface PackageIndex {
  /** Where the entries of each name are. */
  readonly declared: readonly (readonly [name: string, entries: Extent])[];
  /** Names that Spark or Java has in this package, and Kindling lacks. */
  readonly absent: readonly string[];
}

/** A class and an object that can be imported, and are refused when used. */
function absentEntries(name: string): LibraryEntry[] {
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
      annotations: [{ name: "unsupported", args: [] }],
      typeParams: [],
      privateConstructor: false,
      paramLists: [],
      template: { parents: [] },
    },
  }));
}

export function storedLibrary(contents: Contents, readText: (offset: number, length: number) => string): LibrarySource {
  const subpackages = new Map<string, Set<string>>();
  for (const fullName of Object.keys(contents)) {
    const path = fullName.split(".");
    path.forEach((name, i) => {
      const parent = path.slice(0, i).join(".");
      subpackages.set(parent, (subpackages.get(parent) ?? new Set()).add(name));
    });
  }
  const indexes = new Map<string, { declared: Map<string, Extent>; absent: readonly string[] }>();
  const indexOf = (packageName: string): { declared: Map<string, Extent>; absent: readonly string[] } => {
    let index = indexes.get(packageName);
    if (!index) {
      const stored: PackageIndex = Object.hasOwn(contents, packageName)
        ? JSON.parse(readText(...contents[packageName]))
        : { declared: [], absent: [] };
      index = { declared: new Map(stored.declared), absent: stored.absent };
      indexes.set(packageName, index);
    }
    return index;
  };
  return {
    hasPackage: (fullName) => Object.hasOwn(contents, fullName) || subpackages.has(fullName),
    names: (packageName) => [...indexOf(packageName).declared.keys(), ...(subpackages.get(packageName) ?? [])],
    entries: (packageName, name) => {
      const { declared, absent } = indexOf(packageName);
      const extent = declared.get(name);
      return extent ? JSON.parse(readText(...extent)) : absent.includes(name) ? absentEntries(name) : [];
    },
    packagesDefining: (name) => Object.keys(contents).filter((packageName) => indexOf(packageName).declared.has(name)),
  };
}
