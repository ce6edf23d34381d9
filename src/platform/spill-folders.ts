/** The temporary folders in which sessions keep what does not fit in memory. Each names its process. */
import { ignoringFileErrors } from "./drafts.ts";
import { dirname, join } from "./paths.ts";
import { platform } from "./platform.ts";

const FOLDER_NAME = /^kindling-spill-(\d+)-[\da-f]{8}$/;

export function newSpillFolderPath(): string {
  const { system, crypto } = platform();
  return join(system.temporaryFolder(), `kindling-spill-${system.processId}-${crypto.randomUuid().slice(0, 8)}`);
}

/** Only its owner can read it, since the temporary folder may be everyone's. */
export function makeSpillFolder(path: string): void {
  const { files } = platform();
  if (files.exists(path)) return;
  files.makeFolders(dirname(path));
  files.makeFolder(path, { isPrivate: true });
}

/** Removes those of processes that were killed. */
export function removeStaleSpillFolders(): void {
  const { files, system } = platform();
  ignoringFileErrors(() => {
    for (const name of files.list(system.temporaryFolder())) {
      const owner = FOLDER_NAME.exec(name)?.[1];
      if (owner !== undefined && !system.isRunning(Number(owner)))
        ignoringFileErrors(() => files.removeTree(join(system.temporaryFolder(), name)));
    }
  });
}
