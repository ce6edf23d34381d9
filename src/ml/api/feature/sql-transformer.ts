/** A stage that is a SQL query over its input. */
import { Catalog } from "../../../sql/api/catalog.ts";
import { frameOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { datasetViews, SQLContext } from "../../../sql/api/sql.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";

export class SQLTransformer extends withParams(Transformer, {
  statement: param("String", "The query, in which __THIS__ stands for the input."),
}) {
  constructor(uid = randomUID("sql")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    return this.transform(frameOf(schema, [])).schema();
  }

  override $transform(dataset: Dataset): Dataset {
    const view = randomUID("sql");
    datasetViews.createTempView(dataset, view);
    try {
      return new SQLContext().sql(this.getStatement().replaceAll("__THIS__", view));
    } finally {
      new Catalog().dropTempView(view);
    }
  }

  override toString(): string {
    return this.$describe("SQLTransformer", this.isSet(this.statement) ? ["statement"] : []);
  }
}
