/** Functions whose value depends on the row's partition and its place there. */

import { cellsOf, columnOf, constantColumn } from "../columns/build.ts";
import { type Cell, LongColumn, NumberColumn } from "../columns/column.ts";
import type { Bound, Computation, Task } from "../expressions/bound.ts";
import { literal } from "../expressions/expression.ts";
import { currentFileUrl } from "../io/common/current-file.ts";
import { defaultSeed, XORShiftRandom } from "../random/xorshift.ts";
import { DoubleType, IntegerType, isIntegral, LongType, StringType } from "../types/data-type.ts";
import { ArgumentMismatch, type Binder, expectArguments, type Family } from "./definition.ts";
import { spelled } from "./signature.ts";
import { arrayTypeOf } from "./structures.ts";

/** Finds a task's generator. Each action starts it again from the same seed, and so draws the same. */
function generatorOf(seed: bigint): (task: Task) => XORShiftRandom {
  const start = (partition: number): XORShiftRandom => new XORShiftRandom(seed + BigInt(partition));
  return (task) => task.state(start);
}

function seedOf(args: readonly Bound[], given?: bigint): bigint {
  expectArguments(args, 0, 1);
  if (given !== undefined) return given;
  const [{ constant, dataType }] = args;
  if (constant === undefined || !(isIntegral(dataType) || constant === null))
    throw new ArgumentMismatch("a constant whole number");
  return BigInt((constant ?? 0) as bigint);
}

const drawing =
  (draw: (random: XORShiftRandom) => number): Binder =>
  (args, seed) => {
    const generator = generatorOf(seedOf(args, seed));
    const evaluate: Computation["evaluate"] = (batch, task) => {
      const random = generator(task);
      return new NumberColumn(new Float64Array(batch.length).map(() => draw(random)));
    };
    return { dataType: DoubleType, nullable: false, stateful: true, evaluate };
  };

const bindUniform = drawing((random) => random.nextDouble());
const bindNormal = drawing((random) => random.nextGaussian());

const unlessGiven = (count: number): boolean => count === 0;
const always = (): boolean => true;

const SEEDED_API = { api: ["", "seed: Long"], apiDefaults: () => [literal(defaultSeed(), LongType)] };

/** Of version 4, in which all but six bits are drawn. */
function drawUuid(random: XORShiftRandom): string {
  const word = (fixed = 0, drawn = -1): string =>
    (((random.nextInt() & drawn) | fixed) >>> 0).toString(16).padStart(8, "0");
  const [first, second, third, fourth] = [word(), word(0x4000, ~0xf000), word(1 << 31, 0x3fffffff), word()];
  return `${first}-${second.slice(0, 4)}-${second.slice(4)}-${third.slice(0, 4)}-${third.slice(4)}${fourth}`;
}

const bindUuid: Binder = (args, seed) => {
  expectArguments(args, 0);
  const generator = generatorOf(seedOf([], seed));
  const evaluate: Computation["evaluate"] = (batch, task) => {
    const random = generator(task);
    return columnOf(
      StringType,
      Array.from({ length: batch.length }, () => drawUuid(random)),
    );
  };
  return { dataType: StringType, nullable: false, stateful: true, evaluate };
};

function shuffled(items: readonly Cell[], random: XORShiftRandom): Cell[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const chosen = random.nextInt(last + 1);
    [result[last], result[chosen]] = [result[chosen], result[last]];
  }
  return result;
}

const bindShuffle: Binder = (args, seed) => {
  expectArguments(args, 1);
  const [array] = args;
  const dataType = arrayTypeOf(array);
  const generator = generatorOf(seedOf([], seed));
  const evaluate: Computation["evaluate"] = (batch, task) => {
    const random = generator(task);
    const arrays = cellsOf(array.evaluate(batch, task)) as (Cell[] | null)[];
    return columnOf(
      dataType,
      arrays.map((items) => items && shuffled(items, random)),
    );
  };
  return { dataType, nullable: array.nullable, stateful: true, evaluate };
};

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
  rand: { doc: "A uniform draw from 0 up to 1.", ...SEEDED_API, needsSeed: unlessGiven, bind: bindUniform },
  random: {
    doc: "The same as rand.",
    api: ["", "seed: Column"],
    text: spelled("rand"),
    needsSeed: unlessGiven,
    bind: bindUniform,
  },
  randn: {
    doc: "A draw from the standard normal distribution.",
    ...SEEDED_API,
    needsSeed: unlessGiven,
    bind: bindNormal,
  },
  shuffle: { doc: "The array's elements in a random order.", api: ["e: Column"], needsSeed: always, bind: bindShuffle },
  uuid: { doc: "A random UUID for each row.", api: [""], needsSeed: always, bind: bindUuid },
  monotonically_increasing_id: { doc: "A unique id that rises within each partition.", api: [""], bind: bindRowId },
  spark_partition_id: {
    doc: "The number of the row's partition.",
    api: [""],
    text: () => "SPARK_PARTITION_ID()",
    bind: bindPartitionId,
  },
};
