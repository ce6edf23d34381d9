/** The actions that take a time limit. They run to their end, as Spark's do when the time is enough. */
import { mapOf } from "../../scala/collection/build.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { boxDouble } from "../../scala/runtime/boxes.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { toText } from "../../scala/runtime/text.ts";
import { format } from "../../scala/text/format.ts";
import { lengthOf, type RDD } from "../core/rdd.ts";
import type { PairRDDFunctions } from "./pairs.ts";
import type { DoubleRDDFunctions } from "./statistics.ts";
import { regrouping } from "./wide-transformations.ts";

export class BoundedDouble {
  constructor(
    readonly mean: number,
    readonly confidence: number,
    readonly low: number,
    readonly high: number,
  ) {}

  toString(): string {
    return format("[%.3f, %.3f]", [this.low, this.high].map(boxDouble));
  }
}

export class PartialResult<R> {
  constructor(private readonly result: R) {}

  initialValue(): R {
    return this.result;
  }

  isInitialValueFinal(): boolean {
    return true;
  }

  getFinalValue(): R {
    return this.result;
  }

  onComplete(handler: (result: R) => void): this {
    handler(this.result);
    return this;
  }

  map<T>(change: (result: R) => T): PartialResult<T> {
    return new PartialResult(change(this.result));
  }

  toString(): string {
    return `(final: ${toText(this.result)})`;
  }
}

const exactly = (value: number): BoundedDouble => new BoundedDouble(value, 1, value, value);

const bounded = (counts: Iterable<Tuple2>): unknown =>
  mapOf(Array.from(counts, ({ _1: key, _2: count }) => new Tuple2(key, exactly(Number(count)))));

const timed =
  <T>(action: (receiver: T) => unknown) =>
  (receiver: T, _timeout: bigint, confidence = 0.95): PartialResult<unknown> => {
    requireThat(confidence >= 0 && confidence <= 1, `Give a confidence from 0 to 1, not ${confidence}.`);
    return new PartialResult(action(receiver));
  };

export const timedCounts = {
  countApprox: timed((rdd: RDD) => exactly(lengthOf(rdd.$elements()))),
  countByValueApprox: timed((rdd: RDD) => bounded(regrouping.countByValue(rdd))),
};

export const timedKeyCounts = { countByKeyApprox: timed((pairs: PairRDDFunctions) => bounded(pairs.countByKey())) };

export const timedTotals = {
  sumApprox: timed((numbers: DoubleRDDFunctions) => exactly(numbers.sum())),
  meanApprox: timed((numbers: DoubleRDDFunctions) => exactly(numbers.stats().mean())),
};
