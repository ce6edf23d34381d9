/** Draws rows at random. Each partition has its own generator, seeded with the seed plus its number. */
import { notSupported, requireThat } from "../../scala/lang/exceptions.ts";
import type { PlanOf } from "../plan/plan.ts";
import { columnsOf, mapPartitions, type Relation } from "../plan/relation.ts";
import { XORShiftRandom } from "../random.ts";

const ROUNDING_SLACK = 1e-6;

export function sample({ lower, upper, withReplacement, seed }: PlanOf<"sample">, child: Relation): Relation {
  const fraction = upper - lower;
  if (withReplacement) throw notSupported("Sampling with replacement");
  requireThat(
    fraction >= -ROUNDING_SLACK && fraction <= 1 + ROUNDING_SLACK,
    `Sampling fraction (${fraction}) must be on interval [0, 1] without replacement`,
  );
  const start = (partition: number): XORShiftRandom => new XORShiftRandom(seed + BigInt(partition));
  return mapPartitions(child, columnsOf(child), (batch, task) => {
    const random = task.state(start);
    const rows = new Int32Array(batch.length);
    let count = 0;
    for (let row = 0; row < batch.length; row++) {
      const draw = random.nextDouble();
      if (draw >= lower && draw < upper) rows[count++] = row;
    }
    return batch.keep(rows.subarray(0, count));
  });
}
