/**
 * Writes a folder so that a failure, an interrupt or a kill leaves the old data whole. The new data is made in a hidden
 * sibling and renamed into place. An interrupt skips `finally`, so whatever one leaves behind is mended on the next use.
 */

import { draftPath, ignoringFileErrors, removeStaleDrafts } from "../../../platform/drafts.ts";
import { requireCreatable } from "../../../platform/file-names.ts";
import { FileError } from "../../../platform/files.ts";
import { basename, dirname, join, resolve } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { IOException } from "../../../scala/core/io-exceptions.ts";
import { withoutFileScheme } from "../../../scala/io/locate.ts";
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { AnalysisException } from "../../errors/exceptions.ts";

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
    if (error instanceof FileError) throw new IOException(`Cannot write ${target}: ${error.message}`);
    throw error;
  }
}

/** Puts the old data back if a swap was stopped half way. */
export function restoreInterrupted(target: string): void {
  const { files } = platform();
  if (files.isTaken(target) || !files.isTaken(setAsidePath(target))) return;
  files.renameWhenFree(setAsidePath(target), target);
  host.note(`a write to ${target} was cut short; its earlier data is back in place`);
}

/** The names in a folder, once any partition of it whose swap was stopped half way is back. */
export function restoredNames(folder: string): string[] {
  const { files } = platform();
  const names = files.list(folder);
  const swapped = names.flatMap((name) => /^\.(.+=.+)\.kindling-old$/s.exec(name)?.[1] ?? []);
  for (const name of swapped) restoreInterrupted(join(folder, name));
  return swapped.length > 0 ? files.list(folder) : names;
}

/** Renamed first, so that half-deleted data is never taken for data to restore. */
function discardSetAside(target: string, doomed: string): void {
  const { files } = platform();
  if (!files.isTaken(setAsidePath(target))) return;
  files.renameWhenFree(setAsidePath(target), doomed);
  files.removeTree(doomed);
}

function lineage(path: string): string[] {
  return path === dirname(path) ? [path] : [path, ...lineage(dirname(path))];
}

/** Whether the target is one of the paths, or a folder above one as it is written or as it really is. */
function holdsAny(target: string, paths: readonly string[]): boolean {
  const { files } = platform();
  const identity = files.identity(target);
  const spellings = paths.flatMap((path) => (files.exists(path) ? [resolve(path), files.realPath(path)] : []));
  return (
    identity !== undefined && [...new Set(spellings.flatMap(lineage))].some((path) => files.identity(path) === identity)
  );
}

/** Throws unless the target may be replaced. `reads` are the files and folders that the new data comes from. */
export function requireReplaceable(target: string, reads: readonly string[] = []): void {
  // To a server on Windows, `work.` is `work`.
  writing(target, () => requireCreatable(target));
  const guarded: [string, readonly string[]][] = [
    ["the working folder", [platform().system.workingFolder()]],
    ["the home folder", [platform().system.homeFolder()]],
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
  const { files } = platform();
  discardSetAside(target, draftPath(anchor));
  if (files.isTaken(target)) files.renameWhenFree(target, setAsidePath(target));
  try {
    files.renameWhenFree(staged, target);
  } catch (error) {
    restoreInterrupted(target);
    throw error;
  }
  discardSetAside(target, draftPath(anchor));
}

/** Moves the entries in beside those that are there. Folders at the depth `replacedDepth` take the place of the old ones. */
function mergeIn(staged: string, target: string, replacedDepth: number, anchor: string): void {
  const { files } = platform();
  restoreInterrupted(target);
  if (replacedDepth === 0 || !files.isTaken(target)) swapIn(staged, target, anchor);
  else
    for (const { name, isFolder } of files.entries(staged)) {
      const [from, to] = [join(staged, name), join(target, name)];
      if (isFolder) mergeIn(from, to, replacedDepth - 1, anchor);
      else files.renameWhenFree(from, to);
    }
}

/** Clears what killed writes to the target left, whatever their mode was. */
function removeLeftovers(target: string): void {
  const { files } = platform();
  removeStaleDrafts(target);
  removeStaleDrafts(innerAnchor(target));
  const discardReplaced = (folder: string): void => {
    discardSetAside(folder, draftPath(folder === target ? target : innerAnchor(target)));
    for (const { name, isFolder } of files.entries(folder))
      if (isFolder && /^[^.].*=/s.test(name)) discardReplaced(join(folder, name));
  };
  if (files.isTaken(target)) ignoringFileErrors(() => discardReplaced(target));
}

/** Fails if the draft was removed while it was being filled, since the later files would have made it anew. */
function fillWhole(staged: string, fill: (folder: string) => void): void {
  const { files } = platform();
  const marker = join(staged, ".started");
  writeChunks(marker, []);
  fill(staged);
  if (!files.isTaken(marker))
    throw new IOException(`Another program removed ${staged} during the write, so nothing was saved`);
  files.removeTree(marker);
}

export interface WriteOptions {
  /** How many levels of folders lie above those that are replaced: 0 replaces the target, Infinity only adds to it. */
  readonly replacedDepth?: number;
  readonly reads?: readonly string[];
}

/** `fill` writes into an empty folder, which then becomes the target, an absolute path from `targetPath`. */
export function writeFolder(target: string, fill: (folder: string) => void, options: WriteOptions = {}): void {
  const { files } = platform();
  const { replacedDepth = 0, reads } = options;
  if (replacedDepth !== Infinity) requireReplaceable(target, reads);
  const anchor = replacedDepth > 0 && files.isTaken(target) ? innerAnchor(target) : target;
  const staged = draftPath(anchor);
  writing(target, () => {
    requireCreatable(target);
    removeLeftovers(target);
    try {
      fillWhole(staged, fill);
      mergeIn(staged, target, replacedDepth, anchor);
    } finally {
      ignoringFileErrors(() => files.removeTree(staged));
    }
  });
}

/** Writes one file of a staged folder. */
export function writeChunks(path: string, chunks: Iterable<Uint8Array>): void {
  const { files } = platform();
  files.makeFolders(dirname(path));
  files.write(path, "");
  for (const chunk of chunks) files.append(path, chunk);
}
