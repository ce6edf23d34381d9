/** Windows of time. As a whole column or a grouping key, `window` makes a row for each window that holds the time. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import type { Cell } from "../columns/column.ts";
import { StringType, TimestampType } from "../types/data-type.ts";
import { readInterval } from "../types/interval.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { ArgumentMismatch, type Binder, coerce, expectArguments, type Family } from "./definition.ts";
import type { GeneratorBinder } from "./generators.ts";
import { constantOf, define, withNulls } from "./signature.ts";

const WINDOW_TYPE = new StructType(["start", "end"].map((name) => new StructField(name, TimestampType)));

const generate: GeneratorBinder = (args) => {
  expectArguments(args, 2, 4);
  const [length, slide = length, offset = 0n] = args.slice(1).map((arg) => {
    const { value, dataType } = readInterval(constantOf<string>(arg, StringType, "duration") ?? "");
    if (dataType.inMonths) throw new ArgumentMismatch("durations in weeks or smaller units");
    return value;
  });
  if (slide <= 0n || slide > length) throw new ArgumentMismatch("a slide above zero and no longer than the duration");
  const rows = ([time]: readonly Cell[]): Cell[][] => {
    if (typeof time !== "bigint") return [];
    const windows: Cell[][] = [];
    const latest = time - ((((time - offset) % slide) + slide) % slide);
    for (let start = latest; start + length > time; start -= slide) windows.push([[start, start + length]]);
    return windows;
  };
  return { fields: [new StructField("window", WINDOW_TYPE, false)], inputs: coerce([args[0]], [TimestampType]), rows };
};

const bindWithin: Binder = (args) => {
  const { inputs, rows } = generate(args);
  const only = (time: bigint | null): Cell => {
    const windows = rows([time]);
    if (windows.length === 1) return windows[0][0];
    throw notSupported(
      "Within another expression, a sliding window or that of a null time",
      "Select the window first.",
    );
  };
  return { ...withNulls([...inputs], WINDOW_TYPE, only, false), mayFail: true };
};

const TUMBLING = "timeColumn: Column, windowDuration: String";

export const timeWindow: Family = {
  window: {
    ...define(
      "The start and end of each window that holds a time.",
      `${TUMBLING} | ${TUMBLING}, slideDuration: String | ${TUMBLING}, slideDuration: String, startTime: String`,
      bindWithin,
      () => "window",
    ),
    generate,
  },
};
