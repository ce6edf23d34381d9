/** Makes a label and a vector of features as an R formula describes them, by fitting a pipeline of simpler stages. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type DataType, DoubleType, isNumeric, VectorType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { vectorField, vectorSizeOf } from "../attribute/metadata.ts";
import { appendFields, requireNumeric, requireType } from "../data/schema.ts";
import { featuresCol, handleInvalid, labelCol } from "../param/shared/specs.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Pipeline, type PipelineModel } from "../pipeline.ts";
import { Estimator, Model, type PipelineStage } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { type Formula, resolveFormula } from "./formula.ts";
import { ColumnPruner, VectorAttributeRewriter } from "./formula-cleanup.ts";
import { Interaction } from "./interaction.ts";
import { OneHotEncoder } from "./one-hot-encoder.ts";
import { StringIndexer } from "./string-indexer.ts";
import { VectorAssembler } from "./vector-assembler.ts";
import { VectorSizeHint } from "./vector-size-hint.ts";
import { readVectors } from "./vector-stage.ts";

const PARAMS = {
  featuresCol,
  labelCol,
  handleInvalid,
  formula: param("String", "The label and the terms, as in y ~ a + b:c."),
  forceIndexLabel: param("Boolean", "Whether a numeric label is numbered too, as one of text is.", { default: false }),
  stringIndexerOrderType: param("String", "The order of a text column's categories, of which the last is left out.", {
    default: "frequencyDesc",
    rule: oneOf("frequencyDesc", "frequencyAsc", "alphabetDesc", "alphabetAsc"),
  }),
};

const DATA = { label: stored.string, terms: stored.list(stored.list(stored.string)), hasIntercept: stored.boolean };

const isQuantity = (type: DataType): boolean => isNumeric(type) || type.kind === "boolean";
const isUsable = (type: DataType): boolean => isQuantity(type) || type.kind === "string" || type.equals(VectorType);

function configured(stage: PipelineStage, values: Record<string, unknown>): PipelineStage {
  for (const name in values) stage.set(stage.getParam(name), values[name]);
  return stage;
}

export class RFormula extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("rFormula")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    const hasLabel = schema.fieldNames().includes(this.getLabelCol());
    requireThat(
      !(hasLabel && this.getForceIndexLabel()),
      `forceIndexLabel cannot replace column ${this.getLabelCol()}.`,
    );
    const label = hasLabel ? [] : [new StructField(this.getLabelCol(), DoubleType)];
    return appendFields(schema, [vectorField(this.getFeaturesCol()), ...label]);
  }

  $fit(dataset: Dataset): RFormulaModel {
    requireThat(this.isDefined(this.formula), "There is no formula: give one with setFormula.");
    const schema = dataset.schema();
    const usable = schema.fields.filter(({ dataType }) => isUsable(dataType)).map(({ name }) => name);
    const formula = resolveFormula(this.getFormula(), usable);
    const stages = this.featureStages(dataset, formula);
    if (schema.fieldNamed(formula.label)?.dataType.kind === "string" || this.getForceIndexLabel()) {
      const columns = { inputCol: formula.label, outputCol: this.getLabelCol() };
      stages.push(configured(new StringIndexer(), { ...columns, handleInvalid: this.getHandleInvalid() }));
    }
    return new RFormulaModel(this.uid, formula, new Pipeline(this.uid).setStages(stages).fit(dataset) as PipelineModel);
  }

  private featureStages(dataset: Dataset, { terms, hasIntercept }: Formula): PipelineStage[] {
    const stages: PipelineStage[] = [];
    const handleInvalid = this.getHandleInvalid();
    /** For each working column, what stands for its name in the names of features. */
    const working = new Map<string, string>();
    const workingColumn = (kind: string, shownAs: string): string => {
      const name = randomUID(kind);
      working.set(name, shownAs);
      return name;
    };
    const indexed = new Map<string, string>();
    for (const inputCol of new Set(terms.flat())) {
      const field = requireType(dataset.schema(), inputCol, "numeric, boolean, string or vector", isUsable);
      if (field.dataType.kind === "string") {
        const [outputCol, stringOrderType] = [
          workingColumn("stridx", `${inputCol}_`),
          this.getStringIndexerOrderType(),
        ];
        stages.push(configured(new StringIndexer(), { inputCol, outputCol, stringOrderType, handleInvalid }));
        indexed.set(inputCol, outputCol);
      } else if (field.dataType.kind === "vector") {
        const size = vectorSizeOf(field) ?? readVectors(dataset.limit(1), inputCol).numFeatures;
        stages.push(configured(new VectorSizeHint(), { inputCol, size, handleInvalid: "optimistic" }));
      }
    }
    // With no intercept, the first text term keeps all of its categories.
    const whole = hasIntercept ? undefined : terms.find((names) => names.length === 1 && indexed.has(names[0]));
    const inputCols = terms.map((names) => {
      const inputs = names.map((name) => indexed.get(name) ?? name);
      if (names.length === 1 && !indexed.has(names[0])) return names[0];
      const outputCol = names.length > 1 ? workingColumn("interaction", "") : workingColumn("onehot", `${names[0]}_`);
      stages.push(
        names.length > 1
          ? configured(new Interaction(), { inputCols: inputs, outputCol })
          : configured(new OneHotEncoder(), { inputCol: inputs[0], outputCol, dropLast: names !== whole }),
      );
      return outputCol;
    });
    const prefixes = new Map(Array.from(working, ([name, shownAs]) => [`${name}_`, shownAs]));
    return [
      ...stages,
      configured(new VectorAssembler(), { inputCols, outputCol: this.getFeaturesCol(), handleInvalid }),
      new VectorAttributeRewriter(randomUID("vectorAttrRewriter"), this.getFeaturesCol(), prefixes),
      new ColumnPruner(randomUID("columnPruner"), [...working.keys()]),
    ];
  }

  override toString(): string {
    return `RFormula: uid=${this.uid}${this.isSet(this.formula) ? `, formula = ${this.getFormula()}` : ""}`;
  }
}

