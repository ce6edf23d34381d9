/** Makes a user's text safe to put in HTML, in SVG and on a terminal. */

/** Control codes, what XML forbids, and the marks that break a line or reverse the text round them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** One line with nothing that a terminal would act on: such characters are spelt as in a Scala string. */
export function escapeTerminal(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (unit) => SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** For the content of an element or a quoted attribute, in HTML or SVG. */
export function escapeMarkup(text: string): string {
  return escapeTerminal(text).replace(/[&<>"']/g, (unit) => `&#${unit.charCodeAt(0)};`);
}

/** At most this many characters, the last an ellipsis if any were cut. Shorten first, then escape. */
export function shorten(text: string, limit: number): string {
  const characters = [...text.slice(0, 2 * limit + 1)];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : text;
}
