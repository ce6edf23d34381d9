/** Types `a op b` as the call that it stands for. */
import type { Expression, Infix } from "../../../grammar/scala/syntax/tree.ts";
import { type Typed, withTemporary } from "../model/typed-tree.ts";
import { type Type, UNKNOWN } from "../model/types.ts";
import { typeOperatorAssignment } from "./assignments.ts";
import { type ArgumentList, invokeMember } from "./calls.ts";
import { typeExpression } from "./expressions.ts";
import type { Context } from "./scope.ts";
import { findMember } from "./selection.ts";
import { quote } from "./typed-splices.ts";

const isAssignmentOperator = (name: string): boolean =>
  /^[^\p{L}_$=].*=$/u.test(name) && !["<=", ">=", "!="].includes(name);

function argumentsOf(right: Expression): Expression[] {
  if (right.kind === "Tuple") return right.elements;
  if (right.kind === "Parenthesized") return [right.inner];
  return right.kind === "Literal" && right.constant.type === "Unit" ? [] : [right];
}

/** `further` are the argument lists that follow it, as in `(zero /: xs)(op)`. */
export function typeInfix(tree: Infix, context: Context, expected: Type, further: readonly ArgumentList[] = []): Typed {
  const { operator } = tree;
  const span = { start: tree.operatorStart, end: tree.operatorStart + operator.length };
  const call = (receiver: Typed, args: Expression[], at: Expression): Typed =>
    invokeMember(receiver, operator, span, { lists: [{ args, span: at }, ...further], span: tree, context, expected });
  const left = typeExpression(tree.left, context, UNKNOWN);
  if (operator.endsWith(":")) {
    return withTemporary(left, (held) =>
      call(typeExpression(tree.right, context, UNKNOWN), [quote(held, tree.left)], tree.left),
    );
  }
  if (isAssignmentOperator(operator) && !findMember(left, operator, span, context))
    return typeOperatorAssignment(tree, context);
  return call(left, argumentsOf(tree.right), tree.right);
}
