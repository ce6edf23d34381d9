/** A plan as a tree of text, for `explain`. */
import type { Expression } from "../expressions/expression.ts";
import { expressionText } from "../expressions/text.ts";
import { analyse } from "./analyse.ts";
import { childrenOf, type Plan } from "./written.ts";

const list = (expressions: readonly Expression[]): string =>
  `[${expressions.map((item) => (item.kind === "star" ? [...item.parts, "*"].join(".") : expressionText(item))).join(", ")}]`;

function details(plan: Plan): (string | number | false | undefined)[] {
  const columns = `[${analyse(plan)
    .output.map(({ name }) => name)
    .join(", ")}]`;
  switch (plan.kind) {
    case "local":
      return [columns, `(${plan.rows.length} rows)`];
    case "read":
      return [plan.format, plan.paths.join(", "), columns];
    case "served":
      return [plan.label, columns];
    case "range":
      return [`from ${plan.start} until ${plan.end} by ${plan.step}`];
    case "project":
      return [list(plan.columns)];
    case "filter":
      return [expressionText(plan.condition)];
    case "sort":
      return [list(plan.order), !plan.global && "within partitions"];
    case "limit":
    case "offset":
      return [plan.count];
    case "sample":
      return [`from ${plan.lower} to ${plan.upper}`, plan.withReplacement && "with replacement", `seed ${plan.seed}`];
    case "alias":
    case "hint":
      return [plan.name];
    case "aggregate":
      return [list(plan.columns), plan.groups.length > 0 && `by ${list(plan.groups)}`];
    case "distinct":
      return [plan.keys ? list(plan.keys) : columns];
    case "join": {
      const { type, using = [], condition } = plan;
      const names = using === "natural" ? using : using.length > 0 && `using [${using.join(", ")}]`;
      return [type, names, condition && `on ${expressionText(condition)}`];
    }
    case "intersect":
    case "except":
      return [plan.all && "all"];
    case "repartition":
      return [
        plan.count,
        plan.keys.length > 0 ? `by ${plan.method} of ${list(plan.keys)}` : plan.method === "coalesce" && "by merging",
      ];
    default:
      return [columns];
  }
}

function lines(plan: Plan): string[] {
  const title = [plan.kind[0].toUpperCase() + plan.kind.slice(1), ...details(plan)];
  const children = childrenOf(plan).flatMap((child, i, all) => {
    const [branch, stem] = i === all.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
    return lines(child).map((line, k) => (k === 0 ? branch : stem) + line);
  });
  return [title.filter((part) => part !== false && part !== undefined).join(" "), ...children];
}

export const planText = (plan: Plan): string => lines(plan).join("\n");
