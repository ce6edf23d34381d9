/** Chooses among a name's overloads: by the arguments' shape, then by their types, then the most specific. */
import type { Expression } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { arrayElement, asFunction, isPrimitive } from "../model/builtins.ts";
import { attempt, CompileError, fail } from "../model/diagnostics.ts";
import { instantiate, withoutVariables } from "../model/inference.ts";
import { conforms, conformsWeakly, isSameType, probe } from "../model/subtyping.ts";
import type { MethodSymbol, ValueSymbol } from "../model/symbols.ts";
import { parametersText, typeText } from "../model/type-text.ts";
import type { Typed } from "../model/typed-tree.ts";
import { isFullyDefined, type Type, UNKNOWN, widen } from "../model/types.ts";
import { adaptDirectly } from "./adapt.ts";
import { applyMethod } from "./application.ts";
import { type Assignment, assignArguments, calledName } from "./arguments.ts";
import { type ArgumentList, applyValue, type Invocation } from "./calls.ts";
import { asFunctionLike, expectation, literalArity } from "./expected-types.ts";
import { typeExpression } from "./expressions.ts";
import { mostSpecificFirst } from "./implicit-candidates.ts";
import { viewToType } from "./implicit-conversions.ts";
import { libraryType } from "./library.ts";
import { mathAdvice } from "./not-found-errors.ts";
import type { Reference } from "./references.ts";
import { tuple } from "./tree-builders.ts";
import { quote } from "./typed-splices.ts";

/** An overload whose first list the arguments fit, before their types are known. */
interface Alternative {
  readonly method: MethodSymbol;
  readonly assignments: readonly Assignment[];
  /** The type of each argument's parameter, with fresh variables on every call. */
  openTypes(): Type[];
  readonly declaredTypes: () => Type[];
}

function firstParams(method: MethodSymbol): readonly ValueSymbol[] | undefined {
  const [first] = method.signature().paramLists;
  return first && !first.implicit ? first.params : undefined;
}

/** `useValue` applies a value of the same name, if there is one. */
export function applyOverloaded(
  all: readonly MethodSymbol[],
  reference: Reference,
  invocation: Invocation,
  useValue?: () => Typed,
): Typed {
  const { typeArgs, lists } = invocation;
  const generic = typeArgs ? all.filter((method) => method.signature().typeParams.length === typeArgs.length) : all;
  const parameterless = all.find((method) => !firstParams(method));
  if (generic.length === 0 && parameterless?.signature().typeParams.length === 0) {
    return applyValue(
      applyMethod(parameterless, reference, { ...invocation, typeArgs: undefined, lists: [], expected: UNKNOWN }),
      invocation,
    );
  }
  const methods = generic.length > 0 ? generic : all;
  const [list] = lists;
  if (!list) {
    const complete = methods.filter((method) => !firstParams(method)?.length);
    return firstSuccess(complete.length > 0 ? complete : methods, (method) =>
      applyMethod(method, reference, invocation),
    );
  }
  const alternatives = methods.flatMap((method) => alternative(method, list, reference, invocation) ?? []);
  if (alternatives.length === 1) return applyMethod(alternatives[0].method, reference, invocation);
  if (alternatives.length > 1) return chooseByTypes(alternatives, reference, invocation);
  if (useValue) return useValue();
  const bare = methods.filter((method) => !firstParams(method));
  if (bare.length > 0) return firstSuccess(bare, (method) => applyMethod(method, reference, invocation));
  return (
    tupled(methods, reference, invocation) ??
    (methods.length === 1
      ? applyMethod(methods[0], reference, invocation)
      : noneFits(methods, reference, `${list.args.length} arguments`))
  );
}

function firstSuccess<T>(options: readonly T[], use: (option: T) => Typed): Typed {
  let failure: CompileError | undefined;
  for (const option of options) {
    const result = attempt(() => use(option));
    if (!(result instanceof CompileError)) return result;
    failure ??= result;
  }
  throw failure;
}

/** `println(1, 2)` passes one tuple. */
function tupled(methods: readonly MethodSymbol[], reference: Reference, invocation: Invocation): Typed | undefined {
  const [{ args, span }, ...rest] = invocation.lists;
  const unary = methods.filter((method) => firstParams(method)?.length === 1);
  if (unary.length === 0 || args.length === 1 || args.some(({ kind }) => kind === "Assign" || kind === "Spread"))
    return undefined;
  const result = attempt(() =>
    applyOverloaded(unary, reference, { ...invocation, lists: [{ args: [tuple(span, args)], span }, ...rest] }),
  );
  if (!(result instanceof CompileError)) return result;
  if (result.diagnostics.some(({ missingName }) => missingName)) throw result;
  return undefined;
}

function alternative(
  method: MethodSymbol,
  list: ArgumentList,
  { receiver }: Reference,
  { typeArgs, context }: Invocation,
): Alternative | undefined {
  const params = firstParams(method);
  const assignments = params && attempt(() => assignArguments(method, params, list, context));
  if (!assignments || assignments instanceof CompileError) return undefined;
  const { typeParams } = method.signature();
  const typesWith = (args: readonly Type[]): Type[] =>
    assignments.map(({ param }) => seenFrom(param.type(), receiver?.type, typeParams, args));
  const openTypes = (): Type[] => typesWith(typeArgs ?? instantiate(typeParams, receiver?.type));
  return {
    method,
    assignments,
    openTypes,
    declaredTypes: () => typesWith(typeParams.map((symbol) => ({ kind: "param", symbol }))),
  };
}

