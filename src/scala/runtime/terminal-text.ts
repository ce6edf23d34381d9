/** Keeps the escape codes in a user's data from steering a terminal. */
import { host } from "./host.ts";
import { encodable } from "./surrogates.ts";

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

/** For a terminal, the text with only its line ends and tabs left to act. A pipe or a file gets it as it is. */
export function terminalSafe(text: string, stream: "stdout" | "stderr" = "stdout"): string {
  if (!host.settings.terminals?.[stream]) return text;
  return encodable(text).replace(/\r?\n|([^\t\r\n]+|\r)/g, (found, part) => (part ? escapeTerminal(part) : found));
}
