/** Machine learning on a remote Spark, as this layer sees it. `src/connect/ml` implements it. */

import type { Dataset } from "../../sql/api/dataset.ts";
import type { Server } from "../../sql/api/server.ts";
import { application } from "../../sql/application/application.ts";
import type { Params } from "./param/params.ts";
import type { Estimator, Model, Transformer } from "./stages.ts";
import type { RemoteStorage } from "./util/remote-storage.ts";

/** A value and its Scala type, which picks the server's overload. */
export type Argument = readonly [type: string, value: unknown];

export interface RemoteMl extends RemoteStorage {
  /** An instance of the estimator's own model class, whose learnt members come from the server. */
  fit(estimator: Estimator, dataset: Dataset): Model;
  transform(stage: Transformer, dataset: Dataset): Dataset;
  evaluate(evaluator: Params, dataset: Dataset): number;
  /** One of the server's computations that make no model, such as `correlation`. */
  compute(name: string, dataset: Dataset, args: readonly Argument[]): Dataset;
  /** Frees the models that `work` fits when it ends. */
  discarding<T>(work: () => T): T;
}

export interface MlServer extends Server {
  ml(): RemoteMl;
}

/** The Spark that has this dataset's rows, or with no dataset the session's, if that is not this process. */
export const remoteMl = (dataset?: Dataset): RemoteMl | undefined =>
  ((dataset ? dataset.server : application().server) as MlServer | undefined)?.ml();

/** For a loop that fits models on `dataset` only to score them. */
export function discardingModels<T>(dataset: Dataset, work: () => T): T {
  const remote = remoteMl(dataset);
  return remote ? remote.discarding(work) : work();
}
