/** Text as a terminal shows it: what counts as one character, and how many columns it takes. */
import { eastAsianWidth } from "get-east-asian-width";

const ASCII = /^[\t\n -~]*$/;
/** Unicode's tables are slow to load, and most input never needs them. */
let unicode: { segmenter: Intl.Segmenter; invisible: RegExp; emoji: RegExp } | undefined;

function tables(): NonNullable<typeof unicode> {
  unicode ??= {
    segmenter: new Intl.Segmenter(),
    invisible: /^[\p{Mark}\p{Format}]+$/u,
    emoji: /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u,
  };
  return unicode;
}

/** A letter with its accents, or an emoji with its modifiers, is one character. */
export function charactersOf(text: string): string[] {
  if (ASCII.test(text)) return text.split("");
  return Array.from(tables().segmenter.segment(text), ({ segment }) => segment);
}

export function characterWidth(character: string): number {
  if (character.length === 1 && character < "\x7f") return 1;
  if (tables().invisible.test(character)) return 0;
  return tables().emoji.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) as number);
}

export function widthOf(text: string): number {
  return charactersOf(text).reduce((sum, character) => sum + characterWidth(character), 0);
}

/** The longest start of `text` that fits in `columns`. */
export function startThatFits(text: string, columns: number): string {
  let [length, width] = [0, 0];
  for (const character of charactersOf(text)) {
    width += characterWidth(character);
    if (width > columns) break;
    length += character.length;
  }
  return text.slice(0, length);
}

/** Control characters in users' text must not steer the terminal. The length stays the same. */
export function harmless(text: string): string {
  return text.replace(/[^\t\n -~\u00a0-\uffff]/g, "\ufffd");
}
