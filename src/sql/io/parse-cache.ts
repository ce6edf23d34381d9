/** Keeps what was parsed from a file for as long as the file's size and modification time stand. */
import { MB, machineMb } from "../../scala/runtime/memory-limit.ts";
import type { Split } from "./splits.ts";

interface Entry {
  readonly version: string;
  readonly fileBytes: number;
  readonly parsed: unknown;
}

/** In order of use, the oldest first. */
const entries = new Map<string, Entry>();

function evictOldest(): void {
  let room = (machineMb() * MB) / 4;
  for (const [key, { fileBytes }] of [...entries].reverse()) {
    room -= fileBytes;
    if (room < 0) entries.delete(key);
  }
}

export const forgetParsed = (): void => entries.clear();

/** `recipe` names the format and every option that changes the result. */
export function parsedOnce<T>({ file, start, end }: Split, recipe: string, parse: () => T): T {
  const key = JSON.stringify([file.path, start, end, recipe]);
  const version = `${file.size} ${file.modified}`;
  const known = entries.get(key);
  entries.delete(key);
  const entry = known?.version === version ? known : { version, fileBytes: end - start, parsed: parse() };
  entries.set(key, entry);
  if (entry !== known) evictOldest();
  return entry.parsed as T;
}
