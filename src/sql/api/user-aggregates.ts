/** Aggregate functions that users write: Aggregator, `udaf` and UserDefinedAggregateFunction. */

import { optionOf } from "../../scala/core/option.ts";
import { arrayGet } from "../../scala/runtime/arrays.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import { beforeUserCode } from "../../scala/runtime/preview.ts";
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { toText } from "../../scala/runtime/text.ts";
import { buffered, opaquely } from "../aggregates/buffers.ts";
import { aggregateFunction, strategyFor } from "../aggregates/definition.ts";
import { type Fold, folding } from "../aggregates/states.ts";
import { Batch } from "../columns/batch.ts";
import { newAttribute } from "../expressions/attribute.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Aggregation } from "../functions/aggregation.ts";
import { coerce, expectArguments, type FunctionDefinition } from "../functions/definition.ts";
import { attributeNode } from "../plan/resolved.ts";
import { defineFunction } from "../registry/registry.ts";
import { BinaryType, type DataType, isAtomic } from "../types/data-type.ts";
import type { StructType } from "../types/struct-type.ts";
import { codecOf } from "../values/codecs.ts";
import { Row } from "../values/row.ts";
import { Column } from "./column.ts";
import { Encoder } from "./encoder.ts";
import { TypedColumn } from "./typed.ts";

/** The step that hands each row of a batch, decoded, to a user's function. */
function reducing<State>(
  decode: (batch: Batch) => unknown[],
  reduce: (state: State, element: unknown) => State,
): Fold<State>["add"] {
  return (columns) => {
    beforeUserCode();
    const elements = columns.length > 0 ? decode(Batch.of(columns)) : undefined;
    return (state, row) => reduce(state, elements ? elements[row] : decode(Batch.of([], 1))[0]);
  };
}

const simpleName = (value: object): string => classNameOf(value).replace(/^.*[.$](?=.)/, "");

const definitionOf = (name: string, aggregate: (args: readonly Bound[]) => Aggregation): FunctionDefinition =>
  aggregateFunction({ doc: "A function of the user's.", text: (args) => `${name}(${args.join(", ")})`, aggregate });

let lastNumber = 0;

/** A call of the function, under a name that no SQL text can spell. */
function callOf(definition: FunctionDefinition, args: readonly Expression[], distinct?: boolean): Expression {
  const name = `\`udaf ${++lastNumber}`;
  defineFunction(name, definition);
  return { kind: "call", name, args, distinct };
}

/** One argument for each field, in order. */
function fitted(args: readonly Bound[], { fields }: StructType): Bound[] {
  expectArguments(args, fields.length);
  return fields.map(({ dataType }, i) =>
    isAtomic(dataType) || dataType.kind === "array" ? coerce([args[i]], [dataType])[0] : args[i],
  );
}

export abstract class Aggregator {
  abstract zero(): unknown;
  abstract reduce(state: unknown, element: unknown): unknown;
  abstract merge(state: unknown, other: unknown): unknown;
  abstract finish(state: unknown): unknown;
  abstract outputEncoder(): Encoder;

  toColumn(): TypedColumn {
    const name = simpleName(this).replace(/\$$/, "");
    const over = (input: Encoder | undefined, columns: readonly Expression[]): Expression => {
      const key = input?.elementType?.key ?? "org.apache.spark.sql.Row";
      const type = /^scala\.(Int|Long|Double|Float|Short|Byte|Boolean)$/.test(key) ? key.slice(6).toLowerCase() : key;
      const aggregate = (inputs: readonly Bound[]): Aggregation => {
        const output = inputs.map(({ name, text, dataType, nullable }) =>
          attributeNode(name ?? text, dataType, nullable),
        );
        return aggregationOf(this, inputs, (input ?? Encoder.ofRows(output)).decoder(output));
      };
      return callOf({ ...definitionOf(name, aggregate), text: () => `${name}(${type})` }, columns);
    };
    return new TypedColumn(over(undefined, [{ kind: "star", parts: [] }]), this.outputEncoder(), over);
  }
}

function aggregationOf(
  aggregator: Aggregator,
  inputs: readonly Bound[],
  decode: (batch: Batch) => unknown[],
): Aggregation {
  const { dataType, primitive, toCell } = aggregator.outputEncoder().codec;
  return folding<unknown>(
    { dataType, nullable: !primitive, inputs, ...buffered(BinaryType) },
    {
      zero: () => aggregator.zero(),
      add: reducing(decode, (state, element) => aggregator.reduce(state, element)),
      ...opaquely((state, other) => aggregator.merge(state, other)),
      result: (state) => toCell(aggregator.finish(state)),
    },
  );
}

