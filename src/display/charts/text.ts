/** Draws a figure in text, for the terminal. Series differ by their symbol, so no colour is needed. */
import { eastAsianWidth } from "get-east-asian-width";
import { type Axis, extentOf, type Figure, type Kind, numberLabel, type Point } from "./figure.ts";
import { labelText } from "./labels.ts";

const [COLUMNS, ROWS] = [60, 15];
const BAR_COLUMNS = 40;
const EIGHTHS = ["", ..."▏▎▍▌▋▊▉"];
const SYMBOLS = [..."●○×+▲□◆*#@abcdefghij"];
const SHADES = [..."░▒▓█"];
/** The bit of each dot of a Braille character, by row and column. */
const DOTS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

const widthOf = (text: string): number =>
  [...text.replace(/\p{M}/gu, "")].reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);

/** Joins rows of cells into lines, each column as wide as its widest cell. */
function aligned(rows: readonly string[][], isRight: (column: number) => boolean = () => false): string[] {
  const widths = rows[0].map((_, column) => extentOf(rows.map((row) => widthOf(row[column])))[1]);
  const padded = (cell: string, column: number): string => {
    const gap = " ".repeat(widths[column] - widthOf(cell));
    return isRight(column) ? gap + cell : cell + gap;
  };
  return rows.map((row) => row.map(padded).join(" ").trimEnd());
}

function tick(axis: Axis, value: number, span = 0): string {
  if (axis.labels) return labelText(axis.labels[value], 24);
  if (axis.isTime)
    return new Date(value)
      .toISOString()
      .slice(0, span > 3 * 86_400_000 ? 10 : 19)
      .replace("T", " ");
  if (axis.isWhole && Number.isInteger(value) && Math.abs(value) < 10_000) return String(value);
  const isNarrow = span > 0 && span < Math.abs(value) / 100;
  return isNarrow ? String(Number(value.toPrecision(10))) : numberLabel(value);
}

/** Where a value lies among `steps` places; in the middle if the range is one value. */
const placeIn = ([low, high]: readonly number[], steps: number, value: number): number =>
  Math.round((high > low ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5) * (steps - 1));

function ends(axis: Axis, [low, high]: readonly number[], width: number): string {
  const [left, right] = [low, high].map((value) => tick(axis, value, high - low));
  return left + right.padStart(width - left.length);
}

/** A row for each point, under a header: its category, its colour if that says more, and its picture. */
function labelledRows(figure: Figure, label: (point: Point) => string, draw: (point: Point) => string): string[] {
  const { x, y, color, points } = figure;
  const series = color && color.title !== x.title ? color : undefined;
  const rows = points.map((point, index) => [
    points[index - 1]?.x === point.x ? "" : label(point),
    ...(series ? [tick(series, point.color)] : []),
    draw(point),
  ]);
  return aligned([[labelText(x.title, 24), ...(series ? [labelText(series.title, 24)] : []), ` ${y.title}`], ...rows]);
}

function bars(figure: Figure, label: (point: Point) => string): string[] {
  const [low, high] = extentOf([0, ...figure.points.map(({ y }) => y)]);
  const cells = (value: number): number => (Math.abs(value) / (high - low || 1)) * BAR_COLUMNS;
  return labelledRows(figure, label, ({ y }) => {
    const left = "█".repeat(y < 0 ? Math.round(cells(y)) : 0).padStart(Math.round(cells(low)));
    const eighths = y > 0 ? Math.max(1, Math.round(cells(y) * 8)) : 0;
    return `${left}│${"█".repeat(eighths >> 3)}${EIGHTHS[eighths & 7]} ${numberLabel(y)}`;
  });
}

function hist(figure: Figure): string[] {
  const [low, high] = extentOf(figure.points.flatMap(({ x, end = x }) => [x, end]));
  const edge = (value: number): string => tick(figure.x, value, high - low);
  const width = extentOf(figure.points.flatMap(({ x, end = x }) => [edge(x).length, edge(end).length]))[1];
  return bars(figure, ({ x, end = x }) => `${edge(x).padStart(width)} to ${edge(end).padStart(width)}`);
}

function box(figure: Figure): string[] {
  const all = figure.points.flatMap(({ spread }) => (spread ? [spread.low, spread.high, ...spread.outliers] : []));
  const range = extentOf(all);
  const at = (value: number): number => placeIn(range, BAR_COLUMNS, value);
  const lines = labelledRows(
    figure,
    ({ x }) => tick(figure.x, x),
    ({ y, spread }) => {
      const cells = Array<string>(BAR_COLUMNS).fill(" ");
      if (spread) {
        for (const outlier of spread.outliers) cells[at(outlier)] = "·";
        cells.fill("─", at(spread.low), at(spread.high) + 1).fill("▒", at(spread.q1), at(spread.q3) + 1);
      }
      return `│${cells.with(at(y), "█").join("")} median ${numberLabel(y)}`;
    },
  );
  const margin = " ".repeat(widthOf(lines[1].slice(0, lines[1].lastIndexOf("│"))));
  return [...lines, `${margin}└${"─".repeat(BAR_COLUMNS)}`, `${margin} ${ends(figure.y, range, BAR_COLUMNS)}`];
}

