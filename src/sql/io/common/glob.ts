/** Hadoop's patterns in paths: `*`, `?`, `[a-c]`, `[^a]` and `{one,two}`. */

import { join, resolve, rootOf, separator } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";

export const isGlob = (path: string): boolean => /[*?{[]/.test(path);

function alternatives(pattern: string): string[] {
  const group = /\{([^{}]*)\}/.exec(pattern);
  if (!group) return [pattern];
  const [before, after] = [pattern.slice(0, group.index), pattern.slice(group.index + group[0].length)];
  return group[1].split(",").flatMap((choice) => alternatives(before + choice + after));
}

/** Matches one whole file name. */
export function nameMatcher(pattern: string): RegExp {
  const translated = (part: string): string => {
    if (part === "*" || part === "?") return part === "*" ? ".*" : ".";
    return part.length > 1 ? part.replace(/^\[!/, "[^") : `\\${part}`;
  };
  const sources = alternatives(pattern).map((choice) => choice.replace(/\[[^\]]+\]|[^\w]/g, translated));
  try {
    return new RegExp(`^(?:${sources.join("|")})$`, "s");
  } catch {
    throw new IllegalArgumentException(`${pattern} is no valid pattern of file names`);
  }
}

function namesIn(folder: string): string[] {
  try {
    return platform().files.list(folder).sort();
  } catch {
    return [];
  }
}

function matching(folder: string, part: string): string[] {
  if (!isGlob(part)) return [join(folder, part)];
  const matcher = nameMatcher(part);
  return namesIn(folder).flatMap((name) => (matcher.test(name) ? [join(folder, name)] : []));
}

/** The absolute paths that exist and match, where a relative pattern starts in `base`. */
export function expandGlob(pattern: string, base: string): string[] {
  const found = alternatives(pattern).flatMap((choice) => {
    const root = rootOf(choice);
    const parts = choice.slice(root.length).split(separator() === "/" ? "/" : /[\\/]/);
    return parts.reduce((paths, part) => paths.flatMap((path) => matching(path, part)), [resolve(base, root)]);
  });
  return [...new Set(found)].filter((path) => platform().files.exists(path));
}
