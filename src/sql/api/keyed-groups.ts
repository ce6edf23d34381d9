/** `groupByKey` on a typed Dataset: groups whose keys a Scala function makes. */

import { iteratorOf } from "../../scala/collection/build.ts";
import type { ScalaIterator } from "../../scala/collection/generic/iterator.ts";
import { LinkedHashMap } from "../../scala/collection/mutable/maps-and-sets.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import type { Cell } from "../columns/column.ts";
import { shufflePartitions } from "../columns/row-hash.ts";
import { alias, sortOrder } from "../expressions/expression.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { codecOf } from "../values/codecs.ts";
import { type Dataset, dataFrame } from "./dataset.ts";
import { Encoder, tupleEncoder } from "./encoder.ts";
import { localDataset } from "./implicits.ts";
import { requireEngine } from "./server.ts";
import { datasetOf, elementParts, type TypedColumn } from "./typed.ts";

type Groups = LinkedHashMap<unknown, unknown[]>;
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

  agg(...columns: TypedColumn[]): Dataset {
    const [keyCodec, valueCodec] = [this.keyEncoder.codec, this.valueEncoder.codec];
    const { fields } = this.valueEncoder.schema();
    const toCell = (element: unknown): Cell => {
      const value = valueCodec.toCell(this.change(element));
      const cells = valueCodec.dataType instanceof StructType ? (value as Cell[]) : [value];
      return [keyCodec.toCell(this.keyOf(element)), ...cells];
    };
    const dataType = new StructType([new StructField("`key", keyCodec.dataType, !keyCodec.primitive), ...fields]);
    const keyed = datasetOf(() => elementParts(this.source), new Encoder({ ...codecOf(dataType), toCell }));
    const [key, ...values] = keyed.output;
    const results = [alias(key, "key"), ...columns.map((column) => column.over(this.valueEncoder, values))];
    const frame = dataFrame({ kind: "aggregate", child: keyed.plan, groups: [key], columns: results });
    const types = [this.keyEncoder, ...columns.map(({ encoder }) => encoder)].map(({ elementType }) => elementType);
    return frame.as(tupleEncoder(frame.output.map(({ name }, i) => [name, types[i]])));
  }

  /** In the order of a small shuffle: partition by partition of the source, and in each by the keys' hash. */
  private groups(): Groups {
    const groups: Groups = new LinkedHashMap();
    const types = this.keyEncoder.schema().fields.map(({ dataType }) => dataType);
    for (const part of elementParts(this.source)) {
      const pairs = Array.from(part(), (element) => ({ key: this.keyOf(element), element }));
      const keys = this.keyEncoder.encode(pairs.map(({ key }) => key));
      const targets = shufflePartitions(
        types.map((_, i) => keys.column(i)),
        types,
        pairs.length,
      );
      for (const row of [...pairs.keys()].sort((a, b) => targets[a] - targets[b])) {
        groups.getOrElseUpdate(pairs[row].key, () => []).push(this.change(pairs[row].element));
      }
    }
    return groups;
  }

  private summarised(summarise: (group: Tuple2<unknown, unknown[]>) => unknown, encoder: Encoder): Dataset {
    return datasetOf(() => [() => Array.from(this.groups(), summarise)], encoder);
  }

  keys(): Dataset {
    return this.summarised((group) => group._1, this.keyEncoder);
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
    const results = (): unknown[] => {
      const groups = this.groups();
      const keys = localDataset(
        Array.from(groups, (group) => group._1),
        this.keyEncoder,
      );
      const sorted = keys.sortedBy(
        keys.output.map((column) => sortOrder(column)),
        true,
      );
      return elementParts(sorted).flatMap((part) =>
        [...part()].flatMap((key) => [...expand(key, iteratorOf(groups.apply(key)))]),
      );
    };
    return datasetOf(() => [results], encoder);
  }
}

export const datasetKeys = {
  groupByKey: (dataset: Dataset, keyOf: (element: unknown) => unknown, encoder: Encoder): KeyValueGroupedDataset => {
    requireEngine(dataset, "groupByKey", "Group by columns instead, with groupBy(...).agg(...).");
    return new KeyValueGroupedDataset(dataset, keyOf, encoder);
  },
};
