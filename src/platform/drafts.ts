/** Hidden drafts, in which a file or folder is made before it takes the old one's place. Each names its process. */
import { caseFolded, requireCreatable } from "./file-names.ts";
import { FileError } from "./files.ts";
import { basename, dirname, join } from "./paths.ts";
import { platform } from "./platform.ts";

export function draftPath(target: string): string {
  const { system, crypto } = platform();
  return join(dirname(target), `.${basename(target)}.kindling-${system.processId}-${crypto.randomUuid().slice(0, 8)}`);
}

/** What cannot be cleared away, such as another user's draft, must not fail a write or hide why one failed. */
export function ignoringFileErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
}

/** Removes the target's drafts whose process is gone, and those that an interrupt left in this one. */
export function removeStaleDrafts(target: string): void {
  const { files, system } = platform();
  ignoringFileErrors(() => {
    for (const name of files.list(dirname(target))) {
      const [, of, pid] = /^\.(.+)\.kindling-(\d+)-[\da-f]{8}$/s.exec(name) ?? [];
      if (of === undefined || caseFolded(of) !== caseFolded(basename(target))) continue;
      if (Number(pid) !== system.processId && system.isRunning(Number(pid))) continue;
      // Its owner may be alive on another machine that shares the folder, and must find it whole or not at all.
      ignoringFileErrors(() => {
        const doomed = draftPath(target);
        files.renameWhenFree(join(dirname(target), name), doomed);
        files.removeTree(doomed);
      });
    }
  });
}

/** A failure or a kill leaves the old file whole. Throws a `FileError`. */
export function replaceFile(path: string, text: string): void {
  const { files } = platform();
  const draft = draftPath(requireCreatable(path));
  removeStaleDrafts(path);
  try {
    files.write(draft, text);
    files.renameWhenFree(draft, path);
  } finally {
    ignoringFileErrors(() => files.removeTree(draft));
  }
}
