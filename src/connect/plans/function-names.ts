/** The functions of the registry that the server knows by another name, with other arguments, or as another kind of expression. */
import type { MapCell } from "../../sql/columns/column.ts";
import type { Expression } from "../../sql/expressions/expression.ts";
import { DoubleType, StringType } from "../../sql/types/data-type.ts";
import type { Message } from "../protocol/messages.ts";
import { callMessage, castMessage, literalMessage } from "./literals.ts";

type Spelling = string | ((args: readonly Message[], written: readonly Expression[]) => Message);

/** SQL has the characters to trim before the text. */
const trimming =
  (name: string): Spelling =>
  (args) =>
    callMessage(name, args.toReversed());

/** A schema that was given as a type stands here as a null of that type. Empty options are left out. */
const ofDocuments =
  (name: string): Spelling =>
  (args, written) =>
    callMessage(
      name,
      written.flatMap((arg, i) => {
        if (i === 0 || arg.kind !== "literal") return [args[i]];
        if (arg.value === null) return [literalMessage(arg.dataType.json(), StringType)];
        return arg.dataType.kind === "map" && (arg.value as MapCell).keys.length === 0 ? [] : [args[i]];
      }),
    );

const DOCUMENT_FUNCTIONS = ["from_json", "from_csv", "to_json", "to_csv", "schema_of_json", "schema_of_csv"];

export const SERVER_SPELLINGS: Readonly<Record<string, Spelling>> = {
  aggregate_metrics: ([vectors, weights], [, , names]) => {
    const metrics = names.kind === "literal" ? String(names.value).split(",") : [];
    const listed = callMessage(
      "array",
      metrics.map((string) => ({ literal: { string } })),
    );
    return callMessage("aggregate_metrics", [listed, vectors, castMessage(weights, DoubleType)]);
  },
  approxcountdistinct: "approx_count_distinct",
  bitwise_not: "~",
  bitwisenot: "~",
  count_distinct: "count",
  countdistinct: "count",
  negate: "negative",
  sum_distinct: "sum",
  sumdistinct: "sum",
  todegrees: "degrees",
  toradians: "radians",
  trim: trimming("trim"),
  ltrim: trimming("ltrim"),
  rtrim: trimming("rtrim"),
  ...Object.fromEntries(DOCUMENT_FUNCTIONS.map((name) => [name, ofDocuments(name)])),
  "[]": ([child, extraction]) => ({ unresolvedExtractValue: { child, extraction } }),
  update_fields: ([structExpression, , valueExpression], [, path]) => ({
    updateFields: { structExpression, valueExpression, fieldName: path.kind === "literal" ? path.value : "" },
  }),
};
