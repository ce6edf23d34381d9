/** `groupByKey` on a typed Dataset: groups whose keys a Scala function makes. */

import { iteratorOf } from "../../scala/collection/build.ts";
import type { ScalaIterator } from "../../scala/collection/generic/iterator.ts";
import { LinkedHashMap } from "../../scala/collection/mutable/maps-and-sets.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import type { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import { alias, call } from "../expressions/expression.ts";
import { partitionsOf } from "../query/rows.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { codecOf } from "../values/codecs.ts";
import { literalOf } from "../values/literals.ts";
import { type Dataset, dataFrame } from "./dataset.ts";
import { Encoder, tupleEncoder } from "./encoder.ts";
import { requireEngine } from "./server.ts";
import { datasetOf, elementParts, type TypedColumn, typedOperations } from "./typed.ts";

type Group = Tuple2<unknown, unknown[]>;
type OfGroup<T> = (key: unknown, values: ScalaIterator<unknown>) => T;

const pairEncoder = (key: Encoder, value: RuntimeType | undefined, valueName: string): Encoder =>
  tupleEncoder([
    ["key", key.elementType],
    [valueName, value],
  ]);

export class KeyValueGroupedDataset {
  constructor(
    private readonly source: Dataset,
    private readonly keyOf: (element: unknown) => unknown,
    private readonly keyEncoder: Encoder,
    private readonly change = (element: unknown): unknown => element,
    private readonly valueEncoder = source.encoder ?? Encoder.ofRows(source.output),
  ) {}

  private get valueType(): RuntimeType | undefined {
    return this.valueEncoder.elementType;
  }

  /** A column of the keys, and then those of the values. */
  private keyed(): Dataset {
    const [keyCodec, valueCodec] = [this.keyEncoder.codec, this.valueEncoder.codec];
    const { fields } = this.valueEncoder.schema();
    const toCell = (element: unknown): Cell => {
      const value = valueCodec.toCell(this.change(element));
      const cells = valueCodec.dataType instanceof StructType ? (value as Cell[]) : [value];
      return [keyCodec.toCell(this.keyOf(element)), ...cells];
    };
    const dataType = new StructType([new StructField("`key", keyCodec.dataType, !keyCodec.primitive), ...fields]);
    return datasetOf(() => elementParts(this.source), new Encoder({ ...codecOf(dataType), toCell }));
  }

  agg(...columns: TypedColumn[]): Dataset {
    const keyed = this.keyed();
    const [key, ...values] = keyed.output;
    const results = [alias(key, "key"), ...columns.map((column) => column.over(this.valueEncoder, values))];
    const frame = dataFrame({ kind: "aggregate", child: keyed.plan, groups: [key], columns: results });
    const types = [this.keyEncoder, ...columns.map(({ encoder }) => encoder)].map(({ elementType }) => elementType);
    return frame.as(tupleEncoder(frame.output.map(({ name }, i) => [name, types[i]])));
  }

  /** The rows are shuffled by their keys, so each partition has whole groups. */
  private expanded(expand: (group: Group) => Iterable<unknown>, encoder: Encoder, isSorted = false): Dataset {
    const keyed = this.keyed();
    const [key, ...values] = keyed.output;
    const keys =
      key.dataType instanceof StructType
        ? key.dataType.fields.map(({ name }) => call("[]", key, literalOf(name)))
        : [key];
    const shuffled = dataFrame({ kind: "repartition", child: keyed.plan, method: "hash", keys });
    const { plan } = isSorted ? shuffled.sortedBy(keys, false) : shuffled;
    const [keyCodec, valueCodec] = [this.keyEncoder.codec, this.valueEncoder.codec];
    function* results(batches: Iterable<Batch>): Iterable<unknown> {
      const groups = new LinkedHashMap<unknown, unknown[]>();
      for (const batch of batches)
        for (let row = 0; row < batch.length; row++) {
          const cells = values.map((_, i) => batch.column(1 + i).get(row));
          const value = valueCodec.toValue(valueCodec.dataType instanceof StructType ? cells : cells[0]);
          groups.getOrElseUpdate(keyCodec.toValue(batch.column(0).get(row)), () => []).push(value);
        }
      for (const group of groups) yield* expand(group);
    }
    return datasetOf(() => partitionsOf(plan).map((partition) => () => results(partition())), encoder);
  }

  private summarised(summarise: (group: Group) => unknown, encoder: Encoder): Dataset {
    return this.expanded((group) => [summarise(group)], encoder);
  }

  keys(): Dataset {
    const keys = typedOperations.map(this.source, this.keyOf, this.keyEncoder);
    return keys.withPlan({ kind: "distinct", child: keys.plan });
  }

  count(): Dataset {
    return this.summarised(
      (group) => new Tuple2(group._1, BigInt(group._2.length)),
      pairEncoder(this.keyEncoder, new RuntimeType("scala.Long"), "count(1)"),
    );
  }

  reduceGroups(combine: (left: unknown, right: unknown) => unknown): Dataset {
    const encoder = pairEncoder(
      this.keyEncoder,
      this.valueType,
      `ReduceAggregator(${this.valueType?.key === "scala.Int" ? "int" : this.valueType})`,
    );
    return this.summarised(
      (group) =>
        new Tuple2(
          group._1,
          group._2.reduce((left, right) => combine(left, right)),
        ),
      encoder,
    );
  }

  mapValues(change: (value: unknown) => unknown, encoder: Encoder): KeyValueGroupedDataset {
    return new KeyValueGroupedDataset(
      this.source,
      this.keyOf,
      this.keyEncoder,
      (element) => change(this.change(element)),
      encoder,
    );
  }

  mapGroups(summarise: OfGroup<unknown>, encoder: Encoder): Dataset {
    return this.flatMapGroups((key, values) => [summarise(key, values)], encoder);
  }

  /** Spark sorts by key to bring each group together. */
  flatMapGroups(expand: OfGroup<Iterable<unknown>>, encoder: Encoder): Dataset {
    return this.expanded((group) => expand(group._1, iteratorOf(group._2)), encoder, true);
  }
}

export const datasetKeys = {
  groupByKey: (dataset: Dataset, keyOf: (element: unknown) => unknown, encoder: Encoder): KeyValueGroupedDataset => {
    requireEngine(dataset, "groupByKey", "Group by columns instead, with groupBy(...).agg(...).");
    return new KeyValueGroupedDataset(dataset, keyOf, encoder);
  },
};
