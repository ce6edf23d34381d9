/**
 * Writes a folder so that a failure, an interrupt or a kill leaves the old data whole. The new data is made in a hidden
 * sibling and renamed into place. An interrupt skips `finally`, so whatever one leaves behind is mended on the next use.
 */

import * as fs from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import {
  creatable,
  entriesOf,
  identityOf,
  isTaken,
  makeFolders,
  realPath,
  removeTree,
  renameWhenFree,
} from "../../platform/disk.ts";
import { draftPath, removeStaleDrafts, tidying } from "../../platform/drafts.ts";
import { FileError } from "../../platform/files.ts";
import { IOException } from "../../scala/core/io-exceptions.ts";
import { withoutFileScheme } from "../../scala/io/locate.ts";
import { IllegalArgumentException, notSupported } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { AnalysisException } from "../errors/exceptions.ts";

/** The absolute path that a write names. Unlike a read, it is never guessed. */
export function targetPath(written: string): string {
  const path = withoutFileScheme(written);
  if (path === "") throw new IllegalArgumentException("The path to write to is empty");
  const scheme = /^([a-z][a-z0-9]+):\//i.exec(path);
  if (scheme) throw notSupported(`Writing to ${scheme[1]}`, "Name a folder of this machine.");
  const target = resolve(path);
  restoreInterrupted(target);
  return target;
}

/** Where the old data waits between the two renames of a swap. */
const setAsidePath = (target: string): string => join(dirname(target), `.${basename(target)}.kindling-old`);

/** Drafted within the target, an addition needs no right to the folder above, and stays on the target's disk. */
const innerAnchor = (target: string): string => join(target, "added");

/** Turns a failure of the file system into the JVM's exception. */
export function writing(target: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (error instanceof FileError || (error instanceof Error && "syscall" in error))
      throw new IOException(`Cannot write ${target}: ${error.message}`);
    throw error;
  }
}

/** Puts the old data back if a swap was stopped half way. */
export function restoreInterrupted(target: string): void {
  if (isTaken(target) || !isTaken(setAsidePath(target))) return;
  renameWhenFree(setAsidePath(target), target);
  host.note(`a write to ${target} was cut short; its earlier data is back in place`);
}

/** The names in a folder, once any partition of it whose swap was stopped half way is back. */
export function restoredNames(folder: string): string[] {
  const names = fs.readdirSync(folder);
  const swapped = names.flatMap((name) => /^\.(.+=.+)\.kindling-old$/s.exec(name)?.[1] ?? []);
  for (const name of swapped) restoreInterrupted(join(folder, name));
  return swapped.length > 0 ? fs.readdirSync(folder) : names;
}

/** Renamed first, so that half-deleted data is never taken for data to restore. */
function discardSetAside(target: string, doomed: string): void {
  if (!isTaken(setAsidePath(target))) return;
  renameWhenFree(setAsidePath(target), doomed);
  removeTree(doomed);
}

function lineage(path: string): string[] {
  return path === dirname(path) ? [path] : [path, ...lineage(dirname(path))];
}

/** Whether the target is one of the paths, or a folder above one as it is written or as it really is. */
function holdsAny(target: string, paths: readonly string[]): boolean {
  const identity = identityOf(target);
  const spellings = paths.flatMap((path) => (fs.existsSync(path) ? [resolve(path), realPath(path)] : []));
  return (
    identity !== undefined && [...new Set(spellings.flatMap(lineage))].some((path) => identityOf(path) === identity)
  );
}

/** Throws unless the target may be replaced. `reads` are the files and folders that the new data comes from. */
export function requireReplaceable(target: string, reads: readonly string[] = []): void {
  // To a server on Windows, `work.` is `work`.
  writing(target, () => creatable(target));
  const guarded: [string, readonly string[]][] = [
    ["the working folder", [process.cwd()]],
    ["the home folder", [homedir()]],
    ["data that this same write reads", reads],
  ];
  for (const [what, paths] of guarded)
    if (holdsAny(target, paths))
      throw new AnalysisException(`Cannot overwrite ${target}: it is, or holds, ${what}`).$withHint(
        "Overwriting deletes everything at the path. Write to a new folder of its own.",
      );
}

/** `anchor` names the drafts of this write, so that all it may leave behind lies where the next write looks. */
function swapIn(staged: string, target: string, anchor: string): void {
  discardSetAside(target, draftPath(anchor));
  if (isTaken(target)) renameWhenFree(target, setAsidePath(target));
  try {
    renameWhenFree(staged, target);
  } catch (error) {
    restoreInterrupted(target);
    throw error;
  }
  discardSetAside(target, draftPath(anchor));
}

/** Moves the entries in beside those that are there. Folders at the depth `replacedDepth` take the place of the old ones. */
function mergeIn(staged: string, target: string, replacedDepth: number, anchor: string): void {
  restoreInterrupted(target);
  if (replacedDepth === 0 || !isTaken(target)) swapIn(staged, target, anchor);
  else
    for (const { name, isFolder } of entriesOf(staged)) {
      const [from, to] = [join(staged, name), join(target, name)];
      if (isFolder) mergeIn(from, to, replacedDepth - 1, anchor);
      else renameWhenFree(from, to);
    }
}

/** Clears what killed writes to the target left, whatever their mode was. */
function removeLeftovers(target: string): void {
  removeStaleDrafts(target);
  removeStaleDrafts(innerAnchor(target));
  const discardReplaced = (folder: string): void => {
    discardSetAside(folder, draftPath(folder === target ? target : innerAnchor(target)));
    for (const { name, isFolder } of entriesOf(folder))
      if (isFolder && /^[^.].*=/s.test(name)) discardReplaced(join(folder, name));
  };
  if (isTaken(target)) tidying(() => discardReplaced(target));
}

/** Fails if the draft was removed while it was being filled, since the later files would have made it anew. */
function fillWhole(staged: string, fill: (folder: string) => void): void {
  const marker = join(staged, ".started");
  writeChunks(marker, []);
  fill(staged);
  if (!isTaken(marker))
    throw new IOException(`Another program removed ${staged} during the write, so nothing was saved`);
  removeTree(marker);
}

export interface WriteOptions {
  /** How many levels of folders lie above those that are replaced: 0 replaces the target, Infinity only adds to it. */
  readonly replacedDepth?: number;
  readonly reads?: readonly string[];
}

/** `fill` writes into an empty folder, which then becomes the target, an absolute path from `targetPath`. */
export function writeFolder(target: string, fill: (folder: string) => void, manner: WriteOptions = {}): void {
  const { replacedDepth = 0, reads } = manner;
  if (replacedDepth !== Infinity) requireReplaceable(target, reads);
  const anchor = replacedDepth > 0 && isTaken(target) ? innerAnchor(target) : target;
  const staged = draftPath(anchor);
  writing(target, () => {
    creatable(target);
    removeLeftovers(target);
    try {
      fillWhole(staged, fill);
      mergeIn(staged, target, replacedDepth, anchor);
    } finally {
      tidying(() => removeTree(staged));
    }
  });
}

/** Writes one file of a staged folder. */
export function writeChunks(path: string, chunks: Iterable<Uint8Array>): void {
  makeFolders(dirname(path));
  fs.writeFileSync(path, "");
  for (const chunk of chunks) fs.appendFileSync(path, chunk);
}
