/** Makes users' text fit to label a chart. */

const LONGEST = 80;

/** One line of bounded length, in which control characters are spelt out. */
export function labelText(text: string, longest = LONGEST): string {
  const spelt = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const characters = [...spelt];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : spelt;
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
