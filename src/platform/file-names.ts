/** What the disks of Windows and macOS make of a file's name. */
import { FileError } from "./files.ts";
import { basename, dirname, resolve } from "./paths.ts";
import { platform } from "./platform.ts";

/** Windows and macOS overlook letter case, and macOS how an accent is encoded. */
export const caseFolded = (name: string): string => name.normalize().toUpperCase().toLowerCase();

/** With any extension too, these name a device on Windows. */
export const isDeviceName = (name: string): boolean => /^(?:con|prn|aux|nul|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i.test(name);

/**
 * Why Windows cannot keep a file of this name, if it cannot. Node makes most such files all the same, and then other
 * programs can neither open nor delete them, or take them for another file.
 */
export function windowsNameProblem(name: string): string | undefined {
  if (isDeviceName(name)) return `Windows keeps the name "${name}" for a device`;
  if (/[. ]$/.test(name)) return `Windows drops the dot or space at the end of "${name}"`;
  const [character] = /[<>:"|?*]|[^ -\uffff]/.exec(name) ?? [];
  return character && `Windows allows no ${JSON.stringify(character)} in the name "${name}"`;
}

/** Gives the path back, unless making it would make a name that this system cannot keep. */
export function requireCreatable(path: string): string {
  const { files, system } = platform();
  if (!system.isWindows) return path;
  for (let part = resolve(path); part !== dirname(part) && !files.isTaken(part); part = dirname(part)) {
    const problem = windowsNameProblem(basename(part));
    if (problem) throw new FileError("EINVAL", problem);
  }
  return path;
}
