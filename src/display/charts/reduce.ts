/** Brings many values down to what a picture can show. */
import { numberLabel, type Point } from "./figure.ts";
import type { Group } from "./groups.ts";

const MOST_LINE_POINTS = 2000;
const MOST_DOTS = 2000;
const MOST_OUTLIERS = 30;

/** Keeps each line's ends and the lowest and highest point of every stretch, so that no peak is lost. */
export function thinLines(points: readonly Point[], notes: string[]): readonly Point[] {
  if (points.length <= MOST_LINE_POINTS) return points;
  const lines: Point[][] = [];
  for (const point of points) {
    lines[point.color] ??= [];
    lines[point.color].push(point);
  }
  const kept = lines.flatMap((line) => {
    const stretch = Math.ceil((2 * line.length * lines.length) / MOST_LINE_POINTS);
    const chosen = new Set([0, line.length - 1]);
    for (let start = 0; start < line.length; start += stretch) {
      let [low, high] = [start, start];
      for (let i = start; i < Math.min(start + stretch, line.length); i++) {
        if (line[i].y < line[low].y) low = i;
        if (line[i].y > line[high].y) high = i;
      }
      chosen.add(low).add(high);
    }
    return line.filter((_, index) => chosen.has(index));
  });
  notes.push(`${numberLabel(kept.length)} of ${numberLabel(points.length)} points, with the peaks kept`);
  return kept;
}

/** Every row has the same chance, and the same rows are drawn each time. */
export function sampleRows(length: number, notes: string[]): number[] {
  const rows: number[] = [];
  let state = 1;
  for (let row = 0; row < length; row++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    if ((state / 2 ** 32) * (length - row) < MOST_DOTS - rows.length) rows.push(row);
  }
  if (rows.length < length) notes.push(`A random sample of ${numberLabel(rows.length)} of ${numberLabel(length)} rows`);
  return rows;
}

function quantile(sorted: Float64Array, share: number): number {
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

/** Tukey's boxes: a whisker reaches the last value within one and a half box lengths. */
export function boxesOf(groups: readonly Group[], notes: string[]): Point[] {
  let isThinned = false;
  const boxes = groups.map(({ x, color, values }) => {
    const sorted = Float64Array.from(values).sort();
    const [q1, y, q3] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share));
    const isInside = (value: number): boolean => value >= q1 - 1.5 * (q3 - q1) && value <= q3 + 1.5 * (q3 - q1);
    const [low, high] = [Math.min(q1, sorted.find(isInside) ?? q1), Math.max(q3, sorted.findLast(isInside) ?? q3)];
    const all = [...new Set(sorted.filter((value) => !isInside(value)))];
    const count = Math.min(all.length, MOST_OUTLIERS);
    isThinned ||= count < all.length;
    const outliers = Array.from(
      { length: count },
      (_, i) => all[Math.round((i * (all.length - 1)) / (count - 1 || 1))],
    );
    return { x, y, color, spread: { low, q1, q3, high, outliers } };
  });
  if (isThinned) notes.push(`A sample of up to ${MOST_OUTLIERS} outliers a box, with the extremes`);
  return boxes;
}
