/** Puts a new file or folder in the place of an old one, so that a failure or a kill leaves the old one whole. */

import { renameSync, rmSync, writeFileSync } from "node:fs";
import { encodable } from "../runtime/surrogates.ts";

/** On Windows a scanner or a backup client briefly holds whatever was just written, and a rename then fails so. */
const HELD = ["EPERM", "EACCES", "EBUSY"];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

export function renameWhenFree(from: string, to: string, platform = process.platform): void {
  for (const pause of platform === "win32" ? PAUSES_MS : [])
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  renameSync(from, to);
}

/** Throws the file system's own error. */
export function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, encodable(text));
    renameWhenFree(draft, path);
  } catch (error) {
    try {
      rmSync(draft);
    } catch {
      // It was never made.
    }
    throw error;
  }
}
