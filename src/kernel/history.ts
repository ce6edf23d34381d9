/** The cells that this kernel has run, as `history_request` asks for them. */
import { decode } from "../platform/bytes.ts";
import { utf8Bytes } from "../scala/runtime/surrogates.ts";
import type { Content } from "./wire.ts";

/** Nothing outlives the process, so there is one session; a client may also call the current one 0. */
const SESSION = 1;
/** Results are only a reminder here, and whole ones would hold memory for ever. */
const LONGEST_RESULT = 1000;

interface Entry {
  readonly line: number;
  readonly code: string;
  readonly result: string | null;
}

/** `*` is any text and `?` any character. Unlike a regular expression, this never backtracks past the last star. */
function matchesGlob(pattern: string[], text: string[]): boolean {
  let [p, t, star, resume] = [0, 0, -1, 0];
  while (t < text.length) {
    if (pattern[p] === "*") [star, resume] = [p++, t];
    else if (pattern[p] === "?" || pattern[p] === text[t]) [p, t] = [p + 1, t + 1];
    else if (star < 0) return false;
    else [p, t] = [star + 1, ++resume];
  }
  return pattern.slice(p).every((character) => character === "*");
}

function last(entries: Entry[], n: unknown): Entry[] {
  return typeof n === "number" ? entries.slice(Math.max(0, entries.length - n)) : entries;
}

export class History {
  private readonly entries: Entry[] = [];

  add(line: number, code: string, result: string): void {
    // The trip through a buffer copies the text: a slice would keep the whole string alive.
    this.entries.push({ line, code, result: decode(utf8Bytes(result.slice(0, LONGEST_RESULT))) || null });
  }

  reply(request: Content): Content {
    const row = ({ line, code, result }: Entry): unknown[] => [SESSION, line, request.output ? [code, result] : code];
    return { history: this.select(request).map(row) };
  }

  private select({ hist_access_type, session, start, stop, n, pattern, unique }: Content): Entry[] {
    if (hist_access_type === "tail") return last(this.entries, n);
    if (hist_access_type === "range") {
      if (session && session !== SESSION) return [];
      return this.entries.filter(({ line }) => line >= Number(start ?? 0) && line < Number(stop || Infinity));
    }
    if (hist_access_type !== "search") throw new Error("hist_access_type must be tail, range or search");
    const glob = [...String(pattern ?? "*")];
    const found = this.entries.filter(({ code }) => matchesGlob(glob, [...code]));
    const latest = new Map(found.map((entry) => [entry.code, entry]));
    return last(unique ? found.filter((entry) => latest.get(entry.code) === entry) : found, n);
  }
}
