/** Windows of time that follow each other without overlap. */
import { notSupported } from "../../scala/lang/exceptions.ts";
import type { Cell } from "../columns/column.ts";
import { StringType, TimestampType } from "../types/data-type.ts";
import { readInterval } from "../types/interval.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { ArgumentMismatch, type Binder, coerce, expectArguments, type Family } from "./definition.ts";
import { constantOf, define, withNulls } from "./signature.ts";

const WINDOW_TYPE = new StructType(["start", "end"].map((name) => new StructField(name, TimestampType)));

const bindWindow: Binder = (args) => {
  expectArguments(args, 2, 4);
  const [length, slide = length, offset = 0n] = args.slice(1).map((arg) => {
    const { value, dataType } = readInterval(constantOf<string>(arg, StringType, "duration") ?? "");
    if (dataType.inMonths) throw new ArgumentMismatch("durations in weeks or smaller units");
    return value;
  });
  if (length <= 0n) throw new ArgumentMismatch("a duration above zero");
  if (slide !== length) throw notSupported("A sliding window", "Leave out the slide, or make it equal the duration.");
  const around = (micros: bigint | null): Cell => {
    if (micros === null) throw notSupported("The window of a null time", "Filter out those rows first.");
    const start = micros - ((((micros - offset) % length) + length) % length);
    return [start, start + length];
  };
  return { ...withNulls(coerce([args[0]], [TimestampType]), WINDOW_TYPE, around, false), mayFail: true };
};

const TUMBLING = "timeColumn: Column, windowDuration: String";

export const timeWindow: Family = {
  window: define(
    "The start and end of the window that holds a time. Sliding windows and null times are refused.",
    `${TUMBLING} | ${TUMBLING}, slideDuration: String | ${TUMBLING}, slideDuration: String, startTime: String`,
    bindWindow,
    () => "window",
  ),
};
