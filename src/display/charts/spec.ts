/**
 * Writes a figure as a Vega-Lite specification that versions 5 and 6 both read. Its fields have fixed names, and
 * users' text goes only where Vega takes it literally, never into an expression.
 */
import { type Axis, extentOf, type Figure, type Kind, numberLabel, type Point } from "./figure.ts";

export type Spec = Record<string, unknown>;

const [WIDTH, HEIGHT] = [480, 280];
const CHARACTER_WIDTH = 7;
const BLUE = "#4c8bd0";
/** The background is clear, and this grey has a contrast of over 4 to 1 on both white and near black. */
const INK = "#777c85";
const TEXT = {
  labelColor: INK,
  titleColor: INK,
  labelFontSize: 12,
  titleFontSize: 13,
  labelLimit: 240,
  titleLimit: 400,
};
const SHADES = ["#deebf7", "#6baed6", "#14589f"];

const CONFIG = {
  // Vega-Lite would build the descriptions as expressions that hold the axes' titles.
  aria: false,
  font: "Helvetica, Arial, sans-serif",
  view: { stroke: null },
  mark: { color: BLUE },
  axis: { ...TEXT, domainColor: INK, tickColor: INK, gridColor: INK, gridOpacity: 0.2, titlePadding: 8 },
  legend: { ...TEXT, symbolOpacity: 1 },
  title: { color: INK, subtitleColor: INK, fontSize: 16, subtitleFontSize: 12, anchor: "start", offset: 12 },
};

const shown = (axis: Axis | undefined, value: number): string | number => axis?.labels?.[value] ?? value;
const longest = (labels: readonly string[] = []): number => Math.max(0, ...labels.map((label) => label.length));

function channel(field: string, axis: Axis, scale: Spec = {}, guide: Spec = {}): Spec {
  const title = axis.title || null;
  if (axis.labels) return { field, title, type: "nominal", scale: { domain: axis.labels, ...scale }, axis: guide };
  if (axis.isTime) return { field, title, type: "temporal", scale: { type: "utc" }, axis: { tickCount: 7 } };
  // Whole numbers along the bottom are often years, which take no comma.
  const whole = { tickMinStep: 1, format: field === "x" ? "~f" : ",~f" };
  const ticks = { tickCount: 7, ...(axis.isWhole && whole), ...guide };
  return {
    field,
    title,
    type: "quantitative",
    scale: { ...(axis.range && { domain: axis.range }), ...scale },
    axis: ticks,
  };
}

/** Whether some x has marks of several colours, which then stand side by side. */
const isGrouped = ({ points }: Figure): boolean => new Set(points.map(({ x }) => x)).size < points.length;

function colour({ color, x, kind }: Figure): Spec {
  if (!color) return {};
  const { title, labels } = color;
  if (!labels) {
    const scale = kind === "heatmap" ? { range: SHADES, interpolate: "rgb" } : { range: [BLUE, "#5fb8a5", "#f58518"] };
    return { color: { field: "color", title, type: "quantitative", scale } };
  }
  const scale = { domain: labels, scheme: labels.length > 10 ? "tableau20" : "tableau10" };
  const repeatsAxis = x.labels && x.title === title;
  return { color: { field: "color", title, type: "nominal", scale, ...(repeatsAxis && { legend: null }) } };
}

function rowsOf({ points, x, y, color }: Figure, more: (point: Point) => Spec = () => ({})): Spec {
  const values = points.map((point) => ({
    x: shown(x, point.x),
    y: shown(y, point.y),
    ...(color && { color: shown(color, point.color) }),
    ...more(point),
  }));
  return { values };
}

/** Categories run along the bottom while their labels fit there, and otherwise down the side. */
function categoryLayout(figure: Figure): { along: string; across: string; size: Spec; encoding: Spec } {
  const { labels = [] } = figure.x;
  const series = isGrouped(figure) ? (figure.color?.labels?.length ?? 1) : 1;
  const isUpright = labels.length * Math.max((longest(labels) + 1) * CHARACTER_WIDTH, series * 8) <= WIDTH;
  const [along, across] = isUpright ? ["x", "y"] : ["y", "x"];
  const size = isUpright
    ? { width: Math.min(WIDTH, 120 + labels.length * Math.max(series * 50, longest(labels) * CHARACTER_WIDTH)) }
    : { height: labels.length * Math.max(22, series * 14) };
  const offset = { field: "color", type: "nominal", scale: { domain: figure.color?.labels } };
  const encoding = {
    [along]: channel(
      "x",
      figure.x,
      { paddingInner: 0.2, paddingOuter: 0.15 },
      { labelAngle: 0, ticks: false, labelPadding: 6 },
    ),
    ...(series > 1 && { [`${along}Offset`]: offset }),
  };
  return { along, across, size, encoding };
}

function bar(figure: Figure): Spec {
  const { across, size, encoding } = categoryLayout(figure);
  const length = { ...channel("y", figure.y), stack: null };
  return { ...size, data: rowsOf(figure), mark: "bar", encoding: { ...encoding, [across]: length, ...colour(figure) } };
}

