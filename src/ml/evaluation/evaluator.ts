/** What every evaluator shares. */
import type { Dataset } from "../../sql/api/dataset.ts";
import type { ParamMap } from "../param/param.ts";
import { Params } from "../param/params.ts";

export abstract class Evaluator extends Params {
  abstract evaluate(dataset: Dataset): number;

  $evaluateWith(dataset: Dataset, extra: ParamMap): number {
    return (this.copy(extra) as Evaluator).evaluate(dataset);
  }

  isLargerBetter(): boolean {
    return true;
  }
}