/** What `udaf` gives; Scala code sees a UserDefinedFunction. */
class ColumnAggregator {
  constructor(
    private readonly aggregator: Aggregator,
    private readonly input: Encoder,
    private readonly name?: string,
    private readonly nullable = true,
    private readonly deterministic = true,
  ) {}

  $definition(): FunctionDefinition {
    const { aggregator, input, nullable } = this;
    const decode = input.decoder(input.schema().fields.map(newAttribute));
    return definitionOf((this.name ?? simpleName(aggregator)).toLowerCase(), (args) => ({
      ...aggregationOf(aggregator, fitted(args, input.schema()), decode),
      nullable,
    }));
  }

  apply(columns: Column[]): Column {
    return new Column(callOf(this.$definition(), expressionsOf(columns)));
  }
  withName(name: string): ColumnAggregator {
    return new ColumnAggregator(this.aggregator, this.input, name, this.nullable, this.deterministic);
  }
  asNonNullable(): ColumnAggregator {
    return new ColumnAggregator(this.aggregator, this.input, this.name, false, this.deterministic);
  }
  asNondeterministic(): ColumnAggregator {
    return new ColumnAggregator(this.aggregator, this.input, this.name, this.nullable, false);
  }

  toString(): string {
    const parts = [toText(this.aggregator), this.input, optionOf(this.name), this.nullable, this.deterministic];
    return `UserDefinedAggregator(${parts.join(",")})`;
  }
}

const expressionsOf = (columns: Column[]): Expression[] => columns.map(({ expression }) => expression);

export class MutableAggregationBuffer extends Row {
  update(index: number, value: unknown): void {
    arrayGet(this.values, index);
    this.values[index] = value;
  }
}

export abstract class UserDefinedAggregateFunction {
  abstract inputSchema(): StructType;
  abstract bufferSchema(): StructType;
  abstract dataType(): DataType;
  abstract initialize(buffer: MutableAggregationBuffer): void;
  abstract update(buffer: MutableAggregationBuffer, input: Row): void;
  abstract merge(buffer: MutableAggregationBuffer, other: Row): void;
  abstract evaluate(buffer: Row): unknown;

  apply(columns: Column[]): Column {
    return new Column(callOf(this.$definition(), expressionsOf(columns)));
  }

  distinct(columns: Column[]): Column {
    return new Column(callOf(this.$definition(), expressionsOf(columns), true));
  }

  $definition(name = simpleName(this)): FunctionDefinition {
    const { fields } = this.bufferSchema();
    const codecs = fields.map((field) => codecOf(field.dataType));
    const { dataType, toCell } = codecOf(this.dataType());
    const output = this.inputSchema().fields.map(newAttribute);
    const decode = Encoder.ofRows(output).decoder(output);
    const fold: Fold<MutableAggregationBuffer> = {
      zero: () => {
        const buffer = new MutableAggregationBuffer(fields.map(() => null));
        this.initialize(buffer);
        return buffer;
      },
      add: reducing(decode, (buffer, row) => {
        this.update(buffer, row as Row);
        return buffer;
      }),
      merge: (columns) => (buffer, row) => {
        this.merge(buffer, new MutableAggregationBuffer(codecs.map((codec, i) => codec.toValue(columns[i].get(row)))));
        return buffer;
      },
      partial: (buffer) => codecs.map((codec, i) => codec.toCell(buffer.values[i])),
      result: (buffer) => toCell(this.evaluate(buffer)),
    };
    const strategy = strategyFor(...fields.map((field) => field.dataType));
    return definitionOf(name.toLowerCase(), (args) =>
      folding(
        {
          dataType,
          nullable: true,
          inputs: fitted(args, this.inputSchema()),
          state: fields,
          strategy,
          interpreted: true,
        },
        fold,
      ),
    );
  }
}

export const udafFunctions = {
  udaf: (aggregator: Aggregator, input: Encoder | RuntimeType): ColumnAggregator =>
    new ColumnAggregator(aggregator, input instanceof Encoder ? input : Encoder.of(input)),
};

export const udafRegistration = {
  registerAggregate(_: unknown, name: string, udaf: UserDefinedAggregateFunction): UserDefinedAggregateFunction {
    defineFunction(name, udaf.$definition(name));
    return udaf;
  },
};
