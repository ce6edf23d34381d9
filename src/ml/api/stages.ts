/** The kinds of stage. The library's stages fill in `$fit` and `$outputs`; users' classes override `fit` and `transform`. */

import { vectorOf } from "../../scala/collection/build.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { isUserClass } from "../../scala/runtime/user-classes.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import type { StructType } from "../../sql/types/struct-type.ts";
import { addOutputs, type Output } from "./data/outputs.ts";
import { appendFields } from "./data/schema.ts";
import { ParamMap, type ParamPair } from "./param/param.ts";
import { remoteMl } from "./remote.ts";
import { PersistentParams } from "./util/persistent-params.ts";
import type { StageWriter } from "./util/stage-writer.ts";

declare module "./param/spec.ts" {
  interface ValueTypes {
    "Array[PipelineStage]": PipelineStage[];
    "Classifier[_, _, _]": Estimator;
    "Estimator[_]": Estimator;
  }
}

export abstract class PipelineStage extends PersistentParams {
  abstract transformSchema(schema: StructType): StructType;
}

export abstract class Transformer extends PipelineStage {
  /** Checks the input's columns and describes those to add, in order. Each may read the ones before it. */
  $outputs(_schema: StructType): Output[] {
    return [];
  }

  transformSchema(schema: StructType): StructType {
    return appendFields(
      schema,
      this.$outputs(schema).map((output) => output.field),
    );
  }

  transform(dataset: Dataset): Dataset {
    const remote = this.$isComposite() ? undefined : remoteMl(dataset);
    return remote ? remote.transform(this, dataset) : this.$transform(dataset);
  }

  /** The work of `transform` in this process. */
  $transform(dataset: Dataset): Dataset {
    return addOutputs(dataset, this.$outputs(dataset.schema()));
  }

  $transformWith(dataset: Dataset, extra: ParamMap): Dataset {
    return (this.copy(extra) as Transformer).transform(dataset);
  }

  $transformWithPairs(dataset: Dataset, first: ParamPair, others: ParamPair[]): Dataset {
    return this.$transformWith(dataset, ParamMap.apply([first, ...others]));
  }
}

export abstract class Estimator extends PipelineStage {
  /** Learns from a dataset whose schema has been checked. The model then gets its parent and its params. */
  abstract $fit(dataset: Dataset): Model;

  fit(dataset: Dataset): Model {
    this.transformSchema(dataset.schema());
    const remote = this.$isComposite() ? undefined : remoteMl(dataset);
    return this.copyValues((remote ? remote.fit(this, dataset) : this.$fit(dataset)).setParent(this));
  }

  $fitWith(dataset: Dataset, extra: ParamMap): Model {
    return (this.copy(extra) as Estimator).fit(dataset);
  }

  $fitWithPairs(dataset: Dataset, first: ParamPair, others: ParamPair[]): Model {
    return this.$fitWith(dataset, ParamMap.apply([first, ...others]));
  }

  $fitEach(dataset: Dataset, maps: Iterable<ParamMap>): unknown {
    return vectorOf(Array.from(maps, (extra) => this.$fitWith(dataset, extra)));
  }
}

export abstract class Model extends Transformer {
  parent: Estimator | null = null;
  /** Set by the estimators whose models declare `HasTrainingSummary`. */
  $summary?: object;

  setParent(parent: Estimator | null): this {
    this.parent = parent;
    return this;
  }

  hasParent(): boolean {
    return this.parent !== null;
  }

  hasSummary(): boolean {
    return this.$summary !== undefined;
  }

  summary(): object {
    if (this.$summary) return this.$summary;
    throw new SparkException(`${this.uid} has no training summary: only a model that comes from fit has one.`);
  }

  /** A model that has learnt something replaces this, so that it is never saved as its params alone. */
  override $save(_saving: StageWriter): void {
    if (!isUserClass(this.constructor)) throw notSupported(`Saving a ${classNameOf(this)}`);
  }

  override copy(extra: ParamMap): Model {
    return this.$shallowCopy(extra);
  }
}
