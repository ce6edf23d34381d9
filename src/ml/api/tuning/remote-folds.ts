/** The folds of a cross-validation as plans, for rows that are on a server. They are Spark's own folds. */
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { numbersOf, readColumns } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { call, type Expression, literal } from "../../../sql/expressions/expression.ts";
import { DoubleType, IntegerType, LongType } from "../../../sql/types/data-type.ts";
import { columnNamed, distinctOf } from "../data/remote-summaries.ts";
import { randomUID } from "../util/identifiable.ts";
import { checkedFolds, emptyPart, foldBound, type Split } from "./folds.ts";

const PARTITION = call("spark_partition_id");

/** Each partition draws from a seed of its own, to which `rand` adds the partition's index. */
function withDraws(dataset: Dataset, name: string, seed: bigint): Dataset {
  // The server would evaluate the draws of local rows as if they were one partition, unless a sample stands between.
  const rows = dataset.withPlan({
    kind: "sample",
    child: dataset.plan,
    lower: 0,
    upper: 1,
    withReplacement: false,
    seed,
  });
  const indices = distinctOf(rows.withExpressions([[name, PARTITION]]), name);
  const last = numbersOf(readColumns(indices, [name]).columns[0]).reduce((most, index) => Math.max(most, index), 0);
  const seeds = new JavaRandom(seed);
  const branches = Array.from({ length: last + 1 }, (_, index) => [
    call("=", PARTITION, literal(index, IntegerType)),
    call("rand", literal(BigInt.asIntN(64, seeds.nextLong() - BigInt(index)), LongType)),
  ]).flat();
  return rows.withExpressions([[name, call("when", ...branches, call("rand", literal(seed, LongType)))]]);
}

function splitBy(rows: Dataset, name: string, isHeldOut: Expression): Split {
  const part = (condition: Expression): Dataset =>
    rows.withPlan({ kind: "filter", child: rows.plan, condition }).drop(name);
  return [part(call("not", isHeldOut)), part(isHeldOut)];
}

export function* plannedFolds(dataset: Dataset, numFolds: number, seed: bigint, foldCol?: string): Generator<Split> {
  if (foldCol) {
    const used = checkedFolds(readColumns(distinctOf(dataset, foldCol), [foldCol]).columns[0], foldCol, numFolds);
    for (let fold = 0; fold < numFolds; fold++) {
      if (used.every((other) => other === fold)) throw emptyPart(fold, false);
      if (!used.includes(fold)) throw emptyPart(fold, true);
      yield splitBy(dataset, foldCol, call("=", columnNamed(foldCol), literal(fold, IntegerType)));
    }
    return;
  }
  const name = randomUID("draw");
  const rows = withDraws(dataset.toDF(), name, seed);
  const compared = (operator: string, fold: number): Expression =>
    call(operator, columnNamed(name), literal(foldBound(fold, numFolds), DoubleType));
  for (let fold = 0; fold < numFolds; fold++)
    yield splitBy(rows, name, call("and", compared(">=", fold), compared("<", fold + 1)));
}
