/** Compares the number of parameters that a function takes with the number that its declarations pass. */

import { plural } from "../../src/compiler/model/diagnostics.ts";
import type { MethodSymbol } from "../../src/compiler/model/symbols.ts";

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*.*?\*\//gs;

/** `length` stops at the first default, so this counts in the source. A rest parameter takes any number. */
function parameterCount(source: string): number {
  const code = source.replace(STRING_OR_COMMENT, '""');
  const start = code.indexOf("(");
  let [depth, commas] = [0, 0];
  for (let at = start; at < code.length; at++) {
    if ("([{".includes(code[at])) depth++;
    else if (")]}".includes(code[at]) && --depth === 0) return at === start + 1 ? 0 : commas + 1;
    else if (depth === 1 && code[at] === ",") commas++;
    else if (depth === 1 && code.startsWith("...", at)) break;
  }
  return Number.POSITIVE_INFINITY;
}

function explicitCount(method: MethodSymbol): number {
  const { paramLists } = method.signature();
  return paramLists.flatMap(({ implicit, params }) => (implicit ? [] : params)).length;
}

/**
 * `overloads` share the one implementation. It may leave out their implicit parameters, and may add parameters that
 * have defaults. An extension takes its receiver first, unless it needs no argument at all.
 */
export function arityProblems(
  implementation: unknown,
  overloads: readonly MethodSymbol[],
  takesReceiver = false,
): string[] {
  if (typeof implementation !== "function") return [];
  const source = String(implementation);
  if (/^class\b|\[native code\] }$/.test(source)) return [];
  const receivers = takesReceiver ? 1 : 0;
  const explicit = Math.max(...overloads.map(explicitCount));
  const declared = Math.max(...overloads.map(({ params }) => params.length));
  const [taken, required] = [Math.max(parameterCount(source) - receivers, 0), implementation.length - receivers];
  const mismatch = (declares: number, takes: number): string =>
    `${overloads[0].name} declares ${plural(declares, "parameter")}, but its implementation takes ${takes}`;
  if (taken < explicit) return [`${mismatch(explicit, taken)}; write one that has no effect as _name`];
  if (required > declared) return [`${mismatch(declared, required)}; give a further one a default`];
  return [];
}
