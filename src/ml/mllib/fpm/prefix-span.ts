/** mllib's frequent sequences. */
import type { RDD } from "../../../rdd/core/rdd.ts";
import { javaListOf } from "../../../scala/java-collections/lists.ts";
import { arrayElements, arrayOf, type ScalaArray } from "../../../scala/runtime/arrays.ts";
import type { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { frequentSequences } from "../../algorithms/fpm/sequences.ts";
import { rddOf } from "../../algorithms/ordering/key-counts.ts";
import { partitionsOf } from "../data/partitions.ts";
import { HasSettings, isShare } from "../settings.ts";
import { loadPatterns, savePatterns } from "./pattern-files.ts";

const FORMAT = { name: "fpm.PrefixSpanModel", versions: ["1.0"], column: "sequence", depth: 2 };

export class FreqSequence {
  constructor(
    readonly sequence: ScalaArray[],
    readonly freq: bigint,
  ) {}

  javaSequence(): unknown {
    return javaListOf(this.sequence.map((items) => javaListOf(arrayElements(items))));
  }
}

export class PrefixSpan extends HasSettings<{ minSupport: number; maxLength: number; maxLocalSize: bigint }> {
  protected readonly settings = { minSupport: 0.1, maxLength: 10, maxLocalSize: 32_000_000n };

  setMinSupport(minSupport: number): this {
    return this.changed({ minSupport }, isShare(minSupport), "minSupport must be in [0, 1]");
  }

  setMaxPatternLength(maxLength: number): this {
    return this.changed({ maxLength }, maxLength > 0, "maxPatternLength must be positive");
  }

  setMaxLocalProjDBSize(maxLocalSize: bigint): this {
    return this.changed({ maxLocalSize }, maxLocalSize >= 0n, "maxLocalProjDBSize must be at least 0");
  }

  getMinSupport(): number {
    return this.settings.minSupport;
  }

  getMaxPatternLength(): number {
    return this.settings.maxLength;
  }

  getMaxLocalProjDBSize(): bigint {
    return this.settings.maxLocalSize;
  }

  run(data: RDD<ScalaArray[]>, type: RuntimeType): PrefixSpanModel {
    const sequences = partitionsOf(data.map((sequence) => sequence.map(arrayElements)));
    const found = rddOf(frequentSequences(sequences, this.settings.minSupport, this.settings.maxLength));
    return new PrefixSpanModel(
      found.map(
        ({ sequence, freq }) =>
          new FreqSequence(
            sequence.map((items) => arrayOf(type, [...items])),
            BigInt(freq),
          ),
      ),
    );
  }
}

export class PrefixSpanModel {
  constructor(readonly freqSequences: RDD<FreqSequence>) {}

  static load(_: unknown, path: string): PrefixSpanModel {
    const patterns = loadPatterns(path, FORMAT).map(([sets, freq]) => new FreqSequence(sets as ScalaArray[], freq));
    return new PrefixSpanModel(rddOf([patterns]));
  }

  save(_: unknown, path: string): void {
    savePatterns(
      path,
      FORMAT,
      Array.from(this.freqSequences.$elements(), ({ sequence, freq }) => [sequence, freq]),
    );
  }
}
