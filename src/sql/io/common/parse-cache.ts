/** Keeps what was parsed from a file while the file's size and modification time stand, and the budget has room. */
import { Reservation } from "../../../scala/runtime/memory-budget.ts";
import type { Split } from "./splits.ts";

/** About how much memory a byte of a file takes once parsed. */
const GROWTH = 3;

interface Entry {
  /** The file as it stands, and the recipe. */
  readonly version: string;
  readonly bytes: number;
  readonly parsed: unknown;
}

const entries = new Map<string, Entry>();
const reservation = new Reservation(forgetParsed, true);

function forgetParsed(): void {
  entries.clear();
  reservation.release();
}

function forget(key: string): void {
  reservation.resize(reservation.bytes - (entries.get(key)?.bytes ?? 0));
  entries.delete(key);
}

/** `recipe` names the format and every option that changes the result. `sizeOf` is for a format that knows its sizes. */
export function parsedOnce<T>(
  { file, start, end }: Split,
  recipe: string,
  parse: () => T,
  sizeOf?: (parsed: T) => number,
): T {
  const key = JSON.stringify([file.path, start, end, recipe]);
  const version = `${file.path} ${file.size} ${file.modified} ${recipe}`;
  const known = entries.get(key);
  if (known?.version === version) return known.parsed as T;
  forget(key);
  const parsed = parse();
  const entry = { version, bytes: Math.max(GROWTH * (end - start), sizeOf?.(parsed) ?? 0), parsed };
  let fits = reservation.tryGrow(entry.bytes);
  // A file never pushes out its own start, or one that is too large would be parsed whole on every read.
  for (const [otherKey, other] of fits ? [] : entries) {
    if (fits || other.version === version) continue;
    forget(otherKey);
    fits = reservation.tryGrow(entry.bytes);
  }
  if (fits) entries.set(key, entry);
  return entry.parsed;
}
