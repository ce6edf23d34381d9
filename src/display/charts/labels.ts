/** Makes users' text fit to label a chart. */
import { escapeTerminal, shorten } from "../escape.ts";

const LONGEST = 80;

/** One line of bounded length, in which control characters are spelt out. */
export function labelText(text: string, longest = LONGEST): string {
  return escapeTerminal(shorten(text, longest));
}

/** Categories that would read alike are numbered, since a scale would merge them. */
export function distinctLabels(texts: readonly string[]): string[] {
  const taken = new Set<string>();
  return texts.map((text) => {
    const plain = labelText(text) || '""';
    let label = plain;
    for (let copy = 2; taken.has(label); copy++) label = `${plain} (${copy})`;
    taken.add(label);
    return label;
  });
}
