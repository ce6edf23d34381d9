/** How a value finds its richer form: its own `$display`, or else a drawing chosen by its class. */
import { isInstance } from "../scala/runtime/classes.ts";
import type { MimeBundle } from "../scala/runtime/host.ts";

/** A library value that draws itself. Its `text/plain` is the picture for a terminal. */
export interface Displayable {
  $display(): MimeBundle;
}

/** `isAsked` is false when the value merely ends a cell. Then nothing may be slow or run the user's code. */
type Drawing = (value: never, isAsked: boolean) => MimeBundle | undefined;

/** By declared class; the first that fits wins. `require` puts off running a module until it is needed. */
const DRAWINGS: readonly (readonly [className: string, load: () => Drawing])[] = [
  ["org.apache.spark.sql.Dataset", () => require("./table.ts").drawTable],
  ["org.apache.spark.ml.tree.DecisionTreeModel", () => require("./tree.ts").drawTree],
  ["org.apache.spark.ml.tree.TreeEnsembleModel", () => require("./importances.ts").drawImportances],
  ["org.apache.spark.ml.Pipeline", () => require("./stages.ts").drawStages],
  ["org.apache.spark.ml.PipelineModel", () => require("./stages.ts").drawStages],
  ["org.apache.spark.mllib.tree.model.DecisionTreeModel", () => require("./tree.ts").drawOldTree],
  ["org.apache.spark.mllib.evaluation.MulticlassMetrics", () => require("./confusion.ts").drawMetrics],
  ["org.apache.spark.mllib.linalg.DenseMatrix", () => require("./confusion.ts").drawConfusion],
];

export const drawsItself = (value: unknown): value is Displayable =>
  typeof (value as Partial<Displayable> | null | undefined)?.$display === "function";

export function pictureOf(value: unknown, isAsked: boolean): MimeBundle | undefined {
  if (drawsItself(value)) return value.$display();
  const load = DRAWINGS.find(([className]) => isInstance(value, className))?.[1];
  return load?.()(value as never, isAsked);
}
