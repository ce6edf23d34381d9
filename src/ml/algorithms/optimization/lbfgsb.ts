/** L-BFGS-B (Byrd, Lu, Nocedal and Zhu, 1995): L-BFGS within bounds, step for step as Spark runs it. */

import { addScaled, dot, minus, plusScaled } from "../linalg/vector-math.ts";
import { CompactHessian, solve } from "./compact-hessian.ts";
import { descend, type Limits, type Minimum, type Objective, type Point, pointAt } from "./descent.ts";
import { lineFrom, strongWolfe } from "./line-search.ts";

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const MAX_PROBES = 64;
const FLAT_PROJECTED_GRADIENT = 1e-5;

export const clamped = (x: Float64Array, { lower, upper }: Box): Float64Array =>
  x.map((value, i) => Math.max(Math.min(value, upper[i]), lower[i]));

/** The multiple of the direction at which each coordinate meets its bound. */
const reachOf = (x: Float64Array, direction: Float64Array, { lower, upper }: Box): Float64Array =>
  direction.map((part, i) => (part === 0 ? Infinity : ((part > 0 ? upper : lower)[i] - x[i]) / part));

const longestStep = (x: Float64Array, direction: Float64Array, box: Box): number =>
  reachOf(x, direction, box).reduce((least, reach) => Math.min(least, reach), Infinity);

/** The first minimum of the quadratic model along the path of steepest descent, which bends at each bound that it meets. */
function cauchyPoint({ x, gradient }: Point, hessian: CompactHessian, box: Box): Float64Array {
  const { scale } = hessian;
  const downhill = gradient.map((slope) => -slope);
  const reach = reachOf(x, downhill, box);
  const direction = downhill.map((part, i) => (reach[i] === 0 ? 0 : part));
  const bends = [...reach.keys()]
    .filter((i) => reach[i] > 0 && reach[i] < Infinity)
    .sort((a, b) => reach[a] - reach[b]);
  const point = x.slice();
  const heading = hessian.project(direction);
  const moved = new Float64Array(heading.length);
  let slope = dot(gradient, direction);
  let curvature = -scale * slope - dot(heading, hessian.mix(heading));
  let length = 0;
  for (const i of bends) {
    const stretch = reach[i] - length;
    if (!(stretch <= -slope / curvature)) break;
    const row = Float64Array.from(hessian.columns, (column) => column[i]);
    const mixed = hessian.mix(row);
    const lost = gradient[i];
    point[i] = (direction[i] > 0 ? box.upper : box.lower)[i];
    addScaled(moved, stretch, heading);
    slope += stretch * curvature + lost * (lost + scale * (point[i] - x[i]) - dot(mixed, moved));
    curvature -= lost * (scale * lost + 2 * dot(mixed, heading) + lost * dot(mixed, row));
    addScaled(heading, lost, row);
    direction[i] = 0;
    length = reach[i];
  }
  length += Math.max(-slope / curvature, 0);
  return clamped(
    point.map((at, i) => (direction[i] === 0 ? at : at + length * direction[i])),
    box,
  );
}

/** Goes on from the Cauchy point towards the model's minimum over the coordinates that are not at a bound. */
function subspaceMinimum(from: Point, cauchy: Float64Array, hessian: CompactHessian, box: Box): Float64Array {
  const { scale } = hessian;
  const free = (vector: Float64Array): Float64Array =>
    vector.map((part, i) => (cauchy[i] === box.lower[i] || cauchy[i] === box.upper[i] ? 0 : part));
  const moved = minus(cauchy, from.x);
  const pull = hessian.mix(hessian.project(moved));
  const gradient = free(hessian.addExpanded(plusScaled(from.gradient, scale, moved), -1, pull));
  // The Sherman-Morrison-Woodbury formula leaves a system no larger than the history.
  const overlaps = hessian.columns.map((column) => hessian.project(free(column)));
  const system = hessian.middle.map((row, i) =>
    Float64Array.from(overlaps, (overlap, j) => +(i === j) - dot(row, overlap) / scale),
  );
  const correction = solve(system, hessian.mix(hessian.project(gradient)));
  const direction = free(hessian.addExpanded(gradient, 1 / scale, correction)).map((part) => -part / scale);
  return clamped(plusScaled(cauchy, Math.min(1, longestStep(cauchy, direction, box)), direction), box);
}

/** `start` must lie within the box. */
export function lbfgsb(objective: Objective, start: Float64Array, box: Box, limits: Limits): Minimum {
  const curvature = new CompactHessian();
  const step = (from: Point, steps: number): Point | undefined => {
    const cauchy = cauchyPoint(from, curvature, box);
    const direction = minus(steps === 0 ? cauchy : subspaceMinimum(from, cauchy, curvature, box), from.x);
    const move = (length: number): Point => pointAt(objective, clamped(plusScaled(from.x, length, direction), box));
    return strongWolfe(lineFrom(from, direction, move), 1, MAX_PROBES, longestStep(from.x, direction, box))?.point;
  };
  const isStationary = ({ x, gradient }: Point): boolean =>
    minus(clamped(minus(x, gradient), box), x).every((part) => Math.abs(part) < FLAT_PROJECTED_GRADIENT);
  return descend({ step, curvature, isStationary }, pointAt(objective, start), limits);
}
