/** A confusion matrix as a heat map. A cell's shade is its share of its row, so that a rare class shows too. */

import type { MulticlassMetrics } from "../ml/mllib/evaluation/metrics.ts";
import type { DenseMatrix } from "../ml/mllib/linalg/matrices.ts";
import { host, type MimeBundle } from "../scala/runtime/host.ts";
import { doubleToString } from "../scala/runtime/number-text.ts";
import { attemptPreview } from "../scala/runtime/preview.ts";
import { escapeMarkup } from "./escape.ts";
import { aligned, blue, briefNumber, faint, framed, linesOf, orange, percent, RULE, tableOf } from "./layout.ts";

const MAX_CLASSES = 30;
const SHADES = " ░▒▓█";

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Any other matrix has no picture. */
export function drawConfusion(matrix: DenseMatrix): MimeBundle | undefined {
  if (!matrix.$classLabels) return undefined;
  const all = Array.from(matrix.$classLabels, doubleToString);
  const labels = all.slice(0, MAX_CLASSES);
  const rows = labels.map((label, row) => {
    const total = sum(all.map((_, column) => matrix.apply(row, column)));
    const counts = labels.map((_, column) => matrix.apply(row, column));
    const cells = counts.map((count) => ({ text: briefNumber(count), share: total && count / total }));
    return { label, cells, recall: percent(cells[row].share) };
  });
  const title = "Confusion matrix";
  const cut = all.length > labels.length ? ` The first ${labels.length} of ${all.length} classes are shown.` : "";
  const footnote = `A cell is shaded by its share of its row.${cut}`;

  const cell = (tag: string, html: string, style = "", span = 1): string =>
    `<${tag} colspan="${span}" style="text-align:center;padding:${labels.length > 10 ? "4px 6px" : "10px 16px"};${style}">${html}</${tag}>`;
  const tr = (...cells: string[]): string => `<tr style="background:transparent;border:none">${cells.join("")}</tr>`;
  const head = [
    tr(cell("th", ""), cell("th", faint("predicted"), "padding-top:0;padding-bottom:0", labels.length), cell("th", "")),
    tr(cell("th", faint("actual")), ...labels.map((label) => cell("th", label)), cell("th", faint("recall"))),
  ];
  const body = rows.map(({ label, cells, recall }, row) => {
    const shaded = cells.map(({ text, share }, column) => {
      const colour = (row === column ? blue : orange)(share && 0.08 + 0.62 * share);
      return cell("td", text, `border:${RULE};background-color:${colour}`);
    });
    return tr(cell("th", label), ...shaded, cell("td", escapeMarkup(recall)));
  });

  const texts = rows.map(({ label, cells, recall }) => [
    label,
    ...cells.map(({ text, share }) => `${text} ${SHADES[Math.max(Math.ceil(4 * share), 0)].repeat(2)}`),
    recall,
  ]);
  const header = ["actual \\ predicted", ...labels.map((label) => `${label}   `), "recall"];
  return {
    "text/plain": linesOf(title, ...aligned([header, ...texts], () => true), footnote),
    "text/html": framed(title, tableOf("", [...head, ...body]), footnote),
  };
}

export function drawMetrics(metrics: MulticlassMetrics, isAsked: boolean): MimeBundle | undefined {
  const draw = (): MimeBundle | undefined => drawConfusion(metrics.confusionMatrix());
  if (isAsked) return draw();
  const drawn = attemptPreview(draw);
  if (typeof drawn !== "string") return drawn.value;
  host.note("display(...) of these metrics computes their confusion matrix and draws it");
  return undefined;
}
