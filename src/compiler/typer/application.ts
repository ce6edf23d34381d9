/** Applies one method to its argument lists, inferring its type arguments list by list and finding its implicit ones. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { arrayElement, asFunction, isExactly, UNIT } from "../model/builtins.ts";
import { fail, mapAll, plural } from "../model/diagnostics.ts";
import {
  instantiate,
  lowerSolution,
  solveAll,
  solveBy,
  upperSolution,
  variablesIn,
  withoutVariables,
} from "../model/inference.ts";
import { conforms, conformsWeakly } from "../model/subtyping.ts";
import type { MethodSymbol, ParamList, ValueSymbol } from "../model/symbols.ts";
import { typeText } from "../model/type-text.ts";
import {
  block,
  isStable,
  localValue,
  read,
  type Typed,
  type TypedArgument,
  type TypedStatement,
  withTemporary,
} from "../model/typed-tree.ts";
import { dealias, settle, type Type, type TypeVariable, UNKNOWN, widen } from "../model/types.ts";
import { adapt, mismatch } from "./adapt.ts";
import { type Assignment, assignArguments, calledName, defaultOf, isCopy, usageHint } from "./arguments.ts";
import { callNode } from "./call-nodes.ts";
import { type ArgumentList, applyValue, type Invocation } from "./calls.ts";
import { asFunctionLike, expectation } from "./expected-types.ts";
import { typeExpression } from "./expressions.ts";
import { viewToType } from "./implicit-conversions.ts";
import { findImplicit } from "./implicit-values.ts";
import { libraryType } from "./library.ts";
import { checkUsable, type Reference, readValue, singletonOf } from "./references.ts";
import type { Context } from "./scope.ts";
import { isTagType } from "./type-tags.ts";

/** An argument that is typed, and waits for the type arguments before it is adapted. */
interface Given {
  readonly param: ValueSymbol;
  readonly value: Typed;
  readonly spread: boolean;
  readonly span: Span;
}

export function applyMethod(method: MethodSymbol, reference: Reference, invocation: Invocation): Typed {
  checkUsable(method, reference.span, invocation.context);
  const { receiver } = reference;
  if (!isCopy(method) || !receiver) return new Application(method, reference, invocation).typed();
  return withTemporary(receiver, (held) =>
    new Application(method, { ...reference, receiver: held }, invocation).typed(),
  );
}

/** The library asks for a ClassTag in places where Scala does not, so the last list of `Array(1, 2)(0)` is an index. */
function isForResult({ params }: ParamList, given: ArgumentList | undefined, context: Context): boolean {
  if (!given?.args.length || !isTagType(params[0].type())) return false;
  return !isTagType(typeExpression(given.args[0], context, UNKNOWN).type);
}

/** Pairs each parameter list with its arguments, and gives the lists that are left for the result. */
function pairLists(
  method: MethodSymbol,
  { lists, span, context }: Invocation,
): { pairs: [ParamList, ArgumentList | undefined][]; rest: ArgumentList[] } {
  const rest = [...lists];
  const { paramLists } = method.signature();
  // Java's methods take `()` or not as the caller likes, and the library does not record which are Java's.
  // After Scala's `df.columns`, though, `()` goes to the array.
  const isOptional = method.library && (method.fullName.startsWith("java.") || !arrayElement(method.result()));
  if (isOptional && paramLists.every((list) => list.implicit) && rest[0]?.args.length === 0) rest.shift();
  const pairs = paramLists.map((list): [ParamList, ArgumentList | undefined] => {
    if (method.library && list.implicit && isForResult(list, rest[0], context)) return [list, undefined];
    const given = rest.shift();
    if (given || list.implicit) return [list, given];
    if (list.params.length === 0 || (method.library && list.params.every((param) => param.default)))
      return [list, { args: [], span }];
    return fail(
      span,
      `${calledName(method)} is missing its arguments`,
      `${usageHint(method)} To use it as a function, write ${method.name} _.`,
    );
  });
  return { pairs, rest };
}

