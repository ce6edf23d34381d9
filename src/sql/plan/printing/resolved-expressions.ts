/** Resolved expressions as a plan prints them: with ids, with every cast, and with the arguments that Spark adds. */

import { application, TIME_ZONE } from "../../application/application.ts";
import { orderText } from "../../expressions/text.ts";
import { StringType } from "../../types/data-type.ts";
import { StructType } from "../../types/struct-type.ts";
import { type AggregateCall, attributeOf, type Resolved, type ResolvedCall, type ResolvedOrder } from "../resolved.ts";
import {
  aggregateText,
  castingText,
  columnText,
  constantText,
  lambdaText,
  overWindowText,
  subqueryText,
} from "./expression-parts.ts";
import { builtInCallText, callForm } from "./function-forms.ts";

/** Gives the text of the parts that print otherwise in one place, such as a broadcast's inputs. */
export type SpecialText = (part: Resolved) => string | undefined;

const RANKS = ["rank", "dense_rank", "percent_rank"];

const fieldTexts = ({ fields }: StructType): string[] => fields.map((field) => field.toString());

/** Spark shows no cast of what these functions parse. */
function shownArguments({ name, args }: ResolvedCall): readonly Resolved[] {
  if (!/^(to_date|to_timestamp|(to_)?unix_timestamp)$/.test(name)) return args;
  return args.map((arg) => (arg.kind === "cast" && arg.implicit ? arg.child : arg));
}

function scalarText(call: ResolvedCall | AggregateCall, args: readonly string[]): string {
  const { name, dataType, origin } = call;
  if (origin === "library") return callForm("UDF", args);
  if (origin) return callForm(call.text.replace(/\(.*/s, ""), args);
  const zone = `Some(${application().setting(TIME_ZONE)})`;
  if (name === "struct" && dataType instanceof StructType)
    return callForm(
      name,
      args.flatMap((arg, i) => [dataType.fields[i].name, arg]),
    );
  if (name === "from_json" && dataType instanceof StructType)
    return callForm(name, [...fieldTexts(dataType), args[0], zone]);
  if (name === "[]" && call.args[1].dataType === StringType && call.args[0].dataType.kind !== "map")
    return args.join(".");
  const seed = call.kind === "call" ? call.seed : undefined;
  if (seed !== undefined) return callForm(name, [...args, /^rand/.test(name) ? `${seed}` : `Some(${seed})`]);
  return builtInCallText(name, args, zone);
}

/** A ranking shows the order that it ranks by as its arguments. */
export function windowFunctionText(call: Resolved, orderBy: readonly ResolvedOrder[], special?: SpecialText): string {
  if (call.kind !== "call" || !RANKS.includes(call.name)) return resolvedText(call, special);
  return callForm(
    call.name,
    orderBy.map((key) => resolvedText(key.child, special)),
  );
}

export function resolvedText(value: Resolved, special?: SpecialText): string {
  const of = (part: Resolved): string => resolvedText(part, special);
  const text = special?.(value);
  if (text !== undefined) return text;
  switch (value.kind) {
    case "attribute":
      return columnText(value.name, value.id, value.dataType);
    case "outer":
      return `outer(${columnText(value.name, value.id, value.dataType)})`;
    case "variable":
      return `lambda ${columnText(value.name, value.id, value.dataType)}`;
    case "literal":
      return constantText(value.value, value.dataType);
    case "alias":
      return `${of(value.child)} AS ${of(attributeOf(value))}`;
    case "cast":
      return castingText(of(value.child), value.dataType);
    case "sortOrder":
      return orderText(of(value.child), value);
    case "call":
      return scalarText(value, shownArguments(value).map(of));
    case "aggregate":
      return aggregateText(scalarText(value, value.args.map(of)), value.distinct, value.filter && of(value.filter));
    case "lambda":
      return lambdaText(of(value.child), value.parameters.map(of));
    case "window":
      return overWindowText(
        windowFunctionText(value.child, value.orderBy, special),
        [...value.partitionBy, ...value.orderBy].map(of),
        value.frame,
      );
    case "subquery":
      return subqueryText(value.use, value.id, value.args.map(of), value.outer.map(of));
  }
}

export const resolvedTexts = (values: readonly Resolved[], special?: SpecialText): string[] =>
  values.map((value) => resolvedText(value, special));
