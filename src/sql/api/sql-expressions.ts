/** The members that take an expression as SQL text. Their first use loads the grammar. */
import { columnFromText, expressionFromText } from "../text/expressions.ts";
import { Column } from "./column.ts";
import type { Dataset } from "./dataset.ts";

const expr = (text: string): Column => new Column(expressionFromText(text));

export const datasetSqlExpressions = {
  selectExpr: (dataset: Dataset, texts: string[]): Dataset => dataset.project(texts.map(columnFromText)),
  filterSql: (dataset: Dataset, text: string): Dataset => dataset.filter(expr(text)),
};

export const sqlExpressionFunctions = { expr };
