/** The scope above a grouping, in which an expression may use only the keys and aggregates of the rows below. */

import { columnOf } from "../columns/build.ts";
import type { LongColumn } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bind } from "../expressions/bind.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import { watching } from "../expressions/references.ts";
import { findColumn, type Scope } from "../expressions/scope.ts";
import { expressionText } from "../expressions/text.ts";
import { ByteType, type DataType, LongType } from "../types/data-type.ts";
import { type BoundAggregate, bindAggregate, type Call, isAggregateCall, isGroupingCall } from "./calls.ts";

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(thing: object): number {
  if (!identities.has(thing)) identities.set(thing, ++lastIdentity);
  return identities.get(thing) as number;
}

/** The same text for expressions that compute the same, however their columns are spelt. */
function signature(expression: Expression, scope: Scope): string {
  const of = (child: Expression): string => signature(child, scope);
  switch (expression.kind) {
    case "name": {
      const found = findColumn(scope, expression.parts);
      return [`#${found?.column.attribute?.id}`, ...(found?.fields ?? expression.parts)].join(".").toLowerCase();
    }
    case "attribute":
      return `#${expression.id}`;
    case "literal":
      return `${expression.dataType.simpleString()}${JSON.stringify(expressionText(expression))}`;
    case "alias":
      return of(expression.child);
    case "cast":
      return `${expression.dataType.simpleString()}(${of(expression.child)})`;
    case "call": {
      const { name, args, distinct, filter } = expression;
      return `${name.toLowerCase()}(${distinct ? "distinct " : ""}${args.map(of)})${filter ? of(filter) : ""}`;
    }
    case "computed":
      return `${expression.field.name}(${expression.args.map(of)})`;
    default:
      return `@${identityOf(expression)}`;
  }
}

function columnAt(index: number, { dataType, nullable, text }: Pick<Bound, "dataType" | "nullable" | "text">): Bound {
  return { dataType, nullable, text, evaluate: (batch) => batch.column(index) };
}

/** Its batches hold the keys, the id of the grouping set if there are sets, and then the aggregates. */
export class GroupedScope implements Scope {
  readonly output: Scope["output"];
  readonly keys: readonly Bound[];
  /** Grows as expressions are bound. */
  readonly aggregates: BoundAggregate[] = [];
  /** The ids of the columns below that the bound expressions read. */
  readonly columnsRead = new Set<number>();
  private readonly rows: Scope;
  private readonly keySignatures: readonly string[];
  private readonly bound = new Map<string, number>();

  constructor(
    rows: Scope,
    private readonly groups: readonly Expression[],
    private readonly hasSets: boolean,
  ) {
    this.output = rows.output;
    this.rows = watching(rows, this.columnsRead);
    this.keys = groups.map((group) => bind(group, this.rows));
    this.keySignatures = groups.map((group) => signature(group, rows));
  }

  get keyTypes(): DataType[] {
    return [...this.keys.map((key) => key.dataType), ...(this.hasSets ? [LongType] : [])];
  }

  key(index: number, written = this.keys[index]): Bound {
    const { name, metadata, attribute } = written;
    const nullable = written.nullable || this.hasSets;
    const column = columnAt(index, { ...written, nullable });
    return { ...column, name, metadata, attribute: attribute && { ...attribute, nullable } };
  }

  keyIndex(expression: Expression): number {
    // Keys such as `uuid()` may be spelt alike and yet differ, so the very expression comes first.
    const same = this.groups.findIndex((group) => (group.kind === "alias" ? group.child : group) === expression);
    const alike = this.keySignatures.indexOf(signature(expression, this.rows));
    return same >= 0 && this.keys[same].stateful ? same : alike;
  }

  readonly intercept = (expression: Expression): Bound | undefined => {
    if (expression.kind === "alias") return undefined;
    if (isAggregateCall(expression)) return this.aggregate(expression as Call);
    if (isGroupingCall(expression)) return this.grouping(expression as Call);
    const index = this.keyIndex(expression);
    if (index >= 0) return this.key(index, bind(expression, this.rows));
    if (expression.kind !== "name" && expression.kind !== "attribute") return undefined;
    const { text } = bind(expression, this.rows);
    throw new AnalysisException(`\`${text}\` is neither grouped by nor inside an aggregate function`).$withHint(
      `Group by it too, or take one of its values with first(${text}).`,
    );
  };

  private aggregate(call: Call): Bound {
    const aggregate = bindAggregate(call, this.rows);
    // Two calls of `sum(rand())` are spelt alike, and draw differently.
    const key = aggregate.hasStatefulInput ? `@${identityOf(call)}` : signature(call, this.rows);
    const index = this.bound.get(key) ?? this.aggregates.push(aggregate) - 1;
    this.bound.set(key, index);
    return columnAt(this.keyTypes.length + index, aggregate);
  }

  private grouping(call: Call): Bound {
    const text = expressionText(call);
    if (!this.hasSets) throw new AnalysisException(`${text} needs a rollup, a cube or grouping sets`);
    const places = call.args.map((arg) => this.keyIndex(arg));
    const count = this.keys.length;
    if (call.name.toLowerCase() === "grouping_id") {
      if (places.length > 0 && (places.length !== count || places.some((place, i) => place !== i)))
        throw new AnalysisException(`${text} must name all the grouping columns in order, or none`);
      return columnAt(count, { dataType: LongType, nullable: false, text });
    }
    if (places.length !== 1 || places[0] < 0) throw new AnalysisException(`${text} must name one grouping column`);
    const bit = (id: bigint): number => Number((id >> BigInt(count - 1 - places[0])) & 1n);
    const evaluate: Bound["evaluate"] = (batch) =>
      columnOf(ByteType, Array.from((batch.column(count) as LongColumn).values, bit));
    return { dataType: ByteType, nullable: false, text, evaluate };
  }
}
