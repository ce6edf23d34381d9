/** `summary.plot`: ROC, precision-recall and loss curves. */
import { BinaryClassificationSummary, type ClassificationSummary } from "../../ml/api/classification/summary.ts";
import type { LinearRegressionTrainingSummary } from "../../ml/api/regression/linear-summary.ts";
import { numbersOf, readColumns } from "../../sql/api/column-access.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { Chart } from "./chart.ts";
import type { Figure, Point } from "./figure.ts";
import { thinLines } from "./reduce.ts";
import { unfit } from "./variables.ts";

type Summary = ClassificationSummary | LinearRegressionTrainingSummary;

const RATE = [0, 1] as const;

function pointsOf(curve: Dataset): Point[] {
  const [xs, ys] = readColumns(curve, curve.columns()).columns.map(numbersOf);
  return Array.from(xs, (x, index) => ({ x, y: ys[index], color: 0 }));
}

function curveChart(title: string, points: Point[], axes: Pick<Figure, "x" | "y" | "diagonal">): Chart {
  const notes: string[] = [];
  const finite = points.filter(({ x, y }) => Number.isFinite(x + y));
  if (finite.length < points.length) notes.push("Points with no finite value left out");
  return Chart.$of({ kind: "line", ...axes, points: thinLines(finite, notes), notes }, title);
}

export class SummaryPlot {
  constructor(private readonly summary: Summary) {}

  private binary(curve: string): BinaryClassificationSummary {
    if (this.summary instanceof BinaryClassificationSummary) return this.summary;
    throw unfit(`${curve} needs the summary of a classifier that scores two classes`, "Try summary.plot.loss.");
  }

  roc(): Chart {
    const summary = this.binary("A ROC curve");
    return curveChart(`ROC curve (area ${summary.areaUnderROC().toFixed(4)})`, pointsOf(summary.roc()), {
      x: { title: "false positive rate", range: RATE },
      y: { title: "true positive rate", range: RATE },
      diagonal: true,
    });
  }

  pr(): Chart {
    return curveChart("Precision-recall curve", pointsOf(this.binary("A precision-recall curve").pr()), {
      x: { title: "recall", range: RATE },
      y: { title: "precision", range: RATE },
    });
  }

  loss(): Chart {
    const history = "objectiveHistory" in this.summary ? this.summary.objectiveHistory : [];
    if (history.length < 2)
      throw unfit(
        "This summary has no loss curve, since it records no iterations",
        'Use model.summary of a model that is fitted step by step; for a LinearRegression, setSolver("l-bfgs").',
      );
    const points = Array.from(history, (y, x) => ({ x, y, color: 0 }));
    return curveChart("Training loss", points, { x: { title: "iteration", isWhole: true }, y: { title: "objective" } });
  }
}

export const summaryPlot = {
  plot: (summary: Summary): SummaryPlot => new SummaryPlot(summary),
};
