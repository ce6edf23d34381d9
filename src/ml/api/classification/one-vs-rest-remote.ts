/** What a OneVsRestModel adds to rows that are on a server, as a plan over its models' own columns. */
import { Column } from "../../../sql/api/column.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { alias, call, type Expression, literal } from "../../../sql/expressions/expression.ts";
import { DoubleType, IntegerType } from "../../../sql/types/data-type.ts";
import { columnNamed } from "../data/remote-summaries.ts";
import { functions } from "../functions.ts";
import { randomUID } from "../util/identifiable.ts";
import type { OneVsRestModel } from "./one-vs-rest.ts";

export function plannedVotes(whole: OneVsRestModel, dataset: Dataset): Dataset {
  const { fields } = whole.transformSchema(dataset.schema());
  const names = whole.models.map(() => randomUID("scores"));
  const scored = whole.models.reduce((rows, model, k) => {
    const scorer = model.$shallowCopy().set(model.featuresCol, whole.getFeaturesCol());
    for (const unwanted of ["predictionCol", "probabilityCol", "leafCol"])
      if (scorer.hasParam(unwanted)) scorer.set(scorer.getParam(unwanted), "");
    return scorer.set(scorer.rawPredictionCol, names[k]).transform(rows);
  }, dataset);
  const one = literal(1, IntegerType);
  const ownScore = (name: string): Expression =>
    call("[]", functions.vector_to_array(new Column(columnNamed(name))).expression, one);
  const scores = call("array", ...names.map(ownScore));
  const best = call("-", call("array_position", scores, call("array_max", scores)), one);
  // No prediction is null, and `coalesce` makes the schema say so.
  const added = fields.slice(dataset.columns().length).map(({ name, metadata }) => {
    const value: Expression =
      name === whole.getPredictionCol()
        ? call("coalesce", { kind: "cast", child: best, dataType: DoubleType }, literal(0, DoubleType))
        : functions.array_to_vector(new Column(scores)).expression;
    return alias(value, name, metadata);
  });
  return scored.project([{ kind: "star", parts: [] }, ...added]).drop(names);
}
