/** Finds frequent sequences in a column of arrays of arrays. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { ArrayType, type DataType, LongType } from "../../../sql/types/data-type.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { codecOf } from "../../../sql/values/codecs.ts";
import { frequentSequences } from "../../algorithms/fpm/sequences.ts";
import { readLists } from "../data/lists.ts";
import { frameOfRows } from "../data/result-frames.ts";
import { requireType } from "../data/schema.ts";
import { above, param, within } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { remoteMl } from "../remote.ts";
import { randomUID } from "../util/identifiable.ts";
import { PersistentParams } from "../util/persistent-params.ts";

export class PrefixSpan extends withParams(PersistentParams, {
  minSupport: param("Double", "The least share of the sequences that must hold a pattern.", {
    default: 0.1,
    rule: within(0, 1),
  }),
  maxPatternLength: param("Int", "The most items in a pattern.", { default: 10, rule: above(0) }),
  maxLocalProjDBSize: param("Long", "How many items a cluster gives one machine; it changes no pattern.", {
    default: 32_000_000n,
    rule: { expected: "above 0", accepts: (size) => size > 0n },
  }),
  sequenceCol: param("String", "The column of sequences; its nulls are passed over.", { default: "sequence" }),
}) {
  constructor(uid = randomUID("prefixSpan")) {
    super(uid);
  }

  findFrequentSequentialPatterns(dataset: Dataset): Dataset {
    const name = this.getSequenceCol();
    const isNested = (type: DataType): boolean => type instanceof ArrayType && type.elementType.kind === "array";
    const type = requireType(dataset.schema(), name, "array of arrays", isNested).dataType as ArrayType;
    const remote = remoteMl(dataset);
    if (remote)
      return remote.compute("prefixSpanFindFrequentSequentialPatterns", dataset, [
        ["Double", this.getMinSupport()],
        ["Int", this.getMaxPatternLength()],
        // The protocol takes no Long as an argument.
        ["Int", Math.min(Number(this.getMaxLocalProjDBSize()), 2 ** 31 - 1)],
        ["String", name],
      ]);
    const { toValue, toCell } = codecOf((type.elementType as ArrayType).elementType);
    const itemsOf = (itemset: Cell): unknown[] => {
      if (itemset === null)
        throw new SparkException(`A sequence in column ${name} holds a null in place of an itemset.`);
      return (itemset as Cell[]).map(toValue);
    };
    const sequences = readLists(dataset, name).map((own) => own.map((sequence) => sequence.map(itemsOf)));
    const rows = frequentSequences(sequences, this.getMinSupport(), this.getMaxPatternLength()).map((own) =>
      own.map(({ sequence, freq }) => [sequence.map((items) => items.map(toCell)), BigInt(freq)]),
    );
    return frameOfRows([new StructField("sequence", type, false), new StructField("freq", LongType, false)], rows);
  }
}
