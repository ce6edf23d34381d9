/** What may go inside a string: a file's path, or one of a param's values. */

import { platform } from "../../platform/platform.ts";
import type { Completion } from "../interface/session.ts";

/** The entries of the folder that `typed` has reached, each as the whole path. */
export function pathsAfter(typed: string): Completion[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  try {
    return platform()
      .files.entries(folder || ".")
      .filter(({ name }) => !name.startsWith(".") || typed.length > folder.length)
      .map((entry) => ({ text: folder + entry.name + (entry.isFolder ? "/" : ""), kind: "path", detail: "" }));
  } catch {
    return [];
  }
}

/** A param's doc lists the values that its rule allows. */
export function valuesIn(doc: string | undefined): Completion[] {
  const listed = /It must be one of (.*?)\.(?: |$)/.exec(doc ?? "")?.[1].split(", ") ?? [];
  return listed.map((text) => ({ text, kind: "value", detail: "" }));
}
