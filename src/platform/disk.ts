/** The older names of some of `platform().files`, for code that does not call that yet. New code must not use them. */
import type { FolderEntry } from "./files.ts";
import { platform } from "./platform.ts";

export { creatable } from "./file-names.ts";
export type { FolderEntry };
export const isTaken = (path: string): boolean => platform().files.isTaken(path);
export const entriesOf = (folder: string): FolderEntry[] => platform().files.entries(folder);
export const realPath = (path: string): string => platform().files.realPath(path);
export const identityOf = (path: string): string | undefined => platform().files.identity(path);
export const makeFolders = (path: string): void => platform().files.makeFolders(path);
export const renameWhenFree = (from: string, to: string): void => platform().files.renameWhenFree(from, to);
export const removeTree = (path: string): void => platform().files.removeTree(path);
