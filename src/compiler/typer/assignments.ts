/** Types `x = v`, `a(i) = v` and `x += v`. */
import type { Assign, Expression, Infix } from "../../../grammar/scala/syntax/tree.ts";
import { UNIT } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { findMembers } from "../model/members.ts";
import { type Typed, withTemporary } from "../model/typed-tree.ts";
import { UNKNOWN } from "../model/types.ts";
import { typeExpression } from "./expressions.ts";
import { isName, readValue, resolveReference } from "./references.ts";
import type { Context } from "./scope.ts";
import { findMember } from "./selection.ts";
import { callMember, spanOf, withoutParentheses } from "./tree-builders.ts";
import { quote } from "./typed-splices.ts";

export function typeAssignment(tree: Assign, context: Context): Typed {
  const target = withoutParentheses(tree.target);
  if (target.kind === "Apply") {
    const container = typeExpression(target.callee, context, UNKNOWN);
    if (!findMember(container, "update", target, context)) {
      fail(
        target,
        "the elements of this value cannot be changed",
        "Use a mutable collection or an Array, or make a changed copy with updated.",
      );
    }
    return typeExpression(callMember(quote(container, target), "update", ...target.args, tree.value), context, UNKNOWN);
  }
  if (!isName(target)) fail(target, "only a var or an element can be assigned to");
  const reference = resolveReference(target, context);
  const { receiver } = reference;
  const [symbol] = reference.symbols;
  if (symbol.kind === "value" && symbol.mutable) {
    const { type } = readValue(symbol, reference, context);
    return { kind: "set", receiver, symbol, value: typeExpression(tree.value, context, type), type: UNIT };
  }
  const setter = `${symbol.name}_=`;
  if (receiver && findMembers(receiver.type, setter).length > 0)
    return typeExpression(callMember(quote(receiver, target), setter, tree.value), context, UNKNOWN);
  if (symbol.kind !== "value") fail(target, `${symbol.name} is not a variable, so it cannot be assigned to`);
  return fail(
    target,
    `${symbol.name} is a val, so it cannot be assigned to`,
    symbol.library ? undefined : "A val or a parameter never changes. Define it with var instead.",
  );
}

/** Evaluates each tree once, and hands on trees that read the results. */
function held(trees: readonly Expression[], context: Context, use: (trees: Expression[]) => Typed): Typed {
  const [first, ...rest] = trees;
  if (!first) return use([]);
  return withTemporary(typeExpression(first, context, UNKNOWN), (value) =>
    held(rest, context, (others) => use([quote(value, first), ...others])),
  );
}

/** `x op= v` where the left side has no such member: `x = x op v`. */
export function typeOperatorAssignment(tree: Infix, context: Context): Typed {
  const assign = (target: Expression): Typed => {
    const operator = tree.operator.slice(0, -1);
    // In `xs ::= x` the receiver is on the left, though `::` takes it from the right.
    const sides = operator.endsWith(":") ? { left: tree.right, right: target } : { left: target };
    const value: Infix = { ...tree, ...sides, operator };
    return typeAssignment({ ...spanOf(tree), kind: "Assign", target, value }, context);
  };
  const left = withoutParentheses(tree.left);
  if (left.kind === "Select") return held([left.target], context, ([target]) => assign({ ...left, target }));
  if (left.kind === "Apply")
    return held([left.callee, ...left.args], context, ([callee, ...args]) => assign({ ...left, callee, args }));
  return assign(left);
}
