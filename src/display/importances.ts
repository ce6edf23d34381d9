/** A forest or a boosted model as bars of its most important features. */
import type { Vector } from "../ml/api/linalg/vectors.ts";
import type { PredictionModel } from "../ml/api/predictor.ts";
import type { MimeBundle } from "../scala/runtime/host.ts";
import { escapeMarkup, escapeTerminal } from "./escape.ts";
import { aligned, blue, counted, framed, linesOf, tableOf } from "./layout.ts";
import { namesFrom, simpleClassName } from "./names.ts";

const MAX_BARS = 15;
const BAR_PIXELS = 300;
const BAR_COLUMNS = 32;

interface Ensemble extends PredictionModel {
  readonly trees: readonly unknown[];
  featureImportances(): Vector;
}

function textBar(share: number): string {
  const eighths = Math.max(Math.round(8 * BAR_COLUMNS * share), 1);
  return "█".repeat(eighths >> 3) + " ▏▎▍▌▋▊▉"[eighths & 7].trim();
}

export function drawImportances(model: Ensemble): MimeBundle {
  const names = namesFrom(model.$trainingFields);
  const { indices, values } = model.featureImportances().toSparse();
  const ranked = Array.from(indices, (feature, i) => ({ feature, value: values[i] })).sort((a, b) => b.value - a.value);
  const bars = ranked.slice(0, MAX_BARS).map(({ feature, value }) => ({
    name: names.feature(feature),
    text: value.toFixed(3),
    share: value / ranked[0].value,
  }));

  const title = `Feature importances of a ${simpleClassName(model)} with ${counted(model.trees.length, "tree")}`;
  const others = model.numFeatures - bars.length;
  const rest = ranked.slice(MAX_BARS).reduce((sum, { value }) => sum + value, 0);
  const footnote = others > 0 ? `Not shown: ${counted(others, "feature")}, with ${rest.toFixed(3)} in all` : "";

  const rows = bars.map(
    ({ name, text, share }) =>
      `<tr style="background:transparent"><td style="text-align:right;white-space:pre;padding:3px 8px">${escapeMarkup(name)}</td>` +
      `<td style="text-align:left;white-space:nowrap;padding:3px 0"><span style="display:inline-block;vertical-align:middle;height:14px;width:${Math.ceil(share * BAR_PIXELS)}px;margin-right:6px;background-color:${blue(0.9)}"></span>${text}</td></tr>`,
  );
  const cells = bars.map(({ name, text, share }) => [escapeTerminal(name), text, textBar(share)]);
  return {
    "text/plain": linesOf(title, ...aligned(cells, () => false), footnote),
    "text/html": framed(title, tableOf("", rows), footnote),
  };
}
