/** Finds data files whose paths were written for someone else's machine. */
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { notSupported } from "../lang/exceptions.ts";
import { host } from "../runtime/host.ts";

/** How many entries of a `--data` folder's tree are looked at before giving up. */
const MAX_ENTRIES = 20_000;

const announced = new Set<string>();

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The shallowest file of this name under the folder. */
function findBeneath(root: string, name: string): string | undefined {
  const folders = [root];
  let seen = 0;
  for (const folder of folders) {
    const entries = entriesOf(folder);
    if (entries.some((entry) => entry.name === name)) return join(folder, name);
    seen += entries.length;
    if (seen > MAX_ENTRIES) break;
    for (const entry of entries)
      if (entry.isDirectory() && !entry.name.startsWith(".")) folders.push(join(folder, entry.name));
  }
  return undefined;
}

function search(path: string): string | undefined {
  const parts = path.split(/[\\/]+/).filter((part) => part !== "" && part !== ".");
  const name = parts.at(-1);
  if (name === undefined || name === "..") return undefined;
  const { scriptFolder, dataFolders } = host.settings;
  const folders = [...(scriptFolder ? [scriptFolder] : []), process.cwd(), ...dataFolders];
  // The more of the path's end that a candidate shares, the likelier it is to be the file that was meant.
  for (let from = 0; from < parts.length; from++)
    for (const folder of folders) {
      const candidate = resolve(join(folder, ...parts.slice(from)));
      if (existsSync(candidate)) return candidate;
    }
  return dataFolders.map((folder) => findBeneath(folder, name)).find((found) => found !== undefined);
}

/**
 * The path itself if it exists; or else a file of its name beside the script, in the working folder or under `--data`,
 * which a note announces. Only for reading: a write must never land on a guessed file.
 */
export function locate(written: string): string | undefined {
  const path = written.replace(/^file:(\/\/)?(\/(?=[A-Za-z]:))?/, "");
  if (existsSync(path)) return path;
  const found = search(path);
  if (found === undefined) {
    const scheme = /^([a-z][a-z0-9]+):\//i.exec(path);
    if (scheme) throw notSupported(`Reading from ${scheme[1]}`, "Download the file into the working folder.");
    return undefined;
  }
  const nearby = relative(process.cwd(), found);
  const note = `${written} does not exist; reading ${nearby.startsWith("..") ? found : `./${nearby}`} instead`;
  if (!announced.has(note)) host.note(note);
  announced.add(note);
  return found;
}
