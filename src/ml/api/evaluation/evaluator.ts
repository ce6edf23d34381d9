/** What every evaluator shares. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import { notRemotely } from "../../../sql/api/server.ts";
import type { ParamMap } from "../param/param.ts";
import { remoteMl } from "../remote.ts";
import { PersistentParams } from "../util/persistent-params.ts";

declare module "../param/spec.ts" {
  interface ValueTypes {
    Evaluator: Evaluator;
  }
}

export abstract class Evaluator extends PersistentParams {
  /** The score, computed in this process. Users' classes override `evaluate`. */
  abstract $evaluate(dataset: Dataset): number;

  evaluate(dataset: Dataset): number {
    return remoteMl(dataset)?.evaluate(this, dataset) ?? this.$evaluate(dataset);
  }

  $evaluateWith(dataset: Dataset, extra: ParamMap): number {
    return (this.copy(extra) as Evaluator).evaluate(dataset);
  }

  /** `getMetrics` reads every row. */
  $requireRows({ server }: Dataset): void {
    if (server) throw notRemotely("getMetrics", "Call evaluate once for each metricName.");
  }

  isLargerBetter(): boolean {
    return true;
  }
}
