/**
 * Tests plain text without a pattern.
 *
 *     a LIKE 'x%'  →  startswith(a, 'x')
 */

import { makeCall } from "../../../evaluation/calls.ts";
import { and, comparing } from "../../../plan/predicates.ts";
import { isCall, literalNode, type Resolved } from "../../../plan/resolved.ts";
import { isDeterministic } from "../../../plan/rewriting.ts";
import { IntegerType, StringType } from "../../../types/data-type.ts";
import { renamedCall } from "./calls.ts";

export function simplifyLike(value: Resolved): Resolved | undefined {
  if (!isCall(value, "like")) return undefined;
  const [text, pattern] = value.args;
  if (pattern.kind !== "literal" || typeof pattern.value !== "string" || /[_\\]/.test(pattern.value)) return undefined;
  const test = (name: string, part: string): Resolved =>
    renamedCall(value, name, [text, literalNode(part, StringType)]);
  const parts = pattern.value.split("%");
  const [first, second, third] = parts;
  if (parts.length === 1) return test("=", first);
  if (parts.length === 3) return !first && second && !third ? test("contains", second) : undefined;
  if (parts.length > 3 || (!first && !second)) return undefined;
  if (!first || !second) return first ? test("startswith", first) : test("endswith", second);
  if (!isDeterministic(text)) return undefined;
  const isLongEnough = comparing(
    ">=",
    makeCall("length", text),
    literalNode([...first, ...second].length, IntegerType),
  );
  return and(isLongEnough, and(test("startswith", first), test("endswith", second)));
}
