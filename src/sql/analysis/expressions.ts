/** Resolves an expression as it was written: finds its names and its functions, and checks its types. */

import { AnalysisException } from "../errors/exceptions.ts";
import {
  type Argument,
  aggregateCall,
  builtIn,
  type Callee,
  castNode,
  makeCall,
  type PendingLambda,
  scalarCall,
  windowFunctionCall,
} from "../evaluation/calls.ts";
import { evaluateAll } from "../evaluation/project-batch.ts";
import { idsOf, newId, sameName, typesOf } from "../expressions/attribute.ts";
import type {
  Computed,
  Expression,
  ExpressionOf,
  Lambda,
  SortOrder,
  WindowExpression,
} from "../expressions/expression.ts";
import type { Binder, FunctionDefinition } from "../functions/definition.ts";
import { ownName, textOf } from "../plan/column-names.ts";
import type { LogicalPlan } from "../plan/logical.ts";
import { isNull, or } from "../plan/predicates.ts";
import {
  type AggregateCall,
  aliasNode,
  isCall,
  type LambdaVariable,
  literalNode,
  metadataOf,
  type OuterReference,
  orderNode,
  type Resolved,
  type ResolvedCall,
  type ResolvedOrder,
  unaliased,
} from "../plan/resolved.ts";
import { sameExpression } from "../plan/same-plan.ts";
import type { Plan } from "../plan/written.ts";
import { functionNamed, isUsersFunction } from "../registry/registry.ts";
import { expressionText } from "../registry/written-text.ts";
import { BooleanType, ByteType, LongType, StringType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { mergedKeysOf } from "./reachable-columns.ts";
import { findAttribute, findName, missingColumn, type OuterNames, type Scope } from "./scope.ts";
import { checkedSubquery } from "./subqueries.ts";
import { checkedWindow } from "./window-calls.ts";

/** Analyses the plan of a subquery. It is passed in, since plans in turn hold expressions. */
export type PlanAnalyser = (plan: Plan, outer: OuterNames) => LogicalPlan;

/** Functions that need no parentheses. */
const BARE_FUNCTION = /^current_(date|timestamp)$/i;

export const isGroupingCall = (value: Resolved): boolean => isCall(value, "grouping") || isCall(value, "grouping_id");

export function calleeOf(name: string): Callee {
  return { name, definition: functionNamed(name), origin: isUsersFunction(name) ? "user" : undefined };
}

export function fieldNode(parent: Resolved, name: string): Resolved {
  const item = makeCall("[]", parent, literalNode(name, StringType));
  return { ...item, text: `${textOf(parent)}.${name}`, columnName: name };
}

const closures = new WeakMap<Computed["compute"], FunctionDefinition>();

/** A closure is a function like any other, but for its name. */
function computedCall({ field, compute, callsUser }: Computed, args: readonly Resolved[]): Resolved {
  const { name, dataType, nullable, metadata } = field;
  const bind: Binder = (inputs) => ({
    dataType,
    nullable,
    mayFail: true,
    evaluate: (batch, task) => compute(evaluateAll(inputs, batch, task), batch.length, typesOf(inputs)),
  });
  if (!closures.has(compute)) closures.set(compute, { doc: "", bind });
  const callee = {
    name,
    definition: closures.get(compute) as FunctionDefinition,
    origin: callsUser ? "user" : "library",
  } as const;
  return {
    kind: "call",
    ...callee,
    args: args.map(unaliased),
    dataType,
    nullable,
    metadata,
    text: name,
    mayFail: true,
  };
}

/** The test is a part of the plan, where the optimizer can drop it for a column that has no nulls. */
function guardedAgainstNulls(call: ResolvedCall): Resolved {
  const guarded = call.args.filter((arg, i) => arg.nullable && call.definition.rejectsNull?.(i));
  if (guarded.length === 0) return call;
  const args = call.args.map((arg) => (guarded.includes(arg) ? makeCall("knownnotnull", arg) : arg));
  const anyIsNull = guarded.map(isNull).reduce((any, next) => or(any, next));
  return { ...makeCall("if", anyIsNull, literalNode(null, call.dataType), { ...call, args }), text: call.text };
}

export class Resolver {
  constructor(
    readonly scope: Scope,
    private readonly analysePlan: PlanAnalyser,
  ) {}

  within(changes: Partial<Scope>): Resolver {
    return new Resolver({ ...this.scope, ...changes }, this.analysePlan);
  }

  resolve(expression: Expression): Resolved {
    switch (expression.kind) {
      case "name": {
        const value = this.findValue(expression.parts);
        if (value) return value;
        throw missingColumn(expression.parts.join("."), this.scope.output);
      }
      case "attribute":
        return findAttribute(this.scope, expression);
      case "literal":
        return literalNode(expression.value, expression.dataType);
      case "call":
        return this.call(expression);
      case "cast":
        return castNode(this.resolve(expression.child), expression.dataType);
      case "alias": {
        const child = this.resolve(expression.child);
        return aliasNode(unaliased(child), expression.name, undefined, expression.metadata ?? metadataOf(child));
      }
      case "computed":
        return computedCall(expression, this.resolveAll(expression.args));
      case "window":
        return this.window(expression);
      case "subquery":
        return this.subquery(expression);
      case "lambda":
        throw new AnalysisException(
          "A function such as x -> x + 1 can only be passed to transform, filter and their kin",
        );
      case "aliases":
        throw new AnalysisException(
          `Only a generator such as explode takes the names (${expression.names.join(", ")})`,
        );
      case "star":
        throw new AnalysisException("* stands for many columns, and one is needed here");
      case "sortOrder":
        throw new AnalysisException(`${expressionText(expression)} is a sort order, which only sort and orderBy take`);
    }
  }

  /** A list in which a star stands for several columns. */
  resolveAll(expressions: readonly Expression[]): Resolved[] {
    return expressions.flatMap((item) => (item.kind === "star" ? this.expandStar(item) : this.resolve(item)));
  }

  /** A value that stands within a node, where a name that it was given means nothing. */
  value(expression: Expression): Resolved {
    return unaliased(this.resolve(expression));
  }

  condition(expression: Expression, owner: string): Resolved {
    const condition = this.value(expression);
    if (condition.dataType === BooleanType) return condition;
    const type = condition.dataType.simpleString();
    throw new AnalysisException(`${owner} needs a boolean condition, and ${textOf(condition)} is of type ${type}`);
  }

  order({ child, ascending, nullsFirst }: SortOrder): ResolvedOrder {
    return orderNode(this.value(child), ascending, nullsFirst);
  }

  argumentsOf({ args }: ExpressionOf<"call">): Argument[] {
    return args.flatMap((arg): Argument[] => (arg.kind === "lambda" ? [this.lambda(arg)] : this.resolveAll([arg])));
  }

  private findValue(parts: readonly string[]): Resolved | undefined {
    const found = findName(this.scope, parts);
    if (found) return found.fields.reduce(fieldNode, found.value);
    return parts.length === 1 && BARE_FUNCTION.test(parts[0])
      ? makeCall(parts[0].toLowerCase())
      : this.scope.outer?.(parts);
  }

  private expandStar({ parts, picks }: ExpressionOf<"star">): readonly Resolved[] {
    const { output, input } = this.scope;
    if (!picks && parts.length === 0) return output;
    const visible = idsOf(output);
    const merged = mergedKeysOf(input).filter(({ id }) => !visible.has(id));
    if (picks) return [...output, ...merged].filter((column, i) => picks(column, i < output.length));
    const ofTable = [...merged, ...output].filter(
      ({ qualifier }) => parts.length === 1 && sameName(parts[0], qualifier),
    );
    if (ofTable.length > 0) return ofTable;
    const parent = this.resolve({ kind: "name", parts });
    if (parent.dataType instanceof StructType) return parent.dataType.fields.map(({ name }) => fieldNode(parent, name));
    throw new AnalysisException(`${textOf(parent)}.* needs a struct, not ${parent.dataType.simpleString()}`);
  }

  private lambda({ parameters: names, body }: Lambda): PendingLambda {
    const resolve: PendingLambda["resolve"] = (types) => {
      const parameters = names.map(
        (name, i): LambdaVariable => ({
          kind: "variable",
          id: newId(),
          name,
          dataType: types[i].dataType,
          nullable: types[i].nullable,
        }),
      );
      const child = this.within({ variables: [...parameters, ...(this.scope.variables ?? [])] }).value(body);
      return { kind: "lambda", parameters, child, dataType: child.dataType, nullable: child.nullable };
    };
    return { kind: "pendingLambda", arity: names.length, resolve };
  }

  /** Where no aggregate may stand, the function's own binder refuses it. */
  private call(written: ExpressionOf<"call">): Resolved {
    const callee = written.equivalent ? builtIn(written.name) : calleeOf(written.name);
    const { aggregated } = this.scope;
    if (aggregated && /^grouping(_id)?$/i.test(written.name)) {
      const [name, args] = [
        written.name.toLowerCase(),
        this.within(aggregated).resolveAll(written.args).map(unaliased),
      ];
      const dataType = name === "grouping" ? ByteType : LongType;
      return {
        kind: "call",
        ...callee,
        name,
        args,
        dataType,
        nullable: false,
        mayFail: true,
        text: expressionText(written),
      };
    }
    if (aggregated && callee.definition.aggregate)
      return new Resolver(aggregated, this.analysePlan).aggregate(written, callee);
    if (!callee.definition.aggregate && (written.distinct || written.filter))
      throw new AnalysisException(`${written.name} is no aggregate function, so it takes neither DISTINCT nor FILTER`);
    return guardedAgainstNulls(scalarCall(callee, this.argumentsOf(written)));
  }

  private aggregate(written: ExpressionOf<"call">, callee: Callee): AggregateCall {
    const filter = written.filter && this.condition(written.filter, `The filter of ${written.name}`);
    return aggregateCall(callee, this.argumentsOf(written), written.distinct, filter);
  }

  private window(written: WindowExpression): Resolved {
    const { function: call } = written;
    if (!this.scope.allowsWindows)
      throw new AnalysisException(`${expressionText(call)} over a window cannot stand here`).$withHint(
        "Make it a column with withColumn first, and use that column.",
      );
    const callee = call.kind === "call" ? calleeOf(call.name) : undefined;
    if (call.kind !== "call" || !(callee?.definition.aggregate || callee?.definition.window))
      throw new AnalysisException(`${expressionText(call)} is neither an aggregate nor a window function`).$withHint(
        "Put over directly after the aggregate, as in round(avg(x).over(w), 2).",
      );
    const inner = this.within({ allowsWindows: false });
    const [child, ownFrame] = callee.definition.aggregate
      ? [inner.aggregate(call, callee)]
      : windowFunctionCall(callee, inner.argumentsOf(call));
    const partitionBy = inner.resolveAll(written.partitionBy).map(unaliased);
    const orderBy = written.orderBy.map((key) => inner.order(key));
    return checkedWindow({ child, partitionBy, orderBy }, written.frame, ownFrame);
  }

  private subquery({ use, query, args }: ExpressionOf<"subquery">): Resolved {
    const outer: Resolved[] = [];
    const parameters: OuterReference[] = [];
    const parameterFor: OuterNames = (parts) => {
      const value = this.findValue(parts);
      if (!value) return undefined;
      const known = outer.findIndex((other) => sameExpression(other, value));
      if (known >= 0) return parameters[known];
      const { dataType, nullable } = value;
      outer.push(unaliased(value));
      parameters.push({ kind: "outer", id: newId(), name: ownName(value) ?? textOf(value), dataType, nullable });
      return parameters.at(-1);
    };
    const plan = this.analysePlan(query as Plan, parameterFor);
    return checkedSubquery({ use, plan, args: args.map((arg) => this.value(arg)), parameters, outer });
  }
}
