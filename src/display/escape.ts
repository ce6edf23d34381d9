/** Makes a user's text safe to put in HTML, in SVG and on a terminal. */
import { escapeTerminal } from "../scala/runtime/terminal-text.ts";

export { escapeTerminal };

/** For the content of an element or a quoted attribute, in HTML or SVG. */
export function escapeMarkup(text: string): string {
  return escapeTerminal(text).replace(/[&<>"']/g, (unit) => `&#${unit.charCodeAt(0)};`);
}

/** At most this many characters, the last an ellipsis if any were cut. Shorten first, then escape. */
export function shorten(text: string, limit: number): string {
  const characters = [...text.slice(0, 2 * limit + 1)];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : text;
}