export class RFormulaModel extends withParams(Model, PARAMS, { only: [] }) {
  constructor(
    uid: string,
    private readonly resolved: Formula,
    private readonly steps: PipelineModel,
  ) {
    super(uid);
  }

  /** The column to copy as the label, unless there is a label already or these rows have none. */
  private labelSource(schema: StructType): StructField | undefined {
    if (schema.fieldNamed(this.getLabelCol())) requireNumeric(schema, this.getLabelCol());
    else if (schema.fieldNamed(this.resolved.label))
      return requireType(schema, this.resolved.label, "numeric or boolean", isQuantity);
    return undefined;
  }

  override transformSchema(schema: StructType): StructType {
    const encoded = this.steps.transformSchema(schema);
    return appendFields(
      encoded,
      this.labelSource(encoded) ? [new StructField(this.getLabelCol(), DoubleType, false)] : [],
    );
  }

  override $transform(dataset: Dataset): Dataset {
    const encoded = this.steps.transform(dataset);
    const source = this.labelSource(encoded.schema());
    if (!source) return encoded;
    return encoded.withExpressions([
      [this.getLabelCol(), { kind: "cast", child: { kind: "name", parts: [source.name] }, dataType: DoubleType }],
    ]);
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this.resolved);
    saving.stage("pipelineModel", this.steps);
  }

  static $load(saved: SavedStage): RFormulaModel {
    return new RFormulaModel(saved.uid, saved.row(DATA), saved.stage("pipelineModel"));
  }

  override toString(): string {
    const { label, terms, hasIntercept } = this.resolved;
    const shown = terms.map((names) => (names.length > 1 ? `{${names}}` : names[0]));
    return `RFormulaModel: uid=${this.uid}, resolvedFormula=ResolvedRFormula(label=${label}, terms=[${shown}], hasIntercept=${hasIntercept})`;
  }
}
