/** Makes -0.0 into 0.0 in the keys of groups, joins and windows, so that keys which are equal also hash alike. */

import type { NumberColumn } from "../columns/column.ts";
import { mapNumbers } from "../columns/map.ts";
import { columnwise, type FunctionDefinition } from "../functions/definition.ts";
import type { DataType } from "../types/data-type.ts";
import { textOf } from "./column-names.ts";
import { isCall, type Resolved } from "./resolved.ts";

const isFloating = ({ kind }: DataType): boolean => kind === "double" || kind === "float";

const NORMALIZE: FunctionDefinition = {
  doc: "The number, with one form of zero and of NaN.",
  bind: (args) =>
    columnwise(args, args[0].dataType, (column: NumberColumn) => mapNumbers(column, (value) => value + 0)),
};

export const NORMALIZED = "normalizenanandzero";

export function normalizedFloats(key: Resolved): Resolved {
  if (!isFloating(key.dataType) || isCall(key, NORMALIZED)) return key;
  const { dataType, nullable } = key;
  return { kind: "call", name: NORMALIZED, definition: NORMALIZE, args: [key], dataType, nullable, text: textOf(key) };
}
