/** A cell as text, for casts to string and for `show`. */

import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { doubleToString, floatToString } from "../../scala/runtime/number-text.ts";
import { isoDate } from "../../scala/time/calendar.ts";
import type { Cell, MapCell } from "../columns/column.ts";
import { type VectorCell, vectorText } from "../columns/vector-column.ts";
import type { ArrayType, DataType, DecimalType, MapType } from "../types/data-type.ts";
import { timestampText } from "../types/datetime.ts";
import { decimalText } from "../types/decimal.ts";
import type { IntervalType } from "../types/interval.ts";
import type { StructType } from "../types/struct-type.ts";

export interface TextStyle {
  readonly nullText: string;
  binary(bytes: Int8Array): string;
  decimal(unscaled: bigint, scale: number): string;
}

export const CAST_STYLE: TextStyle = {
  nullText: "null",
  decimal: (unscaled, scale) => new BigDecimal(unscaled, scale).toString(),
  binary: (bytes) => new TextDecoder().decode(bytes),
};

export const SHOW_STYLE: TextStyle = {
  nullText: "NULL",
  decimal: decimalText,
  binary: (bytes) =>
    `[${Array.from(bytes, (byte) => (byte & 255).toString(16).toUpperCase().padStart(2, "0")).join(" ")}]`,
};

export function cellText(cell: Cell, type: DataType, style: TextStyle): string {
  if (cell === null) return style.nullText;
  switch (type.kind) {
    case "double":
      return doubleToString(cell as number);
    case "float":
      return floatToString(cell as number);
    case "decimal":
      return style.decimal(cell as bigint, (type as DecimalType).scale);
    case "binary":
      return style.binary(cell as Int8Array);
    case "vector":
      return vectorText(cell as VectorCell);
    case "array":
      return `[${(cell as Cell[]).map((item) => cellText(item, (type as ArrayType).elementType, style)).join(", ")}]`;
    case "struct": {
      const { fields } = type as StructType;
      return `{${(cell as Cell[]).map((item, i) => cellText(item, fields[i].dataType, style)).join(", ")}}`;
    }
    case "map": {
      const { keys, values } = cell as MapCell;
      const { keyType, valueType } = type as MapType;
      const entries = keys.map(
        (key, i) => `${cellText(key, keyType, style)} -> ${cellText(values[i], valueType, style)}`,
      );
      return `{${entries.join(", ")}}`;
    }
    case "interval":
      return (type as IntervalType).text(cell as bigint);
    case "date":
      return isoDate(cell as number);
    case "timestamp":
      return timestampText(cell as bigint);
    default:
      return String(cell);
  }
}
