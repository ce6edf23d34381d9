/** The classes of built-in functions that rules rely on. They are Spark's, so a function may lack a class that it deserves. */

import { isCall, type Resolved, type ResolvedCall } from "../../plan/resolved.ts";
import { isBuiltIn } from "./values.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

export const COMPARISONS: ReadonlySet<string> = new Set(words("= <=> < <= > >="));

/** What the comparison is called with its operands swapped. */
export const mirrored = (name: string): string =>
  name === "<=>" ? name : name.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));

/** The plain functions of one or two values. Each is null for a null, and cheap enough to copy into the branches of a CASE. */
const PLAIN = words(`
  = < <= > >= + - * / % & | ^ div mod pmod abs acos acosh asin asinh atan atan2 atanh bin cbrt ceil ceiling cos cosh cot csc
  degrees exp expm1 factorial floor hex hypot ln log log10 log1p log2 pow power radians rint sec sign signum sin sinh sqrt tan
  tanh lcase lower ucase upper ascii bit_length char chr char_length character_length len length like rlike regexp regexp_like
  contains startswith endswith find_in_set day dayofmonth dayofweek dayofyear month quarter weekday weekofyear year last_day
  add_months date_add dateadd date_sub datediff date_diff array_distinct`);

const DISTRIBUTED = new Set([...PLAIN, ...words("<=> isnull isnotnull round bround")]);

const NULL_FOR_NULL = new Set([
  ...PLAIN,
  ...words(`
    not ~ [] negate negative positive conv shiftleft shiftright shiftrightunsigned width_bucket bit_count bit_get getbit encode
    format_number to_number try_to_number to_char to_varchar initcap instr levenshtein lpad rpad octet_length overlay
    regexp_extract regexp_extract_all regexp_instr regexp_replace repeat replace soundex space split str_to_map substr substring
    substring_index translate unbase64 unhex date_format from_unixtime from_utc_timestamp to_utc_timestamp hour minute second
    months_between next_day make_date make_timestamp date_from_unix_date unix_date timestamp_seconds timestamp_millis
    timestamp_micros unix_seconds unix_millis unix_micros array_contains arrays_overlap array_intersect array_position
    array_except array_union array_min array_max array_remove element_at flatten reverse slice sort_array map_from_arrays
    map_from_entries map_entries map_keys map_values crc32 md5 sha sha1 sha2 to_json to_csv`),
]);

/** Whether a null in any argument makes it null. */
export const passesNulls = (value: Resolved): boolean =>
  value.kind === "cast" || (isBuiltIn(value) && NULL_FOR_NULL.has(value.name));

export const goesIntoBranches = (value: Resolved): boolean =>
  value.kind === "cast" || (isBuiltIn(value) && value.args.length <= 2 && DISTRIBUTED.has(value.name));

export const isRanking = (value: Resolved): value is ResolvedCall & { readonly origin?: undefined } =>
  isCall(value, "row_number") || isCall(value, "rank") || isCall(value, "dense_rank");
