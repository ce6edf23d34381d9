/** Choosing how far to go along a direction. Each search tries the lengths that Breeze's tries, and gives nothing if it fails. */

import { dot } from "../linalg/vector-math.ts";
import type { Point } from "./descent.ts";

/** A point on the line, `length` along it. */
export interface Probe {
  readonly length: number;
  readonly point: Point;
  readonly value: number;
  readonly slope: number;
}

export interface Line {
  readonly origin: Probe;
  at(length: number): Probe;
}

export function lineFrom(origin: Point, direction: Float64Array, move: (length: number) => Point): Line {
  const probe = (length: number, point: Point): Probe => ({
    length,
    point,
    value: point.penalizedValue,
    slope: dot(point.penalizedGradient, direction),
  });
  return { origin: probe(0, origin), at: (length) => probe(length, move(length)) };
}

/** The Wolfe conditions: the share of the promised fall that a step must gain, and of the slope that it may leave. */
const FALL = 1e-4;
const SLOPE = 0.9;

const fallsTooLittle = ({ origin }: Line, length: number, value: number): boolean =>
  value > origin.value + FALL * length * origin.slope;

const isLevel = ({ origin }: Line, { slope }: Probe): boolean => Math.abs(slope) <= SLOPE * Math.abs(origin.slope);

/** The minimum of the cubic through two probes, kept a tenth of the way from either (Nocedal and Wright, 3.59). */
function cubicMinimum(a: Probe, b: Probe): number {
  const [near, far] = a.length > b.length ? [b, a] : [a, b];
  const width = far.length - near.length;
  const bend = near.slope + far.slope - (3 * (far.value - near.value)) / width;
  const root = Math.sqrt(bend * bend - near.slope * far.slope);
  const length = far.length - (width * (far.slope + root - bend)) / (far.slope - near.slope + 2 * root);
  return Math.min(Math.max(length, near.length + 0.1 * width), near.length + 0.9 * width);
}

function narrow(line: Line, bracket: readonly [Probe, Probe], maxProbes: number): Probe | undefined {
  let [best, other] = bracket;
  for (let probes = 0; probes < maxProbes; probes++) {
    const length = cubicMinimum(best, other);
    if (Number.isNaN(length)) break;
    const probe = line.at(length);
    if (fallsTooLittle(line, length, probe.value) || probe.value >= best.value) other = probe;
    else if (isLevel(line, probe)) return probe;
    else [best, other] = [probe, probe.slope * (other.length - best.length) >= 0 ? best : other];
  }
  return undefined;
}

/** Lengthens the step until it brackets a point that meets the strong Wolfe conditions, then closes in on that. */
export function strongWolfe(line: Line, first: number, maxProbes: number, longest = Infinity): Probe | undefined {
  if (line.origin.slope > 0) return undefined;
  let behind = line.origin;
  for (let probes = 0, length = first; probes < maxProbes; probes++) {
    const probe = line.at(length);
    if (!Number.isFinite(probe.value)) {
      length /= 2;
      continue;
    }
    if (fallsTooLittle(line, length, probe.value) || (probes > 0 && probe.value >= behind.value))
      return narrow(line, [behind, probe], maxProbes);
    if (isLevel(line, probe)) return probe;
    if (probe.slope >= 0) return narrow(line, [probe, behind], maxProbes);
    if (length === longest) return probe;
    behind = probe;
    length = Math.min(1.5 * length, longest);
  }
  return undefined;
}

const BACKTRACKING_PROBES = 20;
const GROWTH = 2.1;

/** Shrinks or grows the step until it meets the strong Wolfe conditions. When probes run out, the last is taken. */
export function backtrack(line: Line, first: number, shrinkage: number): Probe | undefined {
  const steepest = SLOPE * line.origin.slope;
  let probe = line.at(first);
  // Breeze judges the first probe by the origin's loss without its penalty, not by the probe's own.
  let value = line.origin.point.value;
  for (let probes = 1; ; probes++) {
    const isTooLong = fallsTooLittle(line, probe.length, value);
    const isTooShort = !isTooLong && probe.slope < steepest;
    if (!isTooLong && !isTooShort && !(probe.slope > -steepest)) return probe;
    const length = probe.length * (isTooShort ? GROWTH : shrinkage);
    if (length < 1e-10 || length > 1e10) return undefined;
    if (probes === BACKTRACKING_PROBES) return probe;
    probe = line.at(length);
    value = probe.value;
  }
}
