/** Stages chained into one estimator, and into one model once fitted. */

import { IllegalArgumentException, requireThat } from "../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import type { StructType } from "../../sql/types/struct-type.ts";
import type { ParamMap } from "./param/param.ts";
import { param } from "./param/spec.ts";
import { withParams } from "./param/with-params.ts";
import { Estimator, Model, type PipelineStage, Transformer } from "./stages.ts";
import { requireIntact } from "./util/column-formats.ts";
import { randomUID } from "./util/identifiable.ts";
import type { SavedStage } from "./util/saved-stage.ts";
import type { StageWriter } from "./util/stage-writer.ts";

const stages = param("Array[PipelineStage]", "The stages, in the order in which they run.");

const schemaAfter = (chain: readonly PipelineStage[], schema: StructType): StructType =>
  chain.reduce((current, stage) => stage.transformSchema(current), schema);

const stageFolder = (uid: string, index: number, count: number): string =>
  `stages/${String(index).padStart(String(count).length, "0")}_${uid}`;

function saveStages(saving: StageWriter, chain: readonly PipelineStage[]): void {
  saving.paramMap.stageUids = chain.map((stage) => stage.uid);
  for (const [i, stage] of chain.entries()) saving.stage(stageFolder(stage.uid, i, chain.length), stage);
}

function loadStages<T extends PipelineStage>(saved: SavedStage): T[] {
  const uids = saved.param("stageUids");
  requireIntact(Array.isArray(uids), "its metadata does not list the stages");
  return uids.map((uid, i) => saved.stage<T>(stageFolder(String(uid), i, uids.length)));
}

export class Pipeline extends withParams(Estimator, { stages }, { only: [] }) {
  constructor(uid = randomUID("pipeline")) {
    super(uid);
  }

  setStages(value: readonly PipelineStage[]): this {
    return this.set(this.stages, [...value]);
  }

  transformSchema(schema: StructType): StructType {
    const chain = this.getStages();
    const repeated = chain.find((stage, i) => chain.indexOf(stage) !== i);
    requireThat(!repeated, () => `The stage ${repeated?.uid} is in the pipeline twice.`);
    return schemaAfter(chain, schema);
  }

  $fit(dataset: Dataset): PipelineModel {
    const chain = this.getStages();
    const lastEstimator = chain.findLastIndex((stage) => stage instanceof Estimator);
    let current = dataset;
    const fitted = chain.map((stage, i) => {
      const transformer = stage instanceof Estimator ? stage.fit(current) : stage;
      if (!(transformer instanceof Transformer))
        throw new IllegalArgumentException(`The stage ${stage.uid} is neither an Estimator nor a Transformer.`);
      if (i < lastEstimator) current = transformer.transform(current);
      return transformer;
    });
    return new PipelineModel(this.uid, fitted);
  }

  override $isComposite(): boolean {
    return true;
  }

  override $save(saving: StageWriter): void {
    saveStages(saving, this.getStages());
  }

  static $load(saved: SavedStage): Pipeline {
    return new Pipeline(saved.uid).setStages(loadStages(saved));
  }

  override copy(extra: ParamMap): Pipeline {
    const chain = this.extractParamMap(extra).apply(this.stages) as PipelineStage[];
    return new Pipeline(this.uid).setStages(chain.map((stage) => stage.copy(extra) as PipelineStage));
  }
}

export class PipelineModel extends Model {
  constructor(
    uid: string,
    readonly stages: readonly Transformer[],
  ) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    return schemaAfter(this.stages, schema);
  }

  override transform(dataset: Dataset): Dataset {
    return this.stages.reduce((current, stage) => stage.transform(current), dataset.toDF());
  }

  override $isComposite(): boolean {
    return true;
  }

  override $save(saving: StageWriter): void {
    saveStages(saving, this.stages);
  }

  static override $load(saved: SavedStage): PipelineModel {
    return new PipelineModel(saved.uid, loadStages(saved));
  }

  override copy(extra: ParamMap): PipelineModel {
    const copies = this.stages.map((stage) => stage.copy(extra) as Transformer);
    return new PipelineModel(this.uid, copies).setParent(this.parent);
  }
}
