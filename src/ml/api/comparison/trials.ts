/** Fits and scores several estimators, and a baseline, on the same seeded splits. */

import { platform } from "../../../platform/platform.ts";
import { caught } from "../../../scala/runtime/caught.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { asPartOf } from "../../../scala/runtime/progress.ts";
import type { Throwable } from "../../../scala/runtime/throwable.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { isOrderable } from "../../../sql/columns/ordering.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { discardingModels } from "../remote.ts";
import type { Estimator, Model } from "../stages.ts";
import { computed, type Split } from "../tuning/folds.ts";
import { Baseline } from "./baseline.ts";
import { defaultEvaluators, learnerOf, namesOf } from "./learners.ts";

export interface Design {
  readonly runs: number;
  readonly evaluator: Evaluator | null;
  readonly trainRatio: number;
  readonly seed: bigint;
}

/** One estimator's results, with an entry for each run until it fails. */
export class Trial {
  readonly scores: number[] = [];
  readonly fitMs: number[] = [];
  readonly predictMs: number[] = [];
  failure?: Throwable;

  constructor(readonly name: string) {}

  /** Gives what was fitted, unless this run or an earlier one failed. */
  run<M>(fit: () => M, score: (fitted: M) => number): M | undefined {
    if (this.failure) return undefined;
    try {
      const start = platform().clock.elapsedMs();
      const fitted = fit();
      const fittedAt = platform().clock.elapsedMs();
      this.scores.push(score(fitted));
      this.fitMs.push(fittedAt - start);
      this.predictMs.push(platform().clock.elapsedMs() - fittedAt);
      return fitted;
    } catch (thrown) {
      this.failure = caught(thrown);
      return undefined;
    }
  }
}

export interface Results {
  readonly metric: string;
  readonly isLargerBetter: boolean;
  readonly trials: readonly Trial[];
  readonly baseline?: Trial;
}

/** The splits that `randomSplit` makes with one seed after another. Its sort is done once for all of them. */
function* splitsOf(data: Dataset, { runs, trainRatio, seed }: Design): Generator<Split> {
  const keys = data.output.filter(({ dataType }) => isOrderable(dataType));
  const sorted = computed(data.sortedBy(keys, false));
  for (let run = 0; run < runs; run++) {
    const sample = { child: sorted.plan, withReplacement: false, seed: BigInt.asIntN(64, seed + BigInt(run)) };
    const part = (lower: number, upper: number, use: string): Dataset => {
      const rows = computed(sorted.withPlan({ kind: "sample", ...sample, lower, upper }));
      requireThat(rows.count() > 0n, () => `Run ${run + 1} has no row to ${use}: the data has ${sorted.count()}.`);
      return rows;
    };
    yield [part(0, trainRatio, "train on"), part(trainRatio, 1, "test on")];
  }
}

export function runTrials(data: Dataset, estimators: readonly Estimator[], design: Design): Results {
  const { runs, trainRatio, evaluator } = design;
  requireThat(runs > 0, `runs must be at least 1, but it is ${runs}.`);
  requireThat(trainRatio > 0 && trainRatio < 1, `trainRatio must be between 0 and 1, but it is ${trainRatio}.`);
  requireThat(estimators.length > 0, "There is nothing to compare: write compare(data)(first, second).");
  requireThat(data !== null && estimators.every(Boolean), "The data or an estimator to compare is null.");
  const evaluators = evaluator ? estimators.map(() => evaluator) : defaultEvaluators(estimators);
  const trials = namesOf(estimators).map((name) => new Trial(name));
  let baseline: Trial | undefined;

  function runBaseline([training, test]: Split, models: readonly (Model | undefined)[]): void {
    const first = models.findIndex(Boolean);
    const model = models[first];
    // A split on which every estimator failed ends the comparison with the first one's error.
    if (!model) throw trials[0].failure;
    const guess = Baseline.of(evaluators[first], learnerOf(estimators[first]));
    if (!guess) return;
    baseline ??= new Trial(guess.name);
    baseline.run(
      () => guess.fit(model.transform(training), model.transform(test)),
      (answer) => evaluators[first].evaluate(answer()),
    );
  }

  function runAll([training, test]: Split, run: number): void {
    const models = trials.map((trial, i) => {
      const detail = `run ${run + 1} of ${runs}, ${trial.name}`;
      return asPartOf({ label: "Comparing", done: run * trials.length + i, total: runs * trials.length, detail }, () =>
        trial.run(
          () => estimators[i].fit(training),
          (model) => evaluators[i].evaluate(model.transform(test)),
        ),
      );
    });
    runBaseline([training, test], models);
  }

  let run = 0;
  for (const split of splitsOf(data.toDF(), design)) discardingModels(data, () => runAll(split, run++));
  const metric = evaluators[0].$column("metricName") ?? "score";
  return { metric, isLargerBetter: evaluators[0].isLargerBetter(), trials, baseline };
}