function box(figure: Figure): Spec {
  const { along, across, size, encoding } = categoryLayout(figure);
  const at = (field: string): Spec => ({ [across]: channel(field, figure.y, { zero: false }) });
  const span = (from: string, to: string): Spec => ({ ...at(from), [`${across}2`]: { field: to } });
  const extent = ("width" in size ? size.width : size.height) as number;
  const slots = (figure.x.labels?.length ?? 1) * (isGrouped(figure) ? (figure.color?.labels?.length ?? 1) : 1);
  const thickness = Math.min(48, (0.65 * extent) / slots);
  const orient = along === "x" ? "horizontal" : "vertical";
  return {
    ...size,
    data: rowsOf(figure, ({ spread }) => ({ ...spread })),
    encoding,
    layer: [
      { mark: { type: "rule", color: INK, strokeWidth: 1.5 }, encoding: span("low", "high") },
      { mark: { type: "bar", size: thickness }, encoding: { ...span("q1", "q3"), ...colour(figure) } },
      {
        mark: {
          type: "tick",
          fill: "white",
          stroke: "#1b2a3d",
          strokeWidth: 0.75,
          size: thickness,
          thickness: 3,
          opacity: 1,
          orient,
        },
        encoding: at("y"),
      },
      {
        transform: [{ flatten: ["outliers"] }],
        mark: { type: "point", size: 18, strokeWidth: 1, opacity: 1 },
        encoding: { ...at("outliers"), ...colour(figure) },
      },
    ],
  };
}

function line(figure: Figure): Spec {
  const { x, y, points, diagonal } = figure;
  const encoding = { x: channel("x", x, { zero: false, nice: false }), y: channel("y", y, { zero: false }) };
  const mark = { type: "line", strokeWidth: 2, strokeJoin: "round", point: points.length <= 40 };
  // A curve may pass one x several times, so the points keep their order.
  const curve = { mark, encoding: { ...encoding, ...colour(figure), order: { field: "order", type: "quantitative" } } };
  const chance = {
    data: { values: [0, 1].map((end) => ({ x: end, y: end })) },
    mark: { type: "line", color: INK, strokeDash: [4, 4], strokeWidth: 1 },
    encoding,
  };
  let order = 0;
  const data = rowsOf(figure, () => ({ order: order++ }));
  return { ...(x.range && { width: 320, height: 320 }), data, layer: diagonal ? [chance, curve] : [curve] };
}

function scatter(figure: Figure): Spec {
  const isDense = figure.points.length > 500;
  const scale = { zero: false, nice: false, padding: 10 };
  return {
    data: rowsOf(figure),
    mark: { type: "circle", size: isDense ? 20 : 48, opacity: isDense ? 0.65 : 0.85 },
    encoding: { x: channel("x", figure.x, scale), y: channel("y", figure.y, scale), ...colour(figure) },
  };
}

/** The colours are stacked here, because Vega-Lite would order them by an expression that lists their labels. */
function hist(figure: Figure): Spec {
  const heights = new Map<number, number>();
  const data = rowsOf(figure, ({ x, y, end }) => {
    const base = heights.get(x) ?? 0;
    heights.set(x, base + y);
    return { end, base, top: base + y };
  });
  const x = { ...channel("x", figure.x, { zero: false }, { tickCount: 10 }), bin: "binned" };
  const y = { ...channel("top", figure.y), stack: null };
  return {
    data,
    mark: { type: "bar", orient: "vertical", binSpacing: heights.size > 100 ? 0 : 1 },
    encoding: { x, x2: { field: "end" }, y, y2: { field: "base" }, ...colour(figure) },
  };
}

function heatmap(figure: Figure): Spec {
  const [columns, rows] = [figure.x.labels ?? [], figure.y.labels ?? []];
  const cellWidth = Math.max(16, Math.min(80, 520 / columns.length));
  const cellHeight = Math.max(16, Math.min(48, 340 / rows.length));
  const [low, high] = extentOf(figure.points.map(({ color }) => color));
  const data = rowsOf(figure, ({ color }) => ({
    text: numberLabel(color),
    ink: color - low > 0.65 * (high - low) ? "white" : "#1b2a3d",
  }));
  const fits = longest(figure.points.map(({ color }) => numberLabel(color))) * CHARACTER_WIDTH + 8 <= cellWidth;
  const labelAngle = longest(columns) * CHARACTER_WIDTH <= cellWidth ? 0 : -45;
  const [scale, guide] = [{ paddingInner: 0.04 }, { ticks: false, domain: false, labelPadding: 6 }];
  const text = {
    mark: "text",
    encoding: { text: { field: "text" }, fill: { field: "ink", type: "nominal", scale: null } },
  };
  return {
    width: Math.round(cellWidth * columns.length),
    height: Math.round(cellHeight * rows.length),
    data,
    encoding: { x: channel("x", figure.x, scale, { ...guide, labelAngle }), y: channel("y", figure.y, scale, guide) },
    layer: [{ mark: "rect", encoding: colour(figure) }, ...(fits ? [text] : [])],
  };
}

const KINDS: Record<Kind, (figure: Figure) => Spec> = { bar, line, scatter, hist, box, heatmap };

export function specOf(figure: Figure): Spec {
  const { title, notes } = figure;
  const heading = title ? { text: title, subtitle: notes } : { text: notes, fontSize: 12, fontWeight: "normal" };
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v5.json",
    ...((title || notes.length > 0) && { title: heading }),
    width: WIDTH,
    height: HEIGHT,
    background: "transparent",
    ...KINDS[figure.kind](figure),
    config: CONFIG,
  };
}
