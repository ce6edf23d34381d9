/** Takes apart and rebuilds the calls that several expression rules work on. */

import { isCall, literalNode, type Resolved, type ResolvedCall } from "../../../plan/resolved.ts";
import { builtInFunction } from "../../../registry/registry.ts";

/** A call of another built-in function that has the same types. */
export const renamedCall = (call: ResolvedCall, name: string, args = call.args): ResolvedCall => ({
  ...call,
  name,
  definition: builtInFunction(name),
  args,
});

/** IF and CASE both take conditions and values in turn, and perhaps a last value for the remaining rows. */
export const isConditional = (value: Resolved): value is ResolvedCall & { readonly origin?: undefined } =>
  isCall(value, "if") || isCall(value, "when");

export const isConditionAt = ({ args }: ResolvedCall, i: number): boolean => i % 2 === 0 && i + 1 < args.length;

/** The arguments, with the null that a missing ELSE stands for. */
export const withElse = ({ args, dataType }: ResolvedCall): readonly Resolved[] =>
  args.length % 2 === 0 ? [...args, literalNode(null, dataType)] : args;

export function conditionalOf(call: ResolvedCall, args: readonly Resolved[], dataType = call.dataType): ResolvedCall {
  const nullable =
    args.length % 2 === 0 || args.some((arg, i) => arg.nullable && (i % 2 === 1 || i === args.length - 1));
  return { ...call, args, dataType, nullable };
}
