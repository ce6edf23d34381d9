/** What the text of a field means: its value in a given type, and the type that it suggests. */

import { tryParseInt, tryParseLong } from "../../../scala/text/parse-number.ts";
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import { widerType } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import { parseDecimal } from "../../types/decimal.ts";
import { dateReader, timestampReader } from "../common/time-text.ts";
import { doubleOfText } from "./column-writer.ts";
import type { CsvOptions } from "./options.ts";

/** Gives null or undefined for text that is not of the type. */
export type FieldReader = (text: string) => Cell | undefined;

const within =
  (limit: number): FieldReader =>
  (text) => {
    const value = tryParseInt(text);
    return value !== undefined && value >= -limit && value < limit ? value : undefined;
  };

const ISO_DATE = "yyyy-MM-dd";
/** The date formats whose dates are also timestamps when those have no format. */
const TIMESTAMP_PREFIX = /^yyyy(-MM?(-dd?)?)?$/;

export function fieldReader(type: types.DataType, options: CsvOptions): FieldReader {
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "byte":
      return within(2 ** 7);
    case "short":
      return within(2 ** 15);
    case "integer":
      return tryParseInt;
    case "long":
      return tryParseLong;
    case "double":
      return (text) => doubleOfText(text, options.dialect);
    case "float":
      return (text) => {
        const value = doubleOfText(text, options.dialect);
        return value && Math.fround(value);
      };
    case "decimal":
      return (text) => parseDecimal(text.replaceAll(",", ""), type as types.DecimalType);
    case "boolean":
      return (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : undefined);
    case "date":
      return dateReader(options.dateFormat ?? ISO_DATE, options.fallsBack ?? options.dateFormat === undefined);
    case "timestamp":
      return timestampReader(options, options.fallsBack ?? false);
    default:
      throw new AnalysisException(`A CSV file cannot hold a column of type ${type.simpleString()}`);
  }
}

/** Only a number with no digit after the point is inferred as a decimal. */
function decimalTypeOf(text: string): types.DataType | undefined {
  const parts = /^[+-]?(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts || parts[2].length !== Number(parts[3] ?? 0)) return undefined;
  const precision = String(BigInt(parts[1] + parts[2])).length;
  return precision <= types.MAX_PRECISION ? new types.DecimalType(precision, 0) : undefined;
}

/** A field is tried as its column's type so far and then as each later one, never as an earlier one. */
const LADDER = [
  types.IntegerType,
  types.LongType,
  new types.DecimalType(),
  types.DoubleType,
  types.DateType,
  types.TimestampType,
  types.BooleanType,
];

export class TypeGuesser {
  private readonly readers: FieldReader[];

  constructor(private readonly options: CsvOptions) {
    this.readers = LADDER.map((type) =>
      type === types.DateType && !options.preferDate ? () => null : fieldReader(type, { ...options, fallsBack: false }),
    );
  }

  /** The type of a column of these fields; the null type if all are empty. `soFar` is that of earlier fields. */
  typeOf(texts: Iterable<string>, soFar = types.NullType): types.DataType {
    let type = soFar;
    for (const text of texts) {
      if (text !== "") type = this.merge(type, this.suggested(text, type));
      if (type === types.StringType) break;
    }
    return type;
  }

  merge(left: types.DataType, right: types.DataType): types.DataType {
    const { dateFormat = ISO_DATE, timestampFormat } = this.options;
    const mixesTimes = [types.DateType, types.TimestampType].every((type) => type === left || type === right);
    if (mixesTimes && (timestampFormat !== undefined || !TIMESTAMP_PREFIX.test(dateFormat))) return types.StringType;
    return widerType(left, right) ?? types.StringType;
  }

  private suggested(text: string, soFar: types.DataType): types.DataType {
    const first = LADDER.findIndex(({ kind }) => kind === soFar.kind);
    for (let step = Math.max(first, 0); step < LADDER.length; step++) {
      const type = LADDER[step];
      if (type.kind === "decimal") {
        const decimal = decimalTypeOf(text);
        if (decimal) return decimal;
      } else if (this.readers[step](text) != null) return type;
    }
    return types.StringType;
  }
}
