/** Numbers made of the first letters of text, so that most of a sort by text is a sort by numbers. */
import { NumberColumn, type StringColumn } from "./column.ts";

/** Seven letters of seven bits fit in a double. */
const LETTERS = 7;
const LAST_LETTER = 127;

/** How many first letters all the rows share. */
function sharedLength({ codes, dictionary, valid }: StringColumn): number {
  let first: string | undefined;
  let shared = Number.POSITIVE_INFINITY;
  for (let row = 0; row < codes.length && shared > 0; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const text = dictionary[codes[row]];
    first ??= text;
    let same = 0;
    while (same < shared && text.charCodeAt(same) === first.charCodeAt(same)) same++;
    shared = same;
  }
  return shared;
}

function prefixOf(text: string, start: number): number {
  let prefix = 0;
  let end = text.length;
  for (let at = start; at < start + LETTERS; at++) {
    const letter = at < end ? Math.min(text.charCodeAt(at), LAST_LETTER) : 0;
    // All letters beyond ASCII count as one, so what follows them says nothing.
    if (letter === LAST_LETTER) end = at;
    prefix = prefix * (LAST_LETTER + 1) + letter;
  }
  return prefix;
}

/** A smaller number means a smaller text. Equal numbers decide nothing. */
export function textPrefixes(column: StringColumn): NumberColumn {
  const { codes, dictionary, valid } = column;
  const start = sharedLength(column);
  const prefixes = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++)
    if (valid === null || valid[row] === 1) prefixes[row] = prefixOf(dictionary[codes[row]], start);
  return new NumberColumn(prefixes, valid);
}
