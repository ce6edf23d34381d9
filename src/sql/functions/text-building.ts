/** Functions that make text from several values. */

import { RoundingMode } from "../../scala/math/rounding.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { format } from "../../scala/text/format.ts";
import type { Cell } from "../columns/column.ts";
import { constant } from "../expressions/bound.ts";
import { ArrayType, DecimalType, IntegerType, StringType } from "../types/data-type.ts";
import { decimalText } from "../types/decimal.ts";
import { codecOf } from "../values/codecs.ts";
import { numericOperands } from "./arithmetic.ts";
import { type Binder, cellwise, coerce, expectArguments, type Family } from "./definition.ts";
import { define, textConstant, withDefaults, withNulls } from "./signature.ts";

const bindJoin: Binder = (args) => {
  expectArguments(args, 1, Infinity);
  const operands = coerce(
    args,
    args.map(({ dataType }, i) => (i > 0 && dataType instanceof ArrayType ? new ArrayType(StringType) : StringType)),
  );
  const join = (separator: string | null, ...parts: (string | null | string[])[]): Cell =>
    separator === null
      ? null
      : parts
          .flat()
          .filter((part) => part !== null)
          .join(separator);
  return withNulls(operands, StringType, join, args[0].nullable);
};

const bindFormat: Binder = (args) => {
  expectArguments(args, 1, Infinity);
  const [template, ...values] = args;
  const codecs = values.map(({ dataType }) => codecOf(dataType));
  const fill = (text: string | null, ...cells: Cell[]): Cell =>
    text &&
    format(
      text,
      cells.map((cell, i) => codecs[i].toValue(cell)),
    );
  return withNulls([...coerce([template], [StringType]), ...values], StringType, fill, template.nullable);
};

/** A double's exact value as a fraction, since its halves are judged in binary. */
function fractionOf(value: number): [bigint, bigint] {
  let [numerator, denominator] = [value, 1n];
  while (!Number.isInteger(numerator)) [numerator, denominator] = [numerator * 2, denominator * 2n];
  return [BigInt(numerator), denominator];
}

function grouped(value: number | bigint, scale: number, places: number): string | null {
  if (places < 0) return null;
  if (typeof value === "number" && !Number.isFinite(value)) return String(value).replace("Infinity", "∞");
  const [numerator, denominator] = typeof value === "bigint" ? [value, 10n ** BigInt(scale)] : fractionOf(value);
  const rounded = RoundingMode.HALF_EVEN.divide(numerator * 10n ** BigInt(places), denominator);
  const digits = decimalText(rounded, places).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
  return value < 0 && rounded === 0n ? `-${digits}` : digits;
}

const bindNumber: Binder = (args) => {
  expectArguments(args, 2);
  if (args[1].dataType === StringType) throw notSupported("format_number with a pattern", "Give the number of places.");
  const [value] = numericOperands([args[0]]);
  const scale = value.dataType instanceof DecimalType ? value.dataType.scale : 0;
  return cellwise(
    [value, ...coerce([args[1]], [IntegerType])],
    StringType,
    (cell: number | bigint, places: number) => grouped(cell, scale, places),
    true,
  );
};

const bindElement: Binder = (args) => {
  expectArguments(args, 2, Infinity);
  const operands = coerce(
    args,
    args.map((_, i) => (i === 0 ? IntegerType : StringType)),
  );
  return withNulls(
    operands,
    StringType,
    (position: number | null, ...texts: Cell[]) => texts[(position ?? 0) - 1] ?? null,
    true,
  );
};

const MASKED_KINDS = [/\p{Lu}/u, /\p{Ll}/u, /\p{Nd}/u, /./su];
const MASK_API = ["input", "upperChar", "lowerChar", "digitChar", "otherChar"].map((name) => `${name}: Column`);

const mask = (text: string | null, ...masks: (string | null)[]): Cell =>
  text?.replace(/./gsu, (character) => masks[MASKED_KINDS.findIndex((kind) => kind.test(character))] ?? character) ??
  null;

export const textBuilding: Family = {
  concat_ws: define(
    "The texts that are not null, with a separator between them.",
    "sep: String, exprs: Column*",
    bindJoin,
  ),
  format_string: define("The values in a printf template.", "format: String, arguments: Column*", bindFormat),
  printf: define("The values in a printf template.", "format: Column, arguments: Column*", bindFormat),
  format_number: define("The number with commas and so many places.", "x: Column, d: Int", bindNumber),
  elt: define("The text at the position that the first value gives.", "inputs: Column*", bindElement),
  mask: withDefaults(1, [...["X", "x", "n"].map(textConstant), constant(null, StringType, "NULL")], {
    doc: "The text with its letters and digits hidden.",
    api: MASK_API.map((_, i) => MASK_API.slice(0, i + 1).join(", ")),
    bind: (args) =>
      withNulls(
        coerce(
          args,
          args.map(() => StringType),
        ),
        StringType,
        mask,
        true,
      ),
  }),
};
