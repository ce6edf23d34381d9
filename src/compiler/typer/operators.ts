/** The operators and conversions that the language gives to numbers and Booleans, and `+` on strings. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import {
  BOOLEAN,
  isExactly,
  NOTHING,
  NUMBER_NAMES,
  NUMBERS,
  type NumberName,
  numberName,
  widestNumber,
} from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { findMembers } from "../model/members.ts";
import { typeText } from "../model/type-text.ts";
import type { Typed } from "../model/typed-tree.ts";
import { asClassType, UNKNOWN, widen } from "../model/types.ts";
import { convertNumber } from "./adapt.ts";
import { type Invocation, invoke } from "./calls.ts";
import { typeExpression } from "./expressions.ts";
import { viewToType } from "./implicit-conversions.ts";
import { stringType } from "./library.ts";
import type { Context } from "./scope.ts";
import { findMember } from "./selection.ts";
import { tuple } from "./tree-builders.ts";
import { quote } from "./typed-splices.ts";

const ARITHMETIC = ["+", "-", "*", "/", "%"];
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];
const BITWISE = ["&", "|", "^"];
const SHIFTS = ["<<", ">>", ">>>"];
const LOGICAL = ["&&", "||", ...BITWISE];
const NUMBER_OPERATORS = new Set([...ARITHMETIC, ...COMPARISONS, ...BITWISE, ...SHIFTS]);

const isWhole = (name: NumberName): boolean => name !== "Float" && name !== "Double";
const isString = ({ type }: Typed): boolean => asClassType(type)?.symbol.fullName === "java.lang.String";
const isJavaBoolean = ({ type }: Typed): boolean => asClassType(type)?.symbol.fullName === "java.lang.Boolean";

export function concatenation(parts: readonly Typed[]): Typed {
  return {
    kind: "concatenation",
    parts: parts.flatMap((part, i) => (i === 0 && part.kind === "concatenation" ? part.parts : [part])),
    type: stringType(),
  };
}

function unaryOperation(receiver: Typed, name: string, at: number): Typed | undefined {
  if (name === "unary_!" && isExactly(receiver.type, BOOLEAN))
    return { kind: "operation", operator: name, on: "Boolean", operands: [receiver], type: BOOLEAN, at };
  const from = numberName(receiver.type);
  if (!from) return undefined;
  const target = NUMBER_NAMES.find((to) => name === `to${to}`);
  if (target) return convertNumber(receiver, target);
  const on = widestNumber([from, "Int"]);
  if (name === "unary_+") return convertNumber(receiver, on);
  if (name !== "unary_-" && !(name === "unary_~" && isWhole(on))) return undefined;
  return { kind: "operation", operator: name, on, operands: [convertNumber(receiver, on)], type: NUMBERS[on], at };
}

function numberOperation(left: Typed, operator: string, right: Typed, at: number): Typed | undefined {
  const from = numberName(left.type);
  const other = isExactly(right.type, NOTHING) ? from : numberName(right.type);
  if (!from || !other) return undefined;
  const isShift = SHIFTS.includes(operator);
  if ((isShift || BITWISE.includes(operator)) && !(isWhole(from) && isWhole(other))) return undefined;
  const on = widestNumber(isShift ? [from, "Int"] : [from, other, "Int"]);
  const operands = [convertNumber(left, on), convertNumber(right, isShift ? "Int" : on)];
  return {
    kind: "operation",
    operator,
    on,
    operands,
    type: COMPARISONS.includes(operator) ? BOOLEAN : NUMBERS[on],
    at,
  };
}

/** A boxed Java number, or anything else with a conversion to a primitive one. */
function viewAsNumber(value: Typed, span: Span, context: Context): Typed | undefined {
  return (
    viewToType(value, NUMBERS.Int, span, context) ??
    viewToType(value, NUMBERS.Long, span, context) ??
    viewToType(value, NUMBERS.Float, span, context) ??
    viewToType(value, NUMBERS.Double, span, context)
  );
}

function numberOperator(left: Typed, name: string, right: Typed, span: Span, invocation: Invocation): Typed {
  const { context } = invocation;
  const operation = numberOperation(left, name, right, span.start);
  if (operation) return operation;
  if (name === "+" && isString(right)) return concatenation([left, right]);
  const unboxed = name === "==" || name === "!=" ? undefined : viewAsNumber(right, span, context);
  const retried = unboxed && numberOperation(left, name, unboxed, span.start);
  if (retried) return retried;
  const member = findMember(left, name, span, context, [right.type]);
  const isUsable =
    member && (name === "==" || name === "!=" || member.symbols.some((symbol) => !symbol.library?.extension));
  if (isUsable)
    return invoke(member, { ...invocation, lists: [{ args: [quote(right, invocation.lists[0].span)], span }] });
  return fail(span, `${name} cannot be applied to ${typeText(widen(left.type))} and ${typeText(widen(right.type))}`);
}

/** The operation, if the name is one of the language's own for this receiver. */
export function typeOperator(receiver: Typed, name: string, span: Span, invocation: Invocation): Typed | undefined {
  const { lists, context } = invocation;
  if (isJavaBoolean(receiver) && (name === "unary_!" || LOGICAL.includes(name)))
    return typeOperator(viewToType(receiver, BOOLEAN, span, context) as Typed, name, span, invocation);
  if (/^unary_[-+~]$/.test(name) && !numberName(receiver.type) && !findMember(receiver, name, span, context)) {
    const unboxed = viewAsNumber(receiver, span, context);
    if (unboxed) return unaryOperation(unboxed, name, span.start);
  }
  if (lists.length === 0 || (lists.length === 1 && lists[0].args.length === 0 && name.startsWith("to")))
    return unaryOperation(receiver, name, span.start);
  if (lists.length > 1) return undefined;
  const operand = tuple(lists[0].span, lists[0].args);
  if (isExactly(receiver.type, BOOLEAN) && LOGICAL.includes(name)) {
    const operands = [receiver, typeExpression(operand, context, BOOLEAN)];
    return { kind: "operation", operator: name, on: "Boolean", operands, type: BOOLEAN, at: span.start };
  }
  if (numberName(receiver.type) && NUMBER_OPERATORS.has(name))
    return numberOperator(receiver, name, typeExpression(operand, context, UNKNOWN), span, invocation);
  if (name === "+" && isString(receiver)) return concatenation([receiver, typeExpression(operand, context, UNKNOWN)]);
  if (
    !NUMBER_OPERATORS.has(name) ||
    findMembers(receiver.type, name).length > 0 ||
    findMember(receiver, name, span, context)
  )
    return undefined;
  const unboxed = viewAsNumber(receiver, span, context);
  if (unboxed) return typeOperator(unboxed, name, span, invocation);
  if (name !== "+") return undefined;
  const right = typeExpression(operand, context, UNKNOWN);
  return isString(right) ? concatenation([receiver, right]) : undefined;
}
