/** The input and output columns of a stage that takes either one of each or several. */
import { IllegalArgumentException, requireThat } from "../../scala/lang/exceptions.ts";
import type { Params } from "../param/params.ts";
import { inputCol, inputCols, outputCol, outputCols } from "../param/shared.ts";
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
