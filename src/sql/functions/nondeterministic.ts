/** Functions whose value depends on the row's partition and its place there. */

import { constantColumn } from "../columns/build.ts";
import { LongColumn, NumberColumn } from "../columns/column.ts";
import type { Computation } from "../expressions/bound.ts";
import { literal } from "../expressions/expression.ts";
import { currentFileUrl } from "../io/current-file.ts";
import { defaultSeed, XORShiftRandom } from "../random.ts";
import { DoubleType, IntegerType, isIntegral, LongType, StringType } from "../types/data-type.ts";
import { ArgumentMismatch, type Binder, expectArguments, type Family, type FunctionDefinition } from "./definition.ts";

function randomFunction(doc: string, draw: (random: XORShiftRandom) => number): FunctionDefinition {
  const bind: Binder = (args) => {
    expectArguments(args, 1);
    const [seed] = args;
    if (seed.constant === undefined || !isIntegral(seed.dataType))
      throw new ArgumentMismatch("a constant whole number");
    const start = (partition: number): XORShiftRandom =>
      new XORShiftRandom(BigInt((seed.constant ?? 0) as bigint) + BigInt(partition));
    const evaluate: Computation["evaluate"] = (batch, task) => {
      const random = task.state(start);
      return new NumberColumn(new Float64Array(batch.length).map(() => draw(random)));
    };
    return { dataType: DoubleType, nullable: false, stateful: true, evaluate };
  };
  return {
    doc,
    api: ["", "seed: Long"],
    complete: (args) => (args.length > 0 ? args : [literal(defaultSeed(), LongType)]),
    bind,
  };
}

const bindRowId: Binder = (args) => {
  expectArguments(args, 0);
  const start = (partition: number): { next: bigint } => ({ next: BigInt(partition) << 33n });
  const evaluate: Computation["evaluate"] = (batch, task) => {
    const counter = task.state(start);
    return new LongColumn(new BigInt64Array(batch.length).map(() => counter.next++));
  };
  return { dataType: LongType, nullable: false, stateful: true, evaluate };
};

const bindPartitionId: Binder = (args) => {
  expectArguments(args, 0);
  const evaluate: Computation["evaluate"] = (batch, task) => constantColumn(IntegerType, task.partition, batch.length);
  return { dataType: IntegerType, nullable: false, stateful: true, evaluate };
};

const bindFileName: Binder = (args) => {
  expectArguments(args, 0);
  const evaluate: Computation["evaluate"] = (batch) => constantColumn(StringType, currentFileUrl(), batch.length);
  return { dataType: StringType, nullable: false, stateful: true, evaluate };
};

export const nondeterministic: Family = {
  input_file_name: { doc: "The URL of the file that the row is being read from.", api: [""], bind: bindFileName },
  rand: randomFunction("A uniform draw from 0 up to 1.", (random) => random.nextDouble()),
  random: { ...randomFunction("The same as rand.", (random) => random.nextDouble()), api: ["", "seed: Column"] },
  randn: randomFunction("A draw from the standard normal distribution.", (random) => random.nextGaussian()),
  monotonically_increasing_id: { doc: "A unique id that rises within each partition.", api: [""], bind: bindRowId },
  spark_partition_id: {
    doc: "The number of the row's partition.",
    api: [""],
    text: () => "SPARK_PARTITION_ID()",
    bind: bindPartitionId,
  },
};
