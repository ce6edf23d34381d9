/** Constants as the protocol's expressions. */

import { notRemotely } from "../../sql/api/server.ts";
import type { Cell, MapCell } from "../../sql/columns/column.ts";
import { ArrayType, type DataType, DecimalType, MapType, StringType } from "../../sql/types/data-type.ts";
import { decimalText } from "../../sql/types/decimal.ts";
import { IntervalType } from "../../sql/types/interval.ts";
import { StructType } from "../../sql/types/struct-type.ts";
import { atomicName, typeMessage } from "../protocol/data-types.ts";
import type { Message } from "../protocol/messages.ts";

export const callMessage = (functionName: string, args: readonly Message[], isDistinct?: boolean): Message => ({
  unresolvedFunction: { functionName, arguments: args, isDistinct },
});

export const castMessage = (expr: Message, type: DataType): Message => ({ cast: { expr, type: typeMessage(type) } });

/** The protocol's own arrays, maps and structs cannot hold a null, so these are calls, which the server folds. */
export function literalMessage(cell: Cell, type: DataType): Message {
  if (cell === null) return { literal: { null: typeMessage(type) } };
  const typed = (name: string, args: Message[]): Message => castMessage(callMessage(name, args), type);
  if (type instanceof ArrayType)
    return typed(
      "array",
      (cell as Cell[]).map((item) => literalMessage(item, type.elementType)),
    );
  if (type instanceof MapType) {
    const { keys, values } = cell as MapCell;
    const parts = keys.flatMap((key, i) => [
      literalMessage(key, type.keyType),
      literalMessage(values[i], type.valueType),
    ]);
    // A function's options must be a bare call of `map`.
    const isOfStrings = type.keyType === StringType && type.valueType === StringType;
    return isOfStrings && keys.length > 0 ? callMessage("map", parts) : typed("map", parts);
  }
  if (type instanceof StructType) {
    const parts = type.fields.flatMap(({ name, dataType }, i) => [
      literalMessage(name, StringType),
      literalMessage((cell as Cell[])[i], dataType),
    ]);
    return callMessage("named_struct", parts);
  }
  if (type instanceof DecimalType) {
    const { precision, scale } = type;
    return { literal: { decimal: { value: decimalText(cell as bigint, scale), precision, scale } } };
  }
  if (type instanceof IntervalType)
    return castMessage({ literal: { [type.inMonths ? "yearMonthInterval" : "dayTimeInterval"]: String(cell) } }, type);
  const name = atomicName(type);
  if (!name) throw notRemotely(`A constant ${type.simpleString()}`, "Join a one-row DataFrame.");
  if (cell instanceof Int8Array) return { literal: { binary: new Uint8Array(cell) } };
  return { literal: { [name]: typeof cell === "bigint" ? String(cell) : cell } };
}
