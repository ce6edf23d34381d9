/** What a chart shows, as plain data that is already small enough to draw. Its texts hold no control characters. */

export type Kind = "bar" | "line" | "scatter" | "hist" | "box" | "heatmap";

export interface Axis {
  readonly title: string;
  /** The categories in order. A point's value on such an axis is an index into them. */
  readonly labels?: readonly string[];
  /** Values are milliseconds since 1970, to be shown as UTC. */
  readonly isTime?: boolean;
  readonly isWhole?: boolean;
  readonly range?: readonly [number, number];
}

/** A box round a median. The whiskers end at `low` and `high`. */
export interface BoxSummary {
  readonly low: number;
  readonly q1: number;
  readonly q3: number;
  readonly high: number;
  readonly outliers: readonly number[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
  /** 0 in a figure that has no colour axis. */
  readonly color: number;
  /** Where a histogram's bin ends. */
  readonly end?: number;
  readonly spread?: BoxSummary;
}

export interface Figure {
  readonly kind: Kind;
  readonly title?: string;
  /** What was left out, merged or sampled. */
  readonly notes: readonly string[];
  readonly x: Axis;
  readonly y: Axis;
  readonly color?: Axis;
  readonly points: readonly Point[];
  /** Draws the dashed line y = x. */
  readonly diagonal?: boolean;
}

export function extentOf(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Four significant digits, but every digit before the point. */
export function numberLabel(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(2);
  return size >= 1000 ? Math.round(value).toLocaleString("en-US") : String(Number(value.toPrecision(4)));
}

export const counted = (count: number, noun: string): string =>
  `${numberLabel(count)} ${noun}${count === 1 ? "" : "s"}`;
