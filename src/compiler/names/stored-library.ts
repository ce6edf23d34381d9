/** The library's declarations as the build stores them: a table of contents, and the JSON of each name, read on demand. */
import type { LibraryEntry, LibrarySource } from "./library.ts";

/** For each package and each name in it, the offset and length of its entries. */
export type Contents = Record<string, Record<string, readonly [offset: number, length: number]>>;

export function storedLibrary(contents: Contents, readText: (offset: number, length: number) => string): LibrarySource {
  const subpackages = new Map<string, Set<string>>();
  for (const fullName of Object.keys(contents)) {
    const path = fullName.split(".");
    path.forEach((name, i) => {
      const parent = path.slice(0, i).join(".");
      subpackages.set(parent, (subpackages.get(parent) ?? new Set()).add(name));
    });
  }
  const defines = (packageName: string, name: string): boolean =>
    Object.hasOwn(contents, packageName) && Object.hasOwn(contents[packageName], name);
  return {
    hasPackage: (fullName) => Object.hasOwn(contents, fullName) || subpackages.has(fullName),
    names: (packageName) => [...Object.keys(contents[packageName] ?? {}), ...(subpackages.get(packageName) ?? [])],
    entries: (packageName, name) =>
      defines(packageName, name) ? (JSON.parse(readText(...contents[packageName][name])) as LibraryEntry[]) : [],
    packagesDefining: (name) => Object.keys(contents).filter((packageName) => defines(packageName, name)),
  };
}
