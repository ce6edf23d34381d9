/** Orders and limits a chart's categories, and gathers the rows that share a mark. */
import { type Axis, numberLabel, type Point } from "./figure.ts";
import { distinctLabels } from "./labels.ts";
import { unfit, type Variable } from "./variables.ts";

/** A variable as it is drawn. A row whose category is not drawn has the value -1. */
export interface ScaledVariable {
  readonly axis: Axis;
  readonly values: Float64Array;
}

export interface Group {
  readonly x: number;
  readonly color: number;
  readonly values: number[];
}

const MOST_COLOURS = 20;

/** `rows` keeps the frame's own order, so that an `orderBy` shows. */
export type Order = "rows" | "ascending" | "frequency";

export function arrange(variable: Variable, order: Order, most: number, notes: string[]): ScaledVariable {
  const { title, labels = [] } = variable.axis;
  const counts = new Int32Array(labels.length);
  for (const code of variable.values) counts[code]++;
  const byFrequency = variable.ascending.toSorted((a, b) => counts[b] - counts[a]);
  let codes = { rows: [...labels.keys()], ascending: variable.ascending, frequency: byFrequency }[order];
  if (codes.length > most) {
    const kept = new Set((order === "rows" ? codes : byFrequency).slice(0, most));
    const which = order === "rows" ? `first ${most}` : `${most} most frequent`;
    notes.push(`The ${which} of ${numberLabel(codes.length)} values of ${title}`);
    codes = codes.filter((code) => kept.has(code));
  }
  const places = new Int32Array(labels.length).fill(-1);
  for (const [place, code] of codes.entries()) places[code] = place;
  const axis = { title, labels: distinctLabels(codes.map((code) => labels[code])) };
  return { axis, values: variable.values.map((code) => places[code]) };
}

export function colours(variable: Variable | undefined): ScaledVariable | undefined {
  if (!variable?.axis.labels) return variable;
  const { title, labels } = variable.axis;
  if (labels.length <= MOST_COLOURS) return arrange(variable, "ascending", MOST_COLOURS, []);
  throw unfit(
    `Column "${title}" has ${numberLabel(labels.length)} different values, but colours can tell only ${MOST_COLOURS} apart`,
    "Filter the rows, or colour by a column with fewer values.",
  );
}

/** For an x of categories. In ascending order of x, then of colour. */
export function groupsOf(x: ScaledVariable, color: ScaledVariable | undefined, values: Float64Array): Group[] {
  const series: Map<number, Group>[] = [];
  for (let row = 0; row < values.length; row++) {
    const place = x.values[row];
    const shade = color ? color.values[row] : 0;
    if (shade < 0 || place < 0) continue;
    series[shade] ??= new Map();
    const group = series[shade].get(place);
    if (group) group.values.push(values[row]);
    else series[shade].set(place, { x: place, color: shade, values: [values[row]] });
  }
  return series.flatMap((groups) => [...groups.values()]).sort((a, b) => a.x - b.x || a.color - b.color);
}

/** For an x of numbers, where nearly every row may be a point of its own. Each colour's points ascend in x. */
export function meansAlong(xs: Float64Array, color: ScaledVariable | undefined, ys: Float64Array): Point[] {
  const points: Point[] = [];
  for (let series = 0; series < (color?.axis.labels?.length ?? 1); series++) {
    const isInSeries = (_: number, row: number): boolean => color?.values[row] === series;
    const [ownXs, ownYs] = color ? [xs.filter(isInSeries), ys.filter(isInSeries)] : [xs, ys];
    const sorted = ownXs.toSorted();
    const [sums, counts] = [new Float64Array(sorted.length), new Int32Array(sorted.length)];
    for (let row = 0; row < ownXs.length; row++) {
      const place = firstPlace(sorted, ownXs[row]);
      sums[place] += ownYs[row];
      counts[place]++;
    }
    for (let i = 0; i < sorted.length; i += counts[i])
      points.push({ x: sorted[i], y: sums[i] / counts[i], color: series });
  }
  return points;
}

function firstPlace(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const sizeOf = ({ x, color, values }: Group): Point => ({ x, color, y: values.length });

export const meanOf = ({ x, color, values }: Group): Point => ({
  x,
  color,
  y: values.reduce((sum, value) => sum + value, 0) / values.length,
});
