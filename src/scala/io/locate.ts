/** Finds data files whose paths were written for someone else's machine. */

import { caseFolded } from "../../platform/file-names.ts";
import type { FolderEntry } from "../../platform/files.ts";
import { join, relative, resolve } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { notSupported } from "../runtime/exceptions.ts";
import { host } from "../runtime/host.ts";
import { Throwable } from "../runtime/throwable.ts";
import { publisherOf } from "./publishers.ts";

/** How many entries of a `--data` folder's tree are looked at before giving up. */
const MAX_ENTRIES = 20_000;

const announced = new Set<string>();

export const withoutFileScheme = (path: string): string => path.replace(/^file:(\/\/)?(\/(?=[A-Za-z]:))?/, "");

const exists = (path: string): boolean => platform().files.exists(path);

function listed(folder: string): FolderEntry[] {
  try {
    return platform().files.entries(folder);
  } catch {
    return [];
  }
}

const partsOf = (path: string): string[] =>
  path
    .split(/[\\/]+/)
    .map((part) => part.trim())
    .filter((part) => part !== "" && part !== ".");

const isAlike = (one: string, other: string): boolean => caseFolded(one.trim()) === caseFolded(other.trim());

/** The entries of this name, or else those that differ from it only in case. */
function named(entries: FolderEntry[], name: string): string[] {
  const alike = entries.map((entry) => entry.name).filter((other) => isAlike(other, name));
  return alike.includes(name) ? [name] : alike;
}

function follow(folder: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return exists(folder) ? [resolve(folder)] : [];
  const names = exists(join(folder, part)) ? [part] : named(listed(folder), part);
  return names.flatMap((name) => follow(join(folder, name), rest));
}

function findBeneath(root: string, name: string): string[] {
  const folders = [root];
  const found: string[] = [];
  let seen = 0;
  for (const folder of folders) {
    const entries = listed(folder);
    found.push(...named(entries, name).map((match) => join(folder, match)));
    seen += entries.length;
    if (seen > MAX_ENTRIES) break;
    for (const entry of entries)
      if (entry.isFolder && !entry.name.startsWith(".")) folders.push(join(folder, entry.name));
  }
  return found.filter((path) => exists(path));
}

/** The folders in which a missing file is looked for, the likeliest first. */
function searchedFolders(): string[] {
  const { scriptFolder, dataFolders } = host.settings;
  return [...new Set([...(scriptFolder ? [scriptFolder] : []), platform().system.workingFolder(), ...dataFolders])];
}

function distinct(paths: string[]): string[] {
  const targets = paths.map((path) => platform().files.realPath(path));
  return paths.filter((_, index) => targets.indexOf(targets[index]) === index);
}

/** The best matches. The more of the path's end that a file shares, the likelier it is to be the one that was meant. */
function search(path: string): string[] {
  const parts = partsOf(path);
  const name = parts.at(-1);
  if (host.settings.exactPaths || name === undefined || name === "..") return [];
  for (let from = 0; from < parts.length; from++) {
    const roots = from === 0 && /^\s*[\\/]/.test(path) ? ["/", ...searchedFolders()] : searchedFolders();
    // A path that names no folder is not taken for one at the top of the disk.
    for (const folder of parts.length === 1 ? searchedFolders() : roots) {
      const found = follow(folder, parts.slice(from));
      if (found.length > 0) return distinct(found);
    }
  }
  const beneath = distinct(host.settings.dataFolders.flatMap((folder) => findBeneath(folder, name)));
  const shared = (match: string): number => {
    const own = partsOf(match).reverse();
    return own.findIndex((part, at) => !isAlike(part, parts.at(-1 - at) ?? ""));
  };
  const most = Math.max(...beneath.map(shared));
  return beneath.filter((match) => shared(match) === most);
}

/** What to do about a path that `locate` did not find. */
export function missingPathHint(path: string): string {
  const matches = search(path);
  if (matches.length > 1) return `Several files have that name: ${matches.join(", ")}. Write the path of one of them.`;
  const address = publisherOf(partsOf(path).at(-1) ?? "");
  const offer = address ? ` Its publisher offers it at ${address}` : "";
  if (host.settings.exactPaths) return `With --exact-paths, no other folder is searched.${offer}`;
  const folders = searchedFolders().join(" or ");
  return `No file of that name is in ${folders} either. Put it there, or name its folder with --data.${offer}`;
}

/** Reads the file that `locate` finds. With none, the reader's own exception gets the hint. */
export function readLocated<T>(path: string, read: (path: string) => T): T {
  const found = locate(path);
  try {
    return read(found ?? path);
  } catch (error) {
    throw found === undefined && error instanceof Throwable ? error.$withHint(missingPathHint(path)) : error;
  }
}

/**
 * The path itself if it exists; or else a file of its name beside the script, in the working folder or under `--data`,
 * which a note announces. Only for reading: a write must never land on a guessed file.
 */
export function locate(written: string): string | undefined {
  const path = withoutFileScheme(written);
  if (exists(path)) return path;
  const [found, ...rivals] = search(path);
  if (rivals.length > 0) return undefined;
  if (found === undefined) {
    const scheme = /^([a-z][a-z0-9]+):\//i.exec(path);
    if (scheme) throw notSupported(`Reading from ${scheme[1]}`, "Download the file into the working folder.");
    return undefined;
  }
  const nearby = relative(platform().system.workingFolder(), found);
  const note = `${written} does not exist; reading ${nearby.startsWith("..") ? found : `./${nearby}`} instead`;
  if (!announced.has(note)) host.note(note);
  announced.add(note);
  return found;
}
