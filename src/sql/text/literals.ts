/** Gives SQL's literals their types and values. */

import { encode } from "../../platform/bytes.ts";
import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { ParseException } from "../errors/exceptions.ts";
import { type Expression, literal } from "../expressions/expression.ts";
import * as types from "../types/data-type.ts";
import { readDate, readTimestamp, sessionZone } from "../types/datetime.ts";
import { literalOf } from "../values/literals.ts";

const SUFFIXED = { Y: [types.ByteType, 8], S: [types.ShortType, 16], L: [types.LongType, 64] } as const;

const fits = (value: bigint, bits: number): boolean => BigInt.asIntN(bits, value) === value;

export function numberLiteral(text: string): Expression {
  const [, digits, suffix] = /^(.*?)(BD|[YSLDF]|)$/.exec(text.toUpperCase()) as RegExpExecArray;
  const whole = /^-?\d+$/.test(digits) ? BigInt(digits) : undefined;
  const refuse = (type: string): never => {
    throw new ParseException(`The number ${text} does not fit the type ${type}`);
  };
  if (suffix === "Y" || suffix === "S" || suffix === "L") {
    const [type, bits] = SUFFIXED[suffix];
    if (whole === undefined || !fits(whole, bits)) return refuse(type.simpleString());
    return literal(suffix === "L" ? whole : Number(whole), type);
  }
  if (suffix === "F" || suffix === "D" || (suffix === "" && digits.includes("E"))) {
    const type = suffix === "F" ? types.FloatType : types.DoubleType;
    const value = suffix === "F" ? Math.fround(Number(digits)) : Number(digits);
    return Number.isFinite(value) ? literal(value, type) : refuse(type.simpleString());
  }
  if (suffix === "" && whole !== undefined && fits(whole, 64))
    return fits(whole, 32) ? literal(Number(whole), types.IntegerType) : literal(whole, types.LongType);
  return Math.abs(Number(digits)) < 10 ** types.MAX_PRECISION ? literalOf(new BigDecimal(digits)) : refuse("decimal");
}

function bytesOf(hex: string): Int8Array | null {
  if (!/^[\da-f]*$/i.test(hex)) return null;
  return Int8Array.from(encode(hex.length % 2 ? `0${hex}` : hex, "hex"));
}

/** As in `DATE '2020-01-31'`. */
export function typedLiteral(typeName: string, text: string): Expression {
  const name = typeName.toLowerCase();
  if (name === "timestamp_ntz") throw notSupported("The type timestamp_ntz");
  const type = name === "x" ? types.BinaryType : name === "date" ? types.DateType : types.TimestampType;
  const value = name === "x" ? bytesOf(text) : name === "date" ? readDate(text) : readTimestamp(text, sessionZone());
  if (value === null) throw new ParseException(`'${text}' is not a ${type.simpleString()} value`);
  return literal(value, type);
}
