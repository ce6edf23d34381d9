/** Turns parsed JSON into cells of a given type. */
import { encode } from "../../../platform/bytes.ts";
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import type { ArrayType, DataType, DecimalType, MapType } from "../../types/data-type.ts";
import { parseDecimal } from "../../types/decimal.ts";
import type { StructType } from "../../types/struct-type.ts";
import { linearStorage } from "../common/linear-storage.ts";
import { dateReader, timestampReader } from "../common/time-text.ts";
import type { JsonOptions } from "./options.ts";
import { JsonNumber, JsonObject, type JsonValue } from "./parser.ts";
import { jsonText } from "./text.ts";

/** Gives undefined for a value that is not of the type. */
type Converter = (value: JsonValue) => Cell | undefined;

export function longOf(value: JsonValue): bigint | undefined {
  if (!(value instanceof JsonNumber && value.isWhole)) return undefined;
  const long = BigInt(value.text);
  return BigInt.asIntN(64, long) === long ? long : undefined;
}

const within =
  (least: number, most: number): Converter =>
  (value) => {
    const number = value instanceof JsonNumber && value.isWhole ? Number(value.text) : NaN;
    return number >= least && number <= most ? number | 0 : undefined;
  };

export class JsonConverter {
  /** Set when a field did not fit its type and became null. The caller clears it. */
  lostField = false;
  /** Gives undefined if the value as a whole is not of the type. */
  readonly convert: Converter;

  constructor(
    type: DataType,
    private readonly options: JsonOptions,
  ) {
    this.convert = this.nullable(type);
  }

  private nullable(type: DataType): Converter {
    const convert = this.converter(type);
    return (value) => (value === null ? null : convert(value));
  }

  private field(type: DataType): (value: JsonValue) => Cell {
    const convert = this.nullable(type);
    return (value) => {
      const cell = convert(value);
      if (cell === undefined) this.lostField = true;
      return cell ?? null;
    };
  }

  private converter(type: DataType): Converter {
    const { options } = this;
    switch (type.kind) {
      case "void":
        return () => null;
      case "string":
        return (value) => (typeof value === "string" ? value : jsonText(value));
      case "boolean":
        return (value) => (typeof value === "boolean" ? value : undefined);
      case "byte": {
        // Spark's parser lets a byte be unsigned.
        const read = within(-128, 255);
        return (value) => read(value) && ((read(value) as number) << 24) >> 24;
      }
      case "short":
        return within(-(2 ** 15), 2 ** 15 - 1);
      case "integer":
        return within(-(2 ** 31), 2 ** 31 - 1);
      case "long":
        return longOf;
      case "double":
        return (value) => this.double(value);
      case "float":
        return (value) => {
          const number = this.double(value);
          return number && Math.fround(number);
        };
      case "decimal":
        return (value) => {
          const text = value instanceof JsonNumber ? value.text : typeof value === "string" ? value : "";
          return parseDecimal(text.replaceAll(",", ""), type as DecimalType) ?? undefined;
        };
      case "binary":
        return (value) =>
          typeof value === "string" && /^[A-Za-z\d+/]*={0,2}$/.test(value) && value.length % 4 === 0
            ? new Int8Array(encode(value, "base64"))
            : undefined;
      case "date": {
        const read = dateReader(options.dateFormat ?? "yyyy-MM-dd", options.fallsBack ?? !options.dateFormat);
        return (value) => (typeof value === "string" ? (read(value) ?? undefined) : undefined);
      }
      case "timestamp": {
        const read = timestampReader(options, options.fallsBack ?? false);
        return (value) => {
          if (typeof value === "string") return read(value) ?? undefined;
          const seconds = longOf(value);
          return seconds && BigInt.asIntN(64, seconds * 1_000_000n);
        };
      }
      case "array": {
        const element = this.nullable((type as ArrayType).elementType);
        return (value) => {
          const cells = Array.isArray(value) ? value.map(element) : undefined;
          return cells?.includes(undefined) ? undefined : (cells as Cell[] | undefined);
        };
      }
      case "map": {
        const { keyType, valueType } = type as MapType;
        if (keyType.kind !== "string") break;
        const entry = this.field(valueType);
        return (value) =>
          value instanceof JsonObject ? { keys: value.keys, values: value.values.map(entry) } : undefined;
      }
      case "struct":
        return this.struct(type as StructType);
    }
    const storage = linearStorage(type);
    if (!storage) throw new AnalysisException(`JSON cannot be read as ${type.simpleString()}`);
    const read = this.struct(storage.struct);
    return (value) => {
      const fields = read(value);
      return fields && storage.restore(fields);
    };
  }

  private double(value: JsonValue): number | undefined {
    if (value instanceof JsonNumber) return Number(value.text);
    if (typeof value !== "string" || !this.options.allowNonNumericNumbers) return undefined;
    return /^(NaN|Infinity|[+-](Infinity|INF))$/.test(value) ? Number(value.replace("INF", "Infinity")) : undefined;
  }

  private struct({ fields }: StructType): (value: JsonValue) => Cell[] | undefined {
    const positions = new Map(fields.map(({ name }, index) => [name, index]));
    const converters = fields.map(({ dataType }) => this.field(dataType));
    return (value) => {
      if (!(value instanceof JsonObject)) return undefined;
      const cells = new Array<Cell>(fields.length).fill(null);
      for (let i = 0; i < value.keys.length; i++) {
        const index = positions.get(value.keys[i]);
        if (index !== undefined) cells[index] = converters[index](value.values[i]);
      }
      return cells;
    };
  }
}
