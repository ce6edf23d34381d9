/** Checks one function over a window, and settles its frame. */

import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import { textOf } from "../plan/column-names.ts";
import type { ResolvedOrder, WindowCall } from "../plan/resolved.ts";
import { isNumeric } from "../types/data-type.ts";

function checkFrame({ unit, lower, upper }: WindowFrame, orderBy: readonly ResolvedOrder[]): void {
  if (lower > upper || lower === Infinity || upper === -Infinity)
    throw new AnalysisException("A window's frame cannot start after its end");
  if (unit === "rows" || (lower === -Infinity && upper === Infinity)) return;
  if (orderBy.length === 0) throw new AnalysisException("A range frame needs a window with an order");
  if ([lower, upper].every((bound) => bound === 0 || !Number.isFinite(bound))) return;
  const [{ dataType }] = orderBy;
  if (orderBy.length > 1 || !(isNumeric(dataType) || dataType.kind === "date"))
    throw new AnalysisException("A range frame with offsets needs a window that is ordered by one number or date");
}

/** `given` is the frame that the user wrote, and `demanded` the only one that the function allows. */
export function checkedWindow(
  parts: Pick<WindowCall, "child" | "partitionBy" | "orderBy">,
  given?: WindowFrame,
  demanded?: WindowFrame,
): WindowCall {
  const { child, partitionBy, orderBy } = parts;
  if (child.kind === "aggregate" && (child.distinct || child.filter))
    throw new AnalysisException(`${child.text} cannot run over a window, which allows neither DISTINCT nor FILTER`);
  if (child.kind === "call" && orderBy.length === 0)
    throw new AnalysisException(`${child.text} needs a window with an order`).$withHint("Add orderBy to the window.");
  const unfit = [...partitionBy, ...orderBy.map((key) => key.child)].find((key) => !isOrderable(key.dataType));
  if (unfit)
    throw new AnalysisException(`A window cannot sort by ${textOf(unfit)}, a ${unfit.dataType.simpleString()}`);
  const usual: WindowFrame =
    orderBy.length > 0
      ? { unit: "range", lower: -Infinity, upper: 0 }
      : { unit: "rows", lower: -Infinity, upper: Infinity };
  const frame = given ?? demanded ?? usual;
  if (demanded && (["unit", "lower", "upper"] as const).some((part) => frame[part] !== demanded[part]))
    throw new AnalysisException(`${child.text} has a frame of its own`).$withHint(
      "Give it a window without rowsBetween or rangeBetween.",
    );
  checkFrame(frame, orderBy);
  return { kind: "window", ...parts, frame, dataType: child.dataType, nullable: child.nullable };
}
