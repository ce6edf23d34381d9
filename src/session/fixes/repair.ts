/** Mends a rejected statement by applying edits and compiling again, until it passes or no edit is left. Nothing runs. */
import type { Diagnostic } from "../../compiler/model/diagnostics.ts";
import { findDamage } from "./mangled-code.ts";

export interface Draft {
  readonly text: string;
  /** The paths to import before `text`. */
  readonly imports: readonly string[];
}

/** A mistake that was mended, and the text that its span refers to. Edits keep every line in its place. */
export interface Correction {
  readonly diagnostic: Diagnostic;
  readonly text: string;
}

export interface Repair extends Draft {
  readonly mended: readonly Correction[];
  /** What is still wrong with `text`. */
  readonly remaining: readonly Diagnostic[];
}

export type Check = (draft: Draft) => readonly Diagnostic[];

const MAX_ROUNDS = 40;

/** Where `from` stands in the diagnostic's span: it is all of it, or else a whole word. */
function offsetOf(from: string, { span }: Diagnostic, text: string): number | undefined {
  const marked = text.slice(span.start, span.end);
  if (marked === from) return span.start;
  const word = [...marked.matchAll(/[\p{L}\d_]+/gu)].find(([found]) => found === from);
  return word && span.start + word.index;
}

function withEdits(repair: Repair, diagnostics: readonly Diagnostic[]): Omit<Repair, "remaining"> {
  let { text } = repair;
  const imports = [...repair.imports];
  const mended: Correction[] = [];
  let untouched = text.length;
  // From the end, so that an edit moves no span that is still to come.
  for (const diagnostic of diagnostics.toSorted((a, b) => b.span.start - a.span.start)) {
    const { edit } = diagnostic;
    if (!edit) continue;
    if ("import" in edit) {
      if (repair.imports.includes(edit.import)) continue;
      if (!imports.includes(edit.import)) imports.push(edit.import);
    } else {
      const start = offsetOf(edit.from, diagnostic, repair.text);
      if (start === undefined || start + edit.from.length > untouched) continue;
      text = text.slice(0, start) + edit.to + text.slice(start + edit.from.length);
      untouched = start;
    }
    mended.unshift({ diagnostic, text: repair.text });
  }
  return { text, imports, mended: [...repair.mended, ...mended] };
}

function mend(start: Repair, check: Check, guessesNames: boolean): Repair {
  let repair = start;
  for (let round = 0; round < MAX_ROUNDS && repair.remaining.length > 0; round++) {
    const damage = findDamage(repair.text, repair.remaining);
    const next = withEdits(repair, damage.length > 0 || !guessesNames ? damage : repair.remaining);
    if (next.mended.length === repair.mended.length) break;
    repair = { ...next, remaining: check(next) };
  }
  return repair;
}

/** Damage is always undone. A name or an import is a guess, which stands only if the whole statement then compiles. */
export function repair(text: string, check: Check): Repair {
  const original = { text, imports: [], mended: [], remaining: check({ text, imports: [] }) };
  const undamaged = mend(original, check, false);
  const guessed = mend(undamaged, check, true);
  return guessed.remaining.length === 0 ? guessed : undamaged;
}
