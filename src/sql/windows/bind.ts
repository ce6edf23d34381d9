/** Checks one function over a window, and ties it to the columns of a plan. */
import { type Call, isAggregateCall } from "../aggregates/calls.ts";
import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bind, bindAll, explainingMismatch } from "../expressions/bind.ts";
import type { Bound } from "../expressions/bound.ts";
import type { WindowExpression, WindowFrame } from "../expressions/expression.ts";
import type { Scope } from "../expressions/scope.ts";
import { expressionText, orderText, windowText } from "../expressions/text.ts";
import { callText, functionNamed } from "../functions/registry.ts";
import { isNumeric } from "../types/data-type.ts";
import { overFrames } from "./aggregates.ts";
import type { WindowFunction } from "./functions.ts";

export interface BoundWindow extends WindowFunction {
  readonly text: string;
  readonly frame: WindowFrame;
  readonly partitionBy: readonly Bound[];
  readonly orderBy: readonly { readonly key: Bound; readonly ascending: boolean; readonly nullsFirst: boolean }[];
}

function bindFunction({ function: call, orderBy }: WindowExpression, scope: Scope): WindowFunction {
  if (isAggregateCall(call)) return overFrames(call as Call, scope);
  const binder = call.kind === "call" && functionNamed(call.name).window;
  if (!binder)
    throw new AnalysisException(`${expressionText(call)} is neither an aggregate nor a window function`).$withHint(
      "Put over directly after the aggregate, as in round(avg(x).over(w), 2).",
    );
  const args = bindAll(call.args, scope);
  const text = callText(
    call.name,
    args.map((arg) => arg.text),
  );
  if (orderBy.length === 0)
    throw new AnalysisException(`${text} needs a window with an order`).$withHint("Add orderBy to the window.");
  return { text, ...explainingMismatch(text, args, binder) };
}

function checkFrame({ unit, lower, upper }: WindowFrame, orderBy: readonly Bound[]): void {
  if (lower > upper || lower === Infinity || upper === -Infinity)
    throw new AnalysisException("A window's frame cannot start after its end");
  if (unit === "rows" || (lower === -Infinity && upper === Infinity)) return;
  if (orderBy.length === 0) throw new AnalysisException("A range frame needs a window with an order");
  if ([lower, upper].every((bound) => bound === 0 || !Number.isFinite(bound))) return;
  const [{ dataType }] = orderBy;
  if (orderBy.length > 1 || !(isNumeric(dataType) || dataType.kind === "date"))
    throw new AnalysisException("A range frame with offsets needs a window that is ordered by one number or date");
}

export function bindWindow(window: WindowExpression, scope: Scope): BoundWindow {
  const bound = bindFunction(window, scope);
  const partitionBy = bindAll(window.partitionBy, scope);
  const orderBy = window.orderBy.map((order) => ({ ...order, key: bind(order.child, scope) }));
  const keys = orderBy.map(({ key }) => key);
  const unfit = [...partitionBy, ...keys].find((key) => !isOrderable(key.dataType));
  if (unfit) throw new AnalysisException(`A window cannot sort by ${unfit.text}, a ${unfit.dataType.simpleString()}`);
  const usual: WindowFrame =
    keys.length > 0
      ? { unit: "range", lower: -Infinity, upper: 0 }
      : { unit: "rows", lower: -Infinity, upper: Infinity };
  const frame = window.frame ?? bound.frame ?? usual;
  if (bound.frame && (["unit", "lower", "upper"] as const).some((part) => frame[part] !== bound.frame?.[part]))
    throw new AnalysisException(`${bound.text} has a frame of its own`).$withHint(
      "Give it a window without rowsBetween or rangeBetween.",
    );
  checkFrame(frame, keys);
  const over = windowText(
    partitionBy.map((key) => key.text),
    orderBy.map((order) => orderText(order.key.text, order)),
    frame,
  );
  return { ...bound, frame, partitionBy, orderBy, text: `${bound.text} OVER (${over})` };
}
