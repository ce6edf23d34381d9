/** How a resolved expression reads in the name that Spark generates for its column. */

import { castText, literalText, orderText, windowText } from "../expressions/text.ts";
import type { Resolved } from "./resolved.ts";

const VARIABLE_TEXT = "namedlambdavariable()";

export function textOf(value: Resolved): string {
  switch (value.kind) {
    case "attribute":
      return value.name;
    case "outer":
      return `outer(${value.name})`;
    case "variable":
      return VARIABLE_TEXT;
    case "literal":
      return literalText(value.value, value.dataType);
    case "call":
    case "aggregate":
      return value.text;
    case "cast":
      return value.implicit ? textOf(value.child) : castText(textOf(value.child), value.dataType);
    case "alias":
      return `${textOf(value.child)} AS ${value.name}`;
    case "sortOrder":
      return orderText(textOf(value.child), value);
    case "lambda":
      return `lambdafunction(${[value.child, ...value.parameters].map(textOf).join(", ")})`;
    case "window":
      return `${textOf(value.child)} OVER (${windowText(value.partitionBy.map(textOf), value.orderBy.map(textOf), value.frame)})`;
    case "subquery": {
      const [sought, outer] = [value.args, value.outer].map((values) => values.map(textOf).join(", "));
      if (value.use === "in") return `(${sought} IN (listquery(${outer})))`;
      return `${value.use === "exists" ? "exists" : "scalarsubquery"}(${outer})`;
    }
  }
}

/** The name that a value brings along: a column's, an alias's or a field's. A cast keeps it. */
export function ownName(value: Resolved): string | undefined {
  if (value.kind === "attribute" || value.kind === "alias" || value.kind === "outer") return value.name;
  if (value.kind === "cast") return ownName(value.child);
  return value.kind === "call" ? value.columnName : undefined;
}