function fitsLiterals({ assignments, openTypes }: Alternative): boolean {
  const types = openTypes();
  return assignments.every(({ tree }, i) => {
    const arity = literalArity(tree);
    if (arity === undefined) return true;
    const shape = asFunction(types[i]);
    return shape
      ? arity === "any" || arity === shape.params.length
      : !isPrimitive(types[i]) && typeText(types[i]) !== "String";
  });
}

/** What every alternative expects of an argument; of a function, perhaps only its parameter types. */
function commonExpectation(types: readonly Type[], isLiteral: boolean): Type {
  const expected = types.map(expectation);
  const agree = (options: readonly Type[]): boolean =>
    options.every((option) => isFullyDefined(option) && isSameType(option, options[0]));
  if (agree(expected)) return expected[0];
  const functions = expected.map(asFunctionLike).filter((fn) => fn !== undefined);
  const [first] = functions;
  if (
    !first ||
    (functions.length < types.length && !isLiteral) ||
    functions.some(({ symbol }) => symbol !== first.symbol)
  )
    return UNKNOWN;
  const args = first.args.map((arg, i) =>
    i < first.args.length - 1 && agree(functions.map((fn) => fn.args[i])) ? arg : UNKNOWN,
  );
  return { ...first, args };
}

function chooseByTypes(all: readonly Alternative[], reference: Reference, invocation: Invocation): Typed {
  const { context } = invocation;
  const shaped = all.filter(fitsLiterals);
  const alternatives = shaped.length > 0 ? shaped : all;
  const tryEach = (): Typed =>
    firstSuccess(mostSpecificFirst(alternatives, isAsSpecific), ({ method }) =>
      applyMethod(method, reference, invocation),
    );
  if (alternatives.length === 1) return tryEach();
  const paramTypes = alternatives.map(({ openTypes }) => openTypes());
  const values: Typed[] = [];
  for (const [i, { tree, spread }] of alternatives[0].assignments.entries()) {
    const types = paramTypes.map((each) => each[i]);
    const expected = spread ? UNKNOWN : commonExpectation(types, literalArity(tree) !== undefined);
    const value = attempt(() => typeExpression(tree, context, expected));
    if (!(value instanceof CompileError)) values.push(value);
    // A function may type only once an overload gives it its parameter types.
    else if (types.some(asFunctionLike) && !asFunctionLike(expected)?.args.slice(0, -1).every(isFullyDefined))
      return tryEach();
    else throw value;
  }
  const direct = alternatives.filter((option) => isApplicable(option, values, invocation, false));
  const applicable =
    direct.length > 0 ? direct : alternatives.filter((option) => isApplicable(option, values, invocation, true));
  if (applicable.length === 0) {
    const retried = attempt(tryEach);
    if (!(retried instanceof CompileError)) return retried;
    return noneFits(
      all.map(({ method }) => method),
      reference,
      `(${values.map(({ type }) => typeText(widen(type))).join(", ")})`,
    );
  }
  const [list, ...rest] = invocation.lists;
  const quoted = {
    ...invocation,
    lists: [
      { ...list, args: list.args.map((arg, i) => requote(arg, applicable[0].assignments[i], values[i])) },
      ...rest,
    ],
  };
  return firstSuccess(mostSpecificFirst(applicable, isAsSpecific), ({ method }) =>
    applyMethod(method, reference, quoted),
  );
}

/** The argument with its typed value in place, keeping its name and its `: _*`. */
function requote(arg: Expression, assignment: Assignment, value: Typed): Expression {
  if (arg === assignment.tree || (arg.kind !== "Assign" && arg.kind !== "Spread")) return quote(value, arg);
  return { ...arg, value: requote(arg.value, assignment, value) };
}

function isApplicable(
  { assignments, openTypes }: Alternative,
  values: readonly Typed[],
  { context }: Invocation,
  withViews: boolean,
): boolean {
  const types = openTypes();
  return values.every((value, i) => {
    const { spread, tree } = assignments[i];
    if (spread) {
      const element = arrayElement(value.type);
      return element
        ? conforms(element, types[i])
        : conforms(value.type, libraryType("scala.collection.Seq", types[i]));
    }
    if (conformsWeakly(value.type, types[i])) return true;
    const wanted = withoutVariables(types[i]);
    return withViews && (adaptDirectly(value, wanted) ?? viewToType(value, wanted, tree, context)) !== undefined;
  });
}

/** Between overloads that accept the same types, one that needs no default or repeated parameter wins. */
function looseness({ method, assignments }: Alternative): number {
  const params = firstParams(method) ?? [];
  return params.at(-1)?.passing === "repeated" ? 1 : params.length > assignments.length ? 2 : 0;
}

function isAsSpecific(a: Alternative, b: Alternative): boolean {
  const accepts = (taker: Alternative, giver: Alternative): boolean =>
    probe(() => {
      const open = taker.openTypes();
      return giver.declaredTypes().every((type, i) => conformsWeakly(type, open[i]));
    });
  return accepts(b, a) && (looseness(a) <= looseness(b) || !accepts(a, b));
}

function noneFits(methods: readonly MethodSymbol[], { span }: Reference, given: string): never {
  const name = calledName(methods[0]);
  const math = methods[0].library?.module.includes("sql") ? mathAdvice(name, given) : undefined;
  if (math) fail(span, `no form of ${name} takes ${given}`, math.hint, math.edit);
  return fail(
    span,
    `no form of ${name} takes ${given}`,
    `Its forms are:\n${methods.map((method) => `  ${name}${parametersText(method)}`).join("\n")}`,
  );
}
