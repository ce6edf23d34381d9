/** POSIX paths, with the answers that Node gives on Linux. */
import type { Paths } from "../platform.ts";

const isAbsolute = (path: string): boolean => path.startsWith("/");

/** The names along a path. `..` remains only where it leads out of a relative one. */
export function namesOf(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "" || name === ".") continue;
    if (name !== "..") names.push(name);
    else if (names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (!isAbsolute(path)) names.push(name);
  }
  return names;
}

function normalize(path: string): string {
  const names = namesOf(path).join("/");
  const normal = isAbsolute(path) ? `/${names}` : names || ".";
  return path.endsWith("/") && normal !== "/" ? `${normal}/` : normal;
}

function dirname(path: string): string {
  const end = path.replace(/\/+$/, "").lastIndexOf("/");
  if (end <= 0) return isAbsolute(path) ? "/" : ".";
  return end === 1 && isAbsolute(path) ? "//" : path.slice(0, end);
}

const basename = (path: string): string => /([^/]*)\/*$/.exec(path)?.[1] ?? "";

function extname(path: string): string {
  const name = basename(path);
  const dot = name.lastIndexOf(".");
  return dot > 0 && name !== ".." ? name.slice(dot) : "";
}

export function posixPaths(workingFolder: string): Paths {
  function resolve(...parts: string[]): string {
    const whole = parts.reduce((base, part) => (isAbsolute(part) ? part : `${base}/${part}`), workingFolder);
    return `/${namesOf(whole).join("/")}`;
  }

  function relative(from: string, to: string): string {
    const [start, end] = [namesOf(resolve(from)), namesOf(resolve(to))];
    let shared = 0;
    while (shared < start.length && start[shared] === end[shared]) shared++;
    return [...start.slice(shared).fill(".."), ...end.slice(shared)].join("/");
  }

  function fileUrl(path: string): URL {
    const absolute = path.endsWith("/") ? normalize(`${resolve(path)}/`) : resolve(path);
    // A URL would drop these, or give them a meaning.
    return new URL(`file://${absolute.replace(/[%\\?# \t\n\r]/g, encodeURIComponent)}`);
  }

  return {
    separator: "/",
    join: (...parts) => normalize(parts.filter((part) => part !== "").join("/")),
    resolve,
    normalize,
    relative,
    isAbsolute,
    rootOf: (path) => (isAbsolute(path) ? "/" : ""),
    dirname,
    basename,
    extname,
    fileUrl,
  };
}
