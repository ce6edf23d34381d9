/** How each built-in function prints in a plan, where that is not its name and its arguments. */

import { callText, findFunction } from "../../registry/registry.ts";
import { shortened } from "./lists.ts";

/** `zone` is the session's time zone as an option, which is empty until analysis. */
type Form = (args: readonly string[], zone: string) => string;

const wordsOf = (text: string): string[] => text.split(/\s+/);
const each = (names: string, form: (name: string) => Form): [string, Form][] =>
  wordsOf(names).map((name) => [name, form(name)]);

export const callForm = (name: string, args: readonly string[]): string => `${name}(${shortened(args)})`;

const optional = (arg?: string): string => (arg === undefined ? "None" : `Some(${arg})`);
const renamed =
  (name: string): Form =>
  (args) =>
    callForm(name, args);
const operator =
  (sign: string): Form =>
  (args) =>
    `(${args.join(` ${sign} `)})`;

/** With these after the arguments that were given. */
const followedBy =
  (...more: string[]) =>
  (name: string): Form =>
  (args) =>
    callForm(name, [...args, ...more]);

/** With the arguments from the place `first` on filled up from `defaults`. */
const defaulting =
  (first: number, ...defaults: string[]) =>
  (name: string): Form =>
  (args) =>
    callForm(name, [...args, ...defaults.slice(args.length - first)]);

/** Those that hold a class's settings among their arguments. */
const zoned =
  (first = 0, ...defaults: string[]) =>
  (name: string): Form =>
  (args, zone) =>
    callForm(name, [...args, ...defaults.slice(args.length - first), zone]);

/** The two offsets into its buffer that an aggregate with a state of its own keeps. */
const OFFSETS = ["0", "0"];
const TIME_PATTERN = "yyyy-MM-dd HH:mm:ss";

const FORMS = new Map<string, Form>([
  ...each("+ - * / % = <=> < <= > >= & | ^ div", operator),
  ...each("and or", (name) => operator(name.toUpperCase())),
  ["mod", operator("%")],
  ["not", ([value]) => `NOT ${value}`],
  ...each(
    "negate negative",
    () =>
      ([value]) =>
        `-${value}`,
  ),
  ...each(
    "~ bitwise_not bitwisenot",
    () =>
      ([value]) =>
        `~${value}`,
  ),
  ["in", ([value, ...list]) => `${value} IN (${list.join(",")})`],
  ["inset", ([value, ...list]) => `${value} INSET ${list.sort().join(", ")}`],
  [
    "like",
    ([text, pattern, escapeSign]) =>
      `${text} LIKE ${pattern}${escapeSign === undefined || escapeSign === "\\" ? "" : ` ESCAPE '${escapeSign}'`}`,
  ],
  ["if", ([condition, then, otherwise]) => `if (${condition}) ${then} else ${otherwise}`],
  ["when", (args) => callText("when", args)],
  ["[]", ([parent, key]) => `${parent}[${key}]`],
  ["normalizenanandzero", ([value]) => `knownfloatingpointnormalized(normalizenanandzero(${value}))`],
  ["makedecimal", (args) => `MakeDecimal(${args.join(",")})`],
  ...each(
    `acos acosh asin asinh atan atan2 atanh cbrt ceil cos cosh cot csc degrees e exp expm1 floor hypot log log10 log1p log2
    pi power radians sec signum sin sinh spark_partition_id sqrt tan tanh rlike`,
    (name) => renamed(name.toUpperCase()),
  ),
  ...Object.entries({
    contains: "Contains",
    startswith: "StartsWith",
    endswith: "EndsWith",
    regexp: "RLIKE",
    regexp_like: "RLIKE",
    unscaledvalue: "UnscaledValue",
    dateadd: "date_add",
    to_varchar: "to_char",
    current_schema: "current_database",
    user: "current_user",
    countdistinct: "count",
    count_distinct: "count",
    sumdistinct: "sum",
    sum_distinct: "sum",
  }).map(([name, shown]): [string, Form] => [name, renamed(shown)]),
  ...each("explode_outer posexplode_outer inline_outer", (name) => renamed(name.replace("_outer", ""))),
  ...each("array_insert conv elt make_date make_interval next_day parse_url unbase64 unhex", followedBy("false")),
  ...each("size cardinality", followedBy("true")),
  ...each("hash xxhash64", followedBy("42")),
  ...each("element_at", followedBy("None", "false")),
  ...each("raise_error", followedBy("NullType")),
  ...each(
    "collect_list collect_set mode histogram_numeric percentile_approx approx_percentile pivotfirst",
    followedBy(...OFFSETS),
  ),
  ["array_agg", followedBy(...OFFSETS)("collect_list")],
  ...each("percentile", followedBy(...OFFSETS, "false")),
  ...each("approx_count_distinct", defaulting(1, "0.05", ...OFFSETS)),
  ...each("first last first_value last_value any_value", defaulting(1, "false")),
  ...each("nth_value", defaulting(2, "false")),
  ...each("substr substring", defaulting(2, "2147483647")),
  ...each("split", defaulting(2, "-1")),
  ...each("locate position regexp_extract regexp_extract_all", defaulting(2, "1")),
  ...each("regexp_replace", defaulting(3, "1")),
  ...each("sort_array", defaulting(1, "true")),
  ...each("round bround", defaulting(1, "0")),
  ...each("ilike", defaulting(2, "\\")),
  ["lead", ([value, offset = "1", fallback = "null"]) => callForm("lead", [value, offset, fallback])],
  ["lag", ([value, offset = "1", fallback = "null"]) => callForm("lag", [value, String(-Number(offset)), fallback])],
  ...each(
    "trim ltrim rtrim",
    (name) =>
      ([text, cut]) =>
        callForm(name, [text, optional(cut)]),
  ),
  ...each(
    "array_join levenshtein",
    (name) =>
      ([first, second, third]) =>
        callForm(name, [first, second, optional(third)]),
  ),
  ...each("current_date date_format date_trunc hour minute second localtimestamp to_csv to_json", zoned()),
  ["curdate", zoned()("current_date")],
  ...each("from_unixtime", zoned(1, TIME_PATTERN)),
  ...each("months_between", zoned(2, "true")),
  ...each(
    "unix_timestamp to_unix_timestamp",
    (name) =>
      ([time, pattern = TIME_PATTERN], zone) =>
        callForm(name, [time, pattern, zone, "false"]),
  ),
  ["sequence", ([start, stop, step], zone) => callForm("sequence", [start, stop, optional(step), zone])],
  ["to_date", ([text, pattern], zone) => callForm("to_date", [text, optional(pattern), zone, "false"])],
  [
    "to_timestamp",
    ([text, pattern], zone) => callForm("to_timestamp", [text, optional(pattern), "TimestampType", zone, "false"]),
  ],
  ["gettimestamp", (args, zone) => callForm("gettimestamp", [...args, "TimestampType", zone, "false"])],
]);

export function builtInCallText(name: string, args: readonly string[], zone: string): string {
  const form = FORMS.get(name.toLowerCase());
  return form?.(args, zone) ?? callForm(name, [...args, ...(findFunction(name)?.hiddenArguments?.(args.length) ?? [])]);
}

/** Spark has no generated code for these, so a node that calls one stands outside the numbered stages. */
export const INTERPRETED_FUNCTIONS: ReadonlySet<string> = new Set(
  wordsOf(`aggregate array_compact array_sort exists filter forall from_csv from_json get_json_object json_array_length
    json_object_keys json_tuple map_filter map_zip_with parse_url reduce replicaterows schema_of_csv schema_of_json sentences
    to_json transform transform_keys transform_values zip_with`),
);
