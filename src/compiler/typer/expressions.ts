/** Types an expression against the type that its place expects. */
import type { Constant, Expression } from "../../../grammar/scala/syntax/tree.ts";
import { BOOLEAN, NULL, NUMBERS, UNIT } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { retype, type Typed } from "../model/typed-tree.ts";
import type { Type } from "../model/types.ts";
import { adapt } from "./adapt.ts";
import { typeAssignment } from "./assignments.ts";
import { typeBlock } from "./blocks.ts";
import { invoke, typeCall } from "./calls.ts";
import { typeNew } from "./construction.ts";
import { typeIf, typeMatch, typeReturn, typeThrow, typeTry, typeWhile } from "./control-flow.ts";
import { expandFor } from "./for-expressions.ts";
import { typeInfix } from "./infix.ts";
import { typeInterpolation } from "./interpolation.ts";
import { typeCasesFunction, typeLambda } from "./lambdas.ts";
import { libraryTable, libraryType, stringType } from "./library.ts";
import { enclosingThis } from "./references.ts";
import type { Context } from "./scope.ts";
import { checkArity, resolveType } from "./type-trees.ts";
import { quotedValue } from "./typed-splices.ts";

export function typeExpression(tree: Expression, context: Context, expected: Type): Typed {
  return adapt(quotedValue(tree) ?? typeUnadapted(tree, context, expected), expected, tree, context);
}

export function constantValue(constant: Constant): Typed {
  return { kind: "literal", constant, type: constantType(constant) };
}

function constantType({ type }: Constant): Type {
  switch (type) {
    case "String":
      return stringType();
    case "Symbol":
      return libraryType("scala.Symbol");
    case "Boolean":
      return BOOLEAN;
    case "Null":
      return NULL;
    case "Unit":
      return UNIT;
    default:
      return NUMBERS[type];
  }
}

function typeUnadapted(tree: Expression, context: Context, expected: Type): Typed {
  switch (tree.kind) {
    case "Literal":
      return constantValue(tree.constant);
    case "Identifier":
    case "Select":
    case "Apply":
    case "TypeApply":
      return typeCall(tree, context, expected);
    case "MethodValue":
      return typeCall(tree.method, context, expected, true);
    case "Infix":
      return typeInfix(tree, context, expected);
    case "Lambda":
      return typeLambda(tree, context, expected);
    case "Cases":
      return typeCasesFunction(tree.cases, tree, context, expected);
    case "Block":
      return typeBlock(tree, context, expected);
    case "Assign":
      return typeAssignment(tree, context);
    case "For":
      return typeExpression(expandFor(tree), context, expected);
    case "Interpolation":
      return typeInterpolation(tree, context, expected);
    case "New":
      return typeNew(tree, context, expected);
    case "This":
      return enclosingThis(tree.qualifier, tree, context);
    case "Parenthesized":
      return typeExpression(tree.inner, context, expected);
    case "Tuple": {
      checkArity(tree.elements.length, tree, "tuple");
      const [symbols] = libraryTable("scala", `Tuple${tree.elements.length}`).terms.values();
      return invoke(
        { symbols, span: tree },
        { lists: [{ args: tree.elements, span: tree }], span: tree, context, expected },
      );
    }
    case "Match":
      return typeMatch(tree.scrutinee, tree.cases, context, expected);
    case "If":
      return typeIf(tree, context, expected);
    case "While":
      return typeWhile(tree, context);
    case "Try":
      return typeTry(tree, context, expected);
    case "Throw":
      return typeThrow(tree, context);
    case "Return":
      return typeReturn(tree, context);
    case "Ascription": {
      const type = resolveType(tree.type, context);
      return retype(typeExpression(tree.value, context, type), type);
    }
    case "Spread":
      return fail(tree, "`: _*` is allowed only on the last argument of a method that takes any number of them");
    case "Super":
      return fail(tree, "super must be followed by a member");
  }
}