/** One series is drawn in Braille dots, eight to a character; several take a symbol each. */
function plane({ kind, x, y, color, points }: Figure): string[] {
  const xRange = x.range ?? extentOf(points.map((point) => point.x));
  const yRange = y.range ?? extentOf(points.map((point) => point.y));
  const shadeRange = extentOf(points.map((point) => point.color));
  const [across, down] = color ? [1, 1] : [2, 4];
  const grid = Array.from({ length: ROWS }, () => Array<string>(COLUMNS).fill(" "));
  const mark = (column: number, row: number, series: number): void => {
    const [cells, cell] = [grid[Math.floor(row / down)], Math.floor(column / across)];
    if (color) cells[cell] = color.labels ? SYMBOLS[series] : SHADES[placeIn(shadeRange, SHADES.length, series)];
    else
      cells[cell] = String.fromCharCode(
        0x2800 | (cells[cell] === " " ? 0 : cells[cell].charCodeAt(0)) | DOTS[(row % 4) * 2 + (column % 2)],
      );
  };
  const last: number[][] = [];
  for (const point of points) {
    const to = [placeIn(xRange, COLUMNS * across, point.x), ROWS * down - 1 - placeIn(yRange, ROWS * down, point.y)];
    const from = last[point.color] ?? to;
    if (kind === "line") last[point.color] = to;
    const steps = Math.max(1, Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
    const between = (side: number, step: number): number =>
      Math.round(from[side] + ((to[side] - from[side]) * step) / steps);
    for (let step = 1; step <= steps; step++) mark(between(0, step), between(1, step), point.color);
  }
  const span = yRange[1] - yRange[0];
  const ticks = grid.map((_, row) => (row % 7 === 0 ? tick(y, yRange[1] - (span * row) / (ROWS - 1), span) : ""));
  const margin = " ".repeat(extentOf(ticks.map((text) => text.length))[1]);
  const key = color?.labels?.map((_, series) => `${SYMBOLS[series]} ${tick(color, series)}`).join("  ");
  const [least, most] = shadeRange.map(numberLabel);
  return [
    y.title,
    ...grid.map((cells, row) =>
      `${ticks[row].padStart(margin.length)} ${ticks[row] ? "┤" : "│"}${cells.join("")}`.trimEnd(),
    ),
    `${margin} └${"─".repeat(COLUMNS)}`,
    `${margin}  ${ends(x, xRange, COLUMNS)}`,
    `${margin}  ${" ".repeat(Math.max(0, (COLUMNS - widthOf(x.title)) >> 1))}${x.title}`,
    ...(color ? [`${color.title}: ${key ?? `${least} ${SHADES.join("")} ${most}`}`] : []),
  ];
}

/** A table of the cells' numbers, turned if it then fits a terminal, and otherwise shades alone. */
function heatmap({ x, y, color, points }: Figure): string[] {
  const range = extentOf(points.map((point) => point.color));
  const shade = (value: number): string => SHADES[placeIn(range, SHADES.length, value)];
  const columns = (x.labels ?? []).map((_, column) => tick(x, column));
  const rowsWith = (text: (value: number) => string, blank: string): string[][] => {
    const rows = (y.labels ?? []).map((_, row) => [tick(y, row), ...columns.map(() => blank)]);
    for (const point of points) rows[point.y][point.x + 1] = text(point.color);
    return rows;
  };
  const heading = (down: Axis, across: Axis): string =>
    `${color?.title} by ${down.title} (down) and ${across.title} (across)`;
  const numbers = [["", ...columns], ...rowsWith((value) => ` ${numberLabel(value)} ${shade(value)}`, "")];
  const turned = numbers[0].map((_, column) => numbers.map((row) => row[column]));
  for (const rows of [numbers, turned]) {
    const table = aligned(rows, (column) => column > 0);
    if (table.every((line) => widthOf(line) <= 80)) return [rows === turned ? heading(x, y) : heading(y, x), ...table];
  }
  const cell = Math.min(4, Math.max(1, Math.floor(COLUMNS / columns.length)));
  const shaded = rowsWith((value) => shade(value).repeat(cell), " ".repeat(cell));
  return [
    heading(y, x),
    ...aligned(shaded.map(([label, ...cells]) => [label, `│${cells.join("")}`])),
    `Across: ${columns.join(", ")}`,
    `${numberLabel(range[0])} ${SHADES.join("")} ${numberLabel(range[1])}`,
  ];
}

const KINDS: Record<Kind, (figure: Figure) => string[]> = {
  bar: (figure) => bars(figure, ({ x }) => tick(figure.x, x)),
  line: plane,
  scatter: plane,
  hist,
  box,
  heatmap,
};

export function textOf(figure: Figure): string {
  const { title, notes } = figure;
  return [...(title ? [title] : []), ...KINDS[figure.kind](figure), ...notes.map((note) => `(${note})`)].join("\n");
}
