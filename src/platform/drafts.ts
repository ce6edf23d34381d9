/** Hidden drafts, in which a file or folder is made before it takes the old one's place. Each names its process. */
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { creatable, removeTree, renameWhenFree } from "./disk.ts";
import { folded } from "./file-names.ts";

export const draftPath = (target: string): string =>
  join(dirname(target), `.${basename(target)}.kindling-${process.pid}-${randomUUID().slice(0, 8)}`);

/** A killed process keeps its id until its parent asks after it, which in a container may be never. */
const isZombie = (pid: number): boolean =>
  process.platform === "linux" && /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0) && !isZombie(pid);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** What cannot be cleared away, such as another user's draft, must not fail a write or hide why one failed. */
export function tidying(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
  }
}

/** Removes the target's drafts whose process is gone, and those that an interrupt left in this one. */
export function removeStaleDrafts(target: string): void {
  tidying(() => {
    for (const name of readdirSync(dirname(target))) {
      const [, of, pid] = /^\.(.+)\.kindling-(\d+)-[\da-f]{8}$/s.exec(name) ?? [];
      if (of === undefined || folded(of) !== folded(basename(target))) continue;
      if (Number(pid) !== process.pid && isRunning(Number(pid))) continue;
      // Its owner may be alive on another machine that shares the folder, and must find it whole or not at all.
      tidying(() => {
        const doomed = draftPath(target);
        renameWhenFree(join(dirname(target), name), doomed);
        removeTree(doomed);
      });
    }
  });
}

/** A failure or a kill leaves the old file whole. Throws the file system's own error. */
export function replaceFile(path: string, text: string): void {
  const draft = draftPath(creatable(path));
  removeStaleDrafts(path);
  try {
    writeFileSync(draft, text);
    renameWhenFree(draft, path);
  } finally {
    tidying(() => removeTree(draft));
  }
}
