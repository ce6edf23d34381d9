/** Compiles an aggregate node. All that it reads of a row becomes one list of operands, so that rows can be set aside. */

import { compile, compileAggregate, compileAll } from "../../evaluation/compile.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { Bound } from "../../expressions/bound.ts";
import type { Aggregation } from "../../functions/aggregation.ts";
import type { AggregateStep, PhysicalOf } from "../../physical/nodes.ts";
import { referencesOf } from "../../plan/rewriting.ts";
import type { DataType } from "../../types/data-type.ts";
import type { QueryContext } from "../context/query-context.ts";

export interface Step {
  readonly aggregation: Aggregation;
  /** Whether it reads partial states, and not arguments. */
  readonly merges: boolean;
  /** Whether it gives its result, and not its partial state. */
  readonly finishes: boolean;
  /** Places among the operands. */
  readonly reads: readonly number[];
  readonly filter?: number;
}

export interface Recipe {
  readonly keyTypes: readonly DataType[];
  /** The keys come first. */
  readonly operands: readonly Bound[];
  readonly steps: readonly Step[];
}

export function recipeOf({ child, groups, steps }: PhysicalOf<"aggregate">, { runSubquery }: QueryContext): Recipe {
  const operands = compileAll(groups, child.output, runSubquery);
  const place = (operand: Bound): number => operands.push(operand) - 1;
  const compileStep = ({ call, mode, state }: AggregateStep): Step => {
    const merges = mode === "merge" || mode === "final";
    // A step that merges has no arguments in its input, and needs only their types.
    const input = merges ? [...referencesOf(call.args).values()] : child.output;
    const aggregation = compileAggregate(call, input, runSubquery);
    return {
      aggregation,
      merges,
      finishes: mode === "final" || mode === "complete",
      reads: (merges ? compileAll(state, child.output) : aggregation.inputs).map(place),
      filter: call.filter && !merges ? place(compile(call.filter, child.output, runSubquery)) : undefined,
    };
  };
  return { keyTypes: typesOf(groups), operands, steps: steps.map(compileStep) };
}
