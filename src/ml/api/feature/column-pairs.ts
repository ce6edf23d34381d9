/** The input and output columns of a stage that takes either one of each or several. */

import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { type Params, unboxed } from "../param/params.ts";
import { inputCol, inputCols, outputCol, outputCols } from "../param/shared/specs.ts";
import type { Accessors } from "../param/with-params.ts";

export const COLUMN_PAIRS = { inputCol, inputCols, outputCol, outputCols };

type Stage = Params & Accessors<typeof COLUMN_PAIRS>;

export function columnPairs(stage: Stage): { input: string; output: string }[] {
  const single = stage.isSet(stage.inputCol);
  const mixed = single ? stage.isSet(stage.outputCols) : stage.isSet(stage.outputCol) || !stage.isSet(stage.outputCols);
  if (mixed || single === stage.isSet(stage.inputCols))
    throw new IllegalArgumentException(
      `${stage.uid} needs either inputCol and outputCol, or inputCols and outputCols.`,
    );
  if (single) return [{ input: stage.getInputCol(), output: stage.getOutputCol() }];
  const [inputs, outputs] = [stage.getInputCols(), stage.getOutputCols()];
  requireThat(
    inputs.length === outputs.length,
    `There are ${inputs.length} inputCols but ${outputs.length} outputCols.`,
  );
  return inputs.map((input, i) => ({ input, output: outputs[i] }));
}

/** How a stage's text ends when it has several columns. */
export const columnCounts = (stage: Stage): string =>
  (stage.isSet(stage.inputCols) ? `, numInputCols=${stage.getInputCols().length}` : "") +
  (stage.isSet(stage.outputCols) ? `, numOutputCols=${stage.getOutputCols().length}` : "");

/** A setting for each pair of columns: the entries of the param `each` if it is set, or else that of `shared` for all. */
export function settingsPerColumn<T>(stage: Stage, shared: string, each: string): T[] {
  const count = columnPairs(stage).length;
  const [one, several] = [stage.getParam(shared), stage.getParam(each)];
  if (!stage.isSet(several)) return new Array(count).fill(unboxed(stage.$specs()[shared], stage.getOrDefault(one)));
  requireThat(stage.isSet(stage.inputCols), `${each} goes with inputCols; for one column, set ${shared}.`);
  requireThat(!stage.isSet(one), `Set either ${shared} or ${each}, not both.`);
  const settings = [...(stage.getOrDefault(several) as Iterable<T>)];
  requireThat(settings.length === count, `There are ${count} inputCols, but ${each} has ${settings.length} entries.`);
  return settings;
}
