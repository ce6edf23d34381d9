/** A search over params, and its outcome, in Spark's saved form. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { JsonFault, JsonNumber, JsonObject, type JsonValue, parseJson } from "../../../sql/io/json/parser.ts";
import { ParamMap, type ParamPair } from "../param/param.ts";
import { Params } from "../param/params.ts";
import type { Model } from "../stages.ts";
import { requireIntact } from "../util/column-formats.ts";
import { codecOf, type Json, jsonDouble, jsonOf } from "../util/param-json.ts";
import { decodeParam, type SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import type { Outcome, Search, SearchModel } from "./search.ts";

/** How one kind of search names the parts of its outcome. */
export interface Layout {
  readonly metrics: string;
  readonly splitFolders: readonly string[];
}

/** A stage and all that its params hold, however deep. */
function stagesWithin(stage: Params): Params[] {
  const values = stage.params.filter((param) => stage.isSet(param)).flatMap((param) => stage.getOrDefault(param));
  return [stage, ...values.filter((value) => value instanceof Params).flatMap(stagesWithin)];
}

/** Spark's reader looks for every value in `paramMap`, even a default. */
function saveDefaultsAsSet(saving: StageWriter, stage: Params): void {
  for (const { param, value } of stage.extractParamMap().$pairs()) {
    const codec = codecOf(stage, param);
    if (codec) saving.paramMap[param.name] = codec.encode(value);
  }
}

export function saveSearch(saving: StageWriter, search: Search | SearchModel): void {
  const stages = stagesWithin(search);
  let numNested = 0;
  const entryOf = ({ param, value }: ParamPair): Json => {
    const owner = stages.find(({ uid }) => uid === param.parent);
    requireThat(owner !== undefined, `The grid cannot be saved: ${param} belongs to no stage that is tuned.`);
    const entry = (json: Json, isJson: boolean): Json => ({
      parent: param.parent,
      name: param.name,
      value: jsonOf(json),
      isJson: `${isJson}`,
    });
    const codec = codecOf(owner as Params, param);
    if (codec) return entry(codec.encode(value), true);
    requireThat(value instanceof Params, `The grid cannot be saved: Spark's format has no form for ${param}.`);
    const folder = `epm_${param.name}${numNested++}`;
    saving.stage(folder, value as Params);
    return entry(folder, false);
  };
  saveDefaultsAsSet(saving, search);
  saving.paramMap.estimatorParamMaps = search.getEstimatorParamMaps().map((map) => map.$pairs().map(entryOf));
  saving.stage("evaluator", search.getEvaluator());
  saving.stage("estimator", search.getEstimator());
}

export function loadSearch<T extends Search | SearchModel>(saved: SavedStage, search: T): T {
  search.set(search.evaluator, saved.stage("evaluator")).set(search.estimator, saved.stage("estimator"));
  const stages = stagesWithin(search);
  const pairOf = (entry: JsonValue): ParamPair => {
    requireIntact(entry instanceof JsonObject, "its grid of params is malformed");
    const [parent, name, value, isJson] = ["parent", "name", "value", "isJson"].map((key) => `${entry.get(key)}`);
    const owner = stages.find(({ uid }) => uid === parent);
    requireIntact(owner, `its grid names ${parent}, which is none of its stages`);
    const json = parseJson(value);
    requireIntact(json !== undefined && !(json instanceof JsonFault), `its grid has a malformed value for ${name}`);
    const decoded = isJson === "false" ? saved.stage(`${json}`) : decodeParam(owner, name, json);
    return owner.getParam(name).w(decoded);
  };
  const grid = saved.param("estimatorParamMaps");
  requireIntact(Array.isArray(grid) && grid.every(Array.isArray), "its metadata has no grid of params");
  const maps = (grid as JsonValue[][]).map((entries) => ParamMap.apply(entries.map(pairOf)));
  return search.set(search.estimatorParamMaps, maps) as T;
}

export function saveOutcome(saving: StageWriter, model: SearchModel, { metrics, splitFolders }: Layout): void {
  const option = saving.options.get("persistsubmodels")?.toLowerCase() ?? `${model.hasSubModels()}`;
  requireThat(option === "true" || option === "false", `persistSubModels must be true or false, not ${option}.`);
  saveSearch(saving, model);
  saving.notes[metrics] = Array.from(model.$outcome.metrics, jsonDouble);
  saving.notes.persistSubModels = option === "true";
  saving.stage("bestModel", model.bestModel);
  if (option === "false") return;
  for (const [split, models] of model.$subModels().entries())
    for (const [i, subModel] of models.entries()) saving.stage(`${splitFolders[split]}/${i}`, subModel);
}

export function loadOutcome(saved: SavedStage, layout: Layout): Outcome {
  const scores = saved.notes.get(layout.metrics);
  requireIntact(Array.isArray(scores), `its metadata has no ${layout.metrics}`);
  const modelsIn = (folder: string): Model[] => scores.map((_, i) => saved.stage<Model>(`${folder}/${i}`));
  const numberOf = (score: JsonValue): number =>
    Number(score instanceof JsonNumber ? score.text : `${score}`.replace(/Inf$/, "Infinity"));
  return {
    bestModel: saved.stage<Model>("bestModel"),
    metrics: Float64Array.from(scores, numberOf),
    subModels: saved.notes.get("persistSubModels") === true ? layout.splitFolders.map(modelsIn) : undefined,
  };
}
