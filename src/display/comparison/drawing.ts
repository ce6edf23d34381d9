/** A comparison's picture: its table, and under it a box of each model's scores. */

import type { Results } from "../../ml/api/comparison/trials.ts";
import { decode, encode } from "../../platform/bytes.ts";
import type { MimeBundle } from "../../scala/runtime/host.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { counted, type Figure } from "../charts/figure.ts";
import { distinctLabels, labelText } from "../charts/labels.ts";
import { boxesOf } from "../charts/reduce.ts";
import { type Spec, specOf } from "../charts/spec.ts";
import { renderSvg } from "../charts/svg.ts";
import { textOf } from "../charts/text.ts";
import { drawTable } from "../table.ts";

/** In pixels. Models of one class differ only at the end of their names, which must not be cut. */
const LONGEST_LABEL = 600;

const briefName = (name: string): string => name.replace(/(?<=\w)(?:Classifier|Regressor)\b|(?<=^baseline).*/, "");

/** Boxes, since bars from zero would hide the small gaps that a comparison is about. */
function figureOf({ metric, isLargerBetter, trials, baseline }: Results): Figure | undefined {
  const scored = [...trials, ...(baseline ? [baseline] : [])].filter(
    ({ failure, scores }) => !failure && scores.every(Number.isFinite),
  );
  if (scored.length === 0) return undefined;
  const notes = [`${counted(scored[0].scores.length, "run")} each; ${isLargerBetter ? "higher" : "lower"} is better`];
  const groups = scored.map(({ scores }, x) => ({ x, color: 0, values: scores }));
  return {
    kind: "box",
    x: { title: "", labels: distinctLabels(scored.map(({ name }) => briefName(name))) },
    y: { title: labelText(metric) },
    points: boxesOf(groups, notes),
    notes,
  };
}

export function drawComparison(table: Dataset, results: Results): MimeBundle {
  const [rows, figure] = [drawTable(table, true), figureOf(results)];
  if (!figure) return rows;
  const spec = specOf(figure);
  const svg = renderSvg({ ...spec, config: { ...(spec.config as Spec), axisY: { labelLimit: LONGEST_LABEL } } });
  // Jupyter strips inline SVG from a notebook that it does not trust, but keeps an image.
  const source = `data:image/svg+xml;base64,${decode(encode(svg), "base64")}`;
  return {
    "text/plain": `${rows["text/plain"]}\n\n${textOf(figure)}`,
    "text/html": `${rows["text/html"]}<img alt="A box plot of each model's scores" src="${source}">`,
  };
}
