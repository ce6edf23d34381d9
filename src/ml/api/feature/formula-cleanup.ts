/** The last steps of an RFormulaModel. They are stages because Spark saves them as such. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import { alias, type Expression } from "../../../sql/expressions/expression.ts";
import { StructType } from "../../../sql/types/struct-type.ts";
import { featureAttributesOf, vectorField } from "../attribute/metadata.ts";
import { Transformer } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PRUNER_DATA = { columnsToPrune: stored.list(stored.string) };

export class ColumnPruner extends Transformer {
  constructor(
    uid: string,
    readonly columnsToPrune: readonly string[],
  ) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    return new StructType(schema.fields.filter(({ name }) => !this.columnsToPrune.includes(name)));
  }

  override transform(dataset: Dataset): Dataset {
    return dataset.drop([...this.columnsToPrune]);
  }

  override $save(saving: StageWriter): void {
    saving.row(PRUNER_DATA, this);
  }

  static override $load(saved: SavedStage): ColumnPruner {
    return new ColumnPruner(saved.uid, saved.row(PRUNER_DATA).columnsToPrune);
  }
}

const REWRITER_DATA = { vectorCol: stored.string, prefixesToRewrite: stored.map(stored.string, stored.string) };

export class VectorAttributeRewriter extends Transformer {
  constructor(
    uid: string,
    readonly vectorCol: string,
    readonly prefixesToRewrite: ReadonlyMap<string, string>,
  ) {
    super(uid);
  }

  override transform(dataset: Dataset): Dataset {
    const renamed = featureAttributesOf(dataset.schema().apply(this.vectorCol))?.map((attribute) => {
      let { name } = attribute;
      for (const [from, to] of this.prefixesToRewrite) name = name?.replaceAll(from, () => to);
      return { ...attribute, name };
    });
    const vectors: Expression = { kind: "name", parts: [this.vectorCol] };
    return dataset.withExpressions([
      [this.vectorCol, alias(vectors, this.vectorCol, vectorField(this.vectorCol, renamed).metadata)],
    ]);
  }

  override $save(saving: StageWriter): void {
    saving.row(REWRITER_DATA, this);
  }

  static override $load(saved: SavedStage): VectorAttributeRewriter {
    const { vectorCol, prefixesToRewrite } = saved.row(REWRITER_DATA);
    return new VectorAttributeRewriter(saved.uid, vectorCol, prefixesToRewrite);
  }
}
