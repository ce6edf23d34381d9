/** Every function and operator, by name. The Column API and SQL both look here. */

import { notSupported } from "../../scala/runtime/exceptions.ts";
import { aggregates } from "../aggregates/family.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Expression, ExpressionOf } from "../expressions/expression.ts";
import { arithmetic } from "../functions/arithmetic.ts";
import { arrayQueries } from "../functions/array-queries.ts";
import { arrays } from "../functions/arrays.ts";
import { comparison } from "../functions/comparison.ts";
import { conditional } from "../functions/conditional.ts";
import { csvText } from "../functions/csv-text.ts";
import { dates } from "../functions/dates.ts";
import type { Family, FunctionDefinition } from "../functions/definition.ts";
import { documents } from "../functions/documents.ts";
import { encodings } from "../functions/encodings.ts";
import { extraction } from "../functions/extraction.ts";
import { fallbacks } from "../functions/fallbacks.ts";
import { generators } from "../functions/generators.ts";
import { hashes } from "../functions/hashes.ts";
import { higherOrder } from "../functions/higher-order.ts";
import { integers } from "../functions/integers.ts";
import { intervals } from "../functions/intervals.ts";
import { logic } from "../functions/logic.ts";
import { math } from "../functions/math.ts";
import { miscellaneous } from "../functions/miscellaneous.ts";
import { nondeterministic } from "../functions/nondeterministic.ts";
import { patterns } from "../functions/patterns.ts";
import { rounding } from "../functions/rounding.ts";
import { strings } from "../functions/strings.ts";
import { structUpdates } from "../functions/struct-updates.ts";
import { structures } from "../functions/structures.ts";
import { textBuilding } from "../functions/text-building.ts";
import { textEditing } from "../functions/text-editing.ts";
import { timeConversion } from "../functions/time-conversion.ts";
import { timeWindow } from "../functions/time-window.ts";
import { UNSUPPORTED_FUNCTIONS } from "../functions/unsupported.ts";
import { windows } from "../windows/functions.ts";
import { internalFunctions } from "./internal.ts";
import { withComplaint } from "./written-text.ts";

export const FAMILIES: Readonly<Record<string, Family>> = {
  arithmetic,
  aggregates,
  comparison,
  conditional,
  extraction,
  generators,
  logic,
  math,
  nondeterministic,
  strings,
  arrayQueries,
  arrays,
  dates,
  documents,
  csvText,
  encodings,
  fallbacks,
  hashes,
  higherOrder,
  integers,
  intervals,
  // Its message quotes a call, which only the registry can spell.
  miscellaneous: {
    ...miscellaneous,
    assert_true: { ...miscellaneous.assert_true, complete: (args) => withComplaint(args) },
  },
  patterns,
  rounding,
  structures,
  textBuilding,
  textEditing,
  timeConversion,
  structUpdates,
  windows,
  timeWindow,
};

const byName = new Map<string, FunctionDefinition>();
for (const family of Object.values(FAMILIES))
  for (const [name, definition] of Object.entries(family))
    for (const spelling of [name, ...(definition.aliases ?? [])]) byName.set(spelling.toLowerCase(), definition);

const builtIns = new Map(byName);

/** A function that the engine itself calls, whatever a user has registered under its name. */
export function builtInFunction(name: string): FunctionDefinition {
  const definition = builtIns.get(name) ?? internalFunctions[name];
  if (!definition) throw new Error(`there is no built-in function ${name}`);
  return definition;
}

export const findFunction = (name: string): FunctionDefinition | undefined => byName.get(name.toLowerCase());

const usersFunctions = new Set<string>();

export const isUsersFunction = (name: string): boolean => usersFunctions.has(name.toLowerCase());

/** Adds a function of the user's, in place of any that has its name. */
export function defineFunction(name: string, definition: FunctionDefinition): void {
  usersFunctions.add(name.toLowerCase());
  byName.set(name.toLowerCase(), definition);
}

/** Adds a function of Spark's own that a higher layer implements. */
export function defineLibraryFunction(name: string, definition: FunctionDefinition): void {
  byName.set(name, definition);
}

export function functionNamed(name: string): FunctionDefinition {
  const definition = byName.get(name.toLowerCase());
  if (!definition && UNSUPPORTED_FUNCTIONS.includes(name.toLowerCase())) throw notSupported(`The function ${name}`);
  if (!definition) throw new AnalysisException(`There is no function named ${name}`);
  return definition;
}

/** A call as a user writes it, with any arguments that the function settles at that moment. */
export function completeCall(name: string, args: Expression[]): ExpressionOf<"call"> {
  return { kind: "call", name, args: byName.get(name.toLowerCase())?.complete?.(args) ?? args };
}

export function spelledCall(name: string, definition: FunctionDefinition | undefined, args: readonly string[]): string {
  const all = [...args, ...(definition?.hiddenArguments?.(args.length) ?? [])];
  return definition?.text?.(all) ?? `${name}(${all.join(", ")})`;
}

export const callText = (name: string, args: readonly string[]): string => spelledCall(name, findFunction(name), args);
