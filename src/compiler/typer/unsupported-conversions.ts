/** Refuses a member that an imported conversion would add in the shell, as `seconds` in `5.seconds`, and that we lack. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { refuse } from "../model/diagnostics.ts";
import { typeText } from "../model/type-text.ts";
import { type Type, widen } from "../model/types.ts";
import { type Context, lookUpTerm } from "./scope.ts";

const TIME_UNITS = /^(?:(?:nano|micro|milli)(?:second)?|second|minute|hour|day)s?$/;
const PROCESS_MEMBERS = /^(?:!!?<?|#(?:[|<>]|&&|\|\||##|>>)|(?:lineStream|lines)(?:_!)?|run|cat)$/;

/** Each is among the known classes, so an import brings its name into scope. */
const CONVERSIONS = [
  { name: "DurationInt", from: /^Int$/, adds: TIME_UNITS },
  { name: "DurationLong", from: /^(?:Int|Long)$/, adds: TIME_UNITS },
  { name: "DurationDouble", from: /^(?:Int|Long|Float|Double)$/, adds: TIME_UNITS },
  { name: "stringToProcess", from: /^String$/, adds: PROCESS_MEMBERS },
  { name: "stringSeqToProcess", from: /\[String\]$/, adds: PROCESS_MEMBERS },
  { name: "fileToProcess", from: /^java\.io\.File$/, adds: PROCESS_MEMBERS },
];

export function refuseIfConverted(type: Type, member: string, span: Span, context: Context): void {
  for (const { name, from, adds } of CONVERSIONS) {
    if (!adds.test(member) || !from.test(typeText(widen(type)))) continue;
    const conversion = lookUpTerm(context, name)?.symbols[0];
    if (conversion?.library) refuse(span, `${conversion.fullName}.${member}`);
  }
}