class Application {
  private readonly context: Context;
  private readonly receiverType?: Type;
  private readonly variables: TypeVariable[];
  private readonly typeArgs: readonly Type[];
  private readonly given: Given[] = [];

  constructor(
    private readonly method: MethodSymbol,
    private readonly reference: Reference,
    private readonly invocation: Invocation,
  ) {
    this.context = invocation.context;
    this.receiverType = reference.receiver && dealias(singletonOf(reference.receiver));
    this.variables = invocation.typeArgs ? [] : instantiate(method.signature().typeParams, this.receiverType);
    this.typeArgs = invocation.typeArgs ?? this.variables;
    if (invocation.typeArgs) this.checkTypeArguments();
  }

  private see(type: Type): Type {
    return seenFrom(type, this.receiverType, this.method.signature().typeParams, this.typeArgs);
  }

  private checkTypeArguments(): void {
    const { typeParams } = this.method.signature();
    const { span } = this.reference;
    if (typeParams.length !== this.typeArgs.length) {
      fail(
        span,
        `${calledName(this.method)} takes ${plural(typeParams.length, "type parameter")}, but is given ${this.typeArgs.length}`,
      );
    }
    typeParams.forEach((param, i) => {
      const { upper } = param.bounds();
      if (upper && !conforms(this.typeArgs[i], this.see(upper))) {
        fail(span, `${typeText(this.typeArgs[i])} is not a ${typeText(this.see(upper))}, as ${param.name} must be`);
      }
    });
  }

  typed(): Typed {
    const { method, invocation } = this;
    const { pairs, rest } = pairLists(method, invocation);
    const result = this.see(method.result());
    const expect = (): void => {
      if (rest.length > 0 || isExactly(invocation.expected, UNIT) || conforms(result, invocation.expected)) return;
      // An array may still be wrapped: where a Seq[Double] is expected, `Array(1, 2)` holds Doubles.
      const element = arrayElement(result);
      if (element) conforms(libraryType("scala.collection.Seq", element), invocation.expected);
    };
    const lastGiven = pairs.findLastIndex(([, args]) => args);
    if (lastGiven < 0) expect();
    pairs.forEach(([list, args], index) => {
      if (index === lastGiven) expect();
      if (args) this.typeList(list, args);
      else for (const param of list.params) this.supplyImplicit(param);
    });
    solveAll(this.variables);
    const call = this.build(settle(result));
    return rest.length === 0 ? call : applyValue(call, { ...invocation, typeArgs: undefined, lists: rest });
  }

  private typeList({ params }: ParamList, args: ArgumentList): void {
    const assignments = assignArguments(this.method, params, args, this.context);
    // Functions go last, so that the other arguments can tell them their parameter types.
    const isFunction = ({ param }: Assignment): boolean => asFunctionLike(this.see(param.type())) !== undefined;
    const ordered = [...assignments.filter((assignment) => !isFunction(assignment)), ...assignments.filter(isFunction)];
    const values = mapAll(ordered, (assignment) =>
      assignment.spread ? this.typeSpread(assignment) : this.typeArgument(assignment),
    );
    for (const assignment of assignments)
      this.given.push({ ...assignment, value: values[ordered.indexOf(assignment)], span: assignment.tree });
    if (isCopy(this.method))
      this.keepFields(params.filter((param) => !assignments.some((assignment) => assignment.param === param)));
    for (const param of params)
      for (const variable of variablesIn(this.see(param.type()))) solveBy(variable, lowerSolution);
  }

  private typeArgument({ param, tree }: Assignment): Typed {
    const wanted = this.see(param.type());
    const context = param.passing === "name" ? { ...this.context, deferred: true } : this.context;
    const value = typeExpression(tree, context, expectation(wanted));
    if (conformsWeakly(value.type, wanted)) return value;
    const converted = viewToType(value, withoutVariables(wanted), tree, context);
    return converted && conforms(converted.type, wanted) ? converted : mismatch(value.type, wanted, tree);
  }

