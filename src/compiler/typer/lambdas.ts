/** Types function literals, `{ case ... }` among them, as functions, partial functions or instances of a trait. */

import type {
  CaseClause,
  Expression,
  Lambda,
  LambdaParam,
  MethodDefinition,
  Span,
} from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { asFunction, type FunctionShape, functionType } from "../model/builtins.ts";
import { attempt, CompileError, fail, plural } from "../model/diagnostics.ts";
import { undefinedMembers } from "../model/members.ts";
import { type MethodSymbol, ValueSymbol } from "../model/symbols.ts";
import { lambdaOf, type Typed, withTemporary } from "../model/typed-tree.ts";
import { asClassType, type ClassType, isFullyDefined, type Type, UNKNOWN } from "../model/types.ts";
import { bodiesOf, joinedType, typeCases, widenedCases } from "./control-flow.ts";
import { asFunctionLike } from "./expected-types.ts";
import { typeExpression } from "./expressions.ts";
import { withSymbols } from "./parameter-symbols.ts";
import { isName, resolveReference } from "./references.ts";
import type { Context } from "./scope.ts";
import { apply, identifier, lambda, spanOf, tuple } from "./tree-builders.ts";
import { checkArity, resolveType } from "./type-trees.ts";
import { quote, quoteType } from "./typed-splices.ts";

/** In `add(1, _)` the method tells the parameter's type. */
function typeFromUse({ name }: LambdaParam, body: Expression, context: Context): Type | undefined {
  if (body.kind !== "Apply" || !isName(body.callee)) return undefined;
  const index = body.args.findIndex((arg) => arg.kind === "Identifier" && arg.name === name);
  const reference = attempt(() => resolveReference(body.callee, context));
  if (index < 0 || reference instanceof CompileError || reference.symbols.length > 1) return undefined;
  const [callee] = reference.symbols;
  if (callee.kind === "value") return asFunction(callee.type())?.params[index];
  const param =
    callee.kind === "method" && callee.signature().typeParams.length === 0 ? callee.params[index] : undefined;
  return param && seenFrom(param.type(), reference.receiver?.type);
}

function paramSymbol(param: LambdaParam, expected: Type | undefined, body: Expression, context: Context): ValueSymbol {
  const known = param.type
    ? resolveType(param.type, context)
    : expected && isFullyDefined(expected)
      ? expected
      : typeFromUse(param, body, context);
  const shown = param.name.startsWith("_") ? "_" : param.name;
  const type =
    known ?? fail(param, `the type of the parameter ${shown} is not known here`, `Write it, as in (${shown}: Int).`);
  return new ValueSymbol({ name: param.name, modifiers: param.implicit ? ["implicit"] : [] }, () => type);
}

export function typeLambda(tree: Lambda, context: Context, expected: Type): Typed {
  checkArity(tree.params.length, tree, "function");
  const shape = asFunction(expected);
  const [only] = tree.params;
  if (!shape && asFunctionLike(expected) && tree.params.length === 1 && tree.body.kind === "Match") {
    const { scrutinee, cases } = tree.body;
    if (scrutinee.kind === "Identifier" && scrutinee.name === only.name) {
      const named = cases.map(
        (clause): CaseClause => ({
          ...clause,
          pattern: { ...spanOf(clause), kind: "PatternBind", name: only.name, pattern: clause.pattern },
        }),
      );
      return typeCasesFunction(named, tree, context, expected);
    }
  }
  const single = shape ? undefined : singleAbstractMethod(expected);
  if (single)
    return implement(
      single,
      typeLambda(tree, context, functionType(single.shape.params, single.shape.result)),
      tree,
      context,
    );
  if (shape && shape.params.length !== tree.params.length) {
    const hint = shape.params.length === 1 ? "To take a tuple apart, write { case (a, b) => ... }." : undefined;
    fail(
      tree,
      `this function takes ${plural(tree.params.length, "parameter")}, where one of ${shape.params.length} is expected`,
      hint,
    );
  }
  const params = tree.params.map((param, i) => paramSymbol(param, shape?.params[i], tree.body, context));
  const inner = {
    ...withSymbols(
      context,
      params.filter(({ name }) => name !== "_"),
    ),
    deferred: true,
  };
  const body = typeExpression(tree.body, inner, shape?.result ?? UNKNOWN);
  return lambdaOf(params, body);
}

export function typeCasesFunction(clauses: readonly CaseClause[], span: Span, context: Context, expected: Type): Typed {
  const wanted = asFunctionLike(expected);
  const arity = wanted ? wanted.args.length - 1 : singleAbstractMethod(expected)?.shape.params.length;
  if (!arity || wanted?.args.slice(0, -1).some((param) => !isFullyDefined(param))) {
    fail(
      span,
      "the type that these cases match is not known here",
      "Give the function a type, as in val f: Int => String = { case ... }.",
    );
  }
  if (wanted && !asFunction(wanted)) {
    const [input, output] = wanted.args;
    const cases = typeCases(clauses, input, { ...context, deferred: true }, output);
    const result = joinedType(bodiesOf(cases), output);
    return { kind: "partialFunction", ...widenedCases(cases, result), type: { ...wanted, args: [input, result] } };
  }
  const params = Array.from({ length: arity }, (_, i) => ({ name: `x$${i}` }));
  const scrutinee = tuple(
    span,
    params.map(({ name }) => identifier(span, name)),
  );
  return typeLambda(
    lambda(params, { ...spanOf(span), kind: "Match", scrutinee, cases: [...clauses] }),
    context,
    expected,
  );
}

interface SingleMethod {
  readonly type: ClassType;
  readonly method: MethodSymbol;
  readonly shape: FunctionShape;
}

function singleAbstractMethod(expected: Type): SingleMethod | undefined {
  const exact = asClassType(expected);
  if (
    !exact ||
    !isFullyDefined(exact) ||
    (exact.symbol.form !== "trait" && !exact.symbol.is("abstract")) ||
    asFunctionLike(exact)
  )
    return undefined;
  const [method, other] = undefinedMembers(exact.symbol);
  if (method?.kind !== "method" || other || method.signature().typeParams.length > 0) return undefined;
  const type = {
    ...exact,
    args: exact.args.map((arg) => (arg.kind === "wildcard" ? (arg.lower ?? arg.upper ?? arg) : arg)),
  };
  return {
    type,
    method,
    shape: {
      params: method.params.map((param) => seenFrom(param.type(), type)),
      result: seenFrom(method.result(), type),
    },
  };
}

function implement({ type, method, shape }: SingleMethod, fn: Typed, tree: Span, context: Context): Typed {
  const prefix = { ...spanOf(tree), modifiers: [], annotations: [] };
  const params = shape.params.map((param, i) => ({
    ...prefix,
    kind: "Param" as const,
    name: `x$${i}`,
    type: quoteType(param, tree),
  }));
  return withTemporary(fn, (held) => {
    const body = apply(
      quote(held, tree),
      params.map(({ name }) => identifier(tree, name)),
    );
    const paramLists = [{ params, implicit: false }];
    const definition: MethodDefinition = {
      ...prefix,
      kind: "MethodDefinition",
      name: method.name,
      typeParams: [],
      paramLists,
      result: quoteType(shape.result, tree),
      body,
    };
    const parents = [{ ...spanOf(tree), kind: "Parent" as const, type: quoteType(type, tree), argLists: [] }];
    return typeExpression({ ...spanOf(tree), kind: "New", template: { parents, body: [definition] } }, context, type);
  });
}
