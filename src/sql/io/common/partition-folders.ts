/** Columns that are kept in the names of folders, as in `year=2020/month=1`. */

import { isDeviceName } from "../../../platform/file-names.ts";
import { basename, dirname, separator } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { AssertionError, IllegalArgumentException, RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { tryParseDouble, tryParseInt, tryParseLong } from "../../../scala/text/parse-number.ts";
import { application } from "../../application/application.ts";
import type { Cell } from "../../columns/column.ts";
import { sameName } from "../../expressions/attribute.ts";
import { converter } from "../../expressions/cast.ts";
import { CAST_STYLE, cellText } from "../../expressions/cell-text.ts";
import { widerType } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import { readDate } from "../../types/datetime.ts";
import { StructField, type StructType } from "../../types/struct-type.ts";
import { type DataFile, locateAll } from "./files.ts";
import type { Options } from "./format.ts";
import { flagOption, textOption } from "./options.ts";

const NULL_NAME = "__HIVE_DEFAULT_PARTITION__";
const RESERVED = /[^ -~\x80-\uffff]|["#%'*/:=?\\{[\]^]/g;
const RESERVED_ON_WINDOWS = /[^!-~\x80-\uffff]|["#%'*/:=?\\{[\]^<>|]/g;

const percentCode = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

const escaped = (text: string): string =>
  text.replace(platform().system.isWindows ? RESERVED_ON_WINDOWS : RESERVED, percentCode);

/** Spark undoes any escape, so a final dot or a device's name, which Windows cannot keep, can have one too. */
function keepable(name: string): string {
  if (!platform().system.isWindows) return name;
  return (isDeviceName(name) ? name.replace(/^./, percentCode) : name).replace(/\.$/, percentCode);
}

export const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

export function folderName({ name, dataType }: StructField, cell: Cell): string {
  const text = cell === null ? "" : cellText(cell, dataType, CAST_STYLE);
  return keepable(`${escaped(name)}=${text === "" ? NULL_NAME : escaped(text)}`);
}

type Pair = readonly [name: string, text: string | null];

/** What the folders between a root and the file say. */
function pairsOf(file: DataFile, roots: ReadonlySet<string>): Pair[] {
  const pairs: Pair[] = [];
  for (let path = file.path; !roots.has(path) && path !== dirname(path); path = dirname(path)) {
    const parts = path === file.path ? null : /^([^=]+)=(.+)$/s.exec(basename(path));
    if (parts) pairs.unshift([unescaped(parts[1]), parts[2] === NULL_NAME ? null : unescaped(parts[2])]);
  }
  return pairs;
}

function typeOfText(text: string | null): types.DataType {
  if (text === null) return types.NullType;
  if (tryParseInt(text) !== undefined) return types.IntegerType;
  if (tryParseLong(text) !== undefined) return types.LongType;
  const [, whole = "", fraction = "", exponent = 0] = /^[+-]?(\d+)(?:\.(\d*))?(?:e\+?(\d+))?$/i.exec(text) ?? [];
  const digits = whole.length + Number(exponent);
  if (whole !== "" && fraction.length <= Number(exponent) && digits <= types.MAX_PRECISION)
    return new types.DecimalType(digits, 0);
  if (tryParseDouble(text) !== undefined) return types.DoubleType;
  if (!/^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d)?)?$/.test(text) || readDate(text) === null) return types.StringType;
  return text.includes(" ") ? types.TimestampType : types.DateType;
}

/** A double cannot hold every long or decimal, so those meet as strings. */
function commonType(left: types.DataType, right: types.DataType): types.DataType {
  const kinds = [left.kind, right.kind];
  if (kinds.includes("double") && (kinds.includes("long") || kinds.includes("decimal"))) return types.StringType;
  return widerType(left, right) ?? types.StringType;
}

function cellOf(text: string | null, { name, dataType }: StructField): Cell {
  if (text === null || dataType === types.StringType) return text;
  const cell = converter(types.StringType, dataType)?.(text) ?? null;
  if (cell === null) throw new RuntimeException(`The folder ${name}=${text} names no ${dataType.simpleString()}`);
  return cell;
}

export interface Partitioning {
  readonly fields: readonly StructField[];
  /** By the path of a file. */
  readonly cells: ReadonlyMap<string, readonly Cell[]>;
}

function rootsOf(paths: readonly string[], files: readonly DataFile[], options: Options): Set<string> {
  const basePath = textOption(options, "basePath");
  if (basePath === undefined) return new Set(paths);
  const [base] = locateAll([basePath]);
  const outside = files.find(({ path }) => !path.startsWith(base.endsWith(separator()) ? base : base + separator()));
  if (outside) throw new IllegalArgumentException(`${outside.path} is not inside the basePath ${base}`);
  return new Set([base]);
}

/** `paths` are absolute. A column has the type that the given schema says, or else the narrowest that fits. */
export function partitioningOf(
  paths: readonly string[],
  files: readonly DataFile[],
  options: Options,
  given?: StructType,
): Partitioning {
  const roots = rootsOf(paths, files, options);
  const ignoresFolders = flagOption(options, "recursiveFileLookup");
  const pairs = files.map((file) => (ignoresFolders ? [] : pairsOf(file, roots)));
  const layouts = new Set(pairs.map((row) => row.map(([name]) => name.toLowerCase()).join("/")));
  if (layouts.size > 1)
    throw new AssertionError(`The folders are partitioned by different columns: ${[...layouts].join(" and ")}`);
  const infers = application().setting("spark.sql.sources.partitionColumnTypeInference.enabled") !== "false";
  const fields = (pairs[0] ?? []).map(([name], index) => {
    const inferred = infers ? pairs.map((row) => typeOfText(row[index][1])).reduce(commonType) : types.StringType;
    return given?.fields.find((field) => sameName(field.name, name)) ?? new StructField(name, inferred);
  });
  const cellsOf = (row: Pair[]): Cell[] => row.map(([, text], index) => cellOf(text, fields[index]));
  return { fields, cells: new Map(files.map(({ path }, index) => [path, cellsOf(pairs[index])])) };
}