  private typeSpread({ param, tree }: Assignment): Typed {
    const wanted = this.see(param.type());
    const value = typeExpression(tree, this.context, UNKNOWN);
    const sequence = libraryType("scala.collection.Seq", wanted);
    const element = arrayElement(value.type);
    if (element ? conforms(element, wanted) : conforms(value.type, sequence)) return value;
    const converted = viewToType(value, withoutVariables(sequence), tree, this.context);
    return converted && conforms(converted.type, sequence) ? converted : mismatch(value.type, sequence, tree);
  }

  private keepFields(params: readonly ValueSymbol[]): void {
    const { span } = this.reference;
    const owner = this.method.owner;
    for (const param of params) {
      const field =
        owner?.kind === "class" ? owner.contents().caseFields.find(({ name }) => name === param.name) : undefined;
      if (!field) fail(span, `copy needs a value for ${param.name}`);
      const value = readValue(field, this.reference, this.context);
      if (param.passing !== "repeated") conforms(value.type, this.see(param.type()));
      this.given.push({ param, value, spread: param.passing === "repeated", span });
    }
  }

  private supplyImplicit(param: ValueSymbol): void {
    const { span } = this.reference;
    const wanted = this.see(param.type());
    const open = variablesIn(wanted);
    for (const variable of open) solveBy(variable, lowerSolution);
    // Evidence such as `A => Iterable[B]` is what tells B.
    if (isTagType(wanted)) solveAll(open);
    else if (!asFunction(wanted)) for (const variable of open) solveBy(variable, upperSolution);
    const value = findImplicit(wanted, span, this.context);
    if (value) this.given.push({ param, value, spread: false, span });
    else if (!defaultOf(this.method, param))
      fail(
        span,
        `${calledName(this.method)} needs an implicit ${typeText(wanted)}, and there is none`,
        implicitHint(wanted),
      );
  }

  private build(result: Type): Typed {
    const { params } = this.method;
    const positions = this.given.map(({ param }) => params.indexOf(param));
    // Named arguments are evaluated in the order in which they are written.
    const isReordered = positions.some((position, i) => position < positions[i - 1]);
    const prelude: TypedStatement[] = [];
    const hold = (value: Typed): Typed => {
      if (!isReordered || isStable(value) || value.kind === "super") return value;
      const symbol = localValue("argument", widen(value.type));
      prelude.push({ kind: "valueDefinition", symbol, value });
      return read(symbol);
    };
    const receiver = this.reference.receiver && hold(this.reference.receiver);
    const values = this.given.map(({ param, value, spread, span }) => {
      const adapted = spread ? value : adapt(value, settle(this.see(param.type())), span, this.context);
      return param.passing === "name" ? adapted : hold(adapted);
    });
    const args = params.map((param): TypedArgument => {
      const elements = values.filter((_, i) => this.given[i].param === param);
      if (param.passing !== "repeated") return elements[0] ?? { kind: "omitted" };
      return this.given.some((given) => given.param === param && given.spread)
        ? { kind: "spread", sequence: elements[0] }
        : { kind: "listed", elements };
    });
    const call = {
      method: this.method,
      receiver,
      typeArgs: this.typeArgs.map(settle),
      args,
      type: result,
      at: this.reference.span.start,
    };
    return block(prelude, callNode(call, this.context));
  }
}

function implicitHint(wanted: Type): string | undefined {
  if (isTagType(wanted))
    return `Give the type parameter a context bound, as in [T: ${typeText(wanted).replace(/^.*?(\w+)\[.*$/, "$1")}].`;
  return typeText(wanted).startsWith("scala.math.Ordering")
    ? "Say what to order by, as with sortBy or maxBy."
    : undefined;
}
