/** Types `new`, and the call of a parent's constructor. */
import type { ClassDefinition, New, Parent } from "../../../grammar/scala/syntax/tree.ts";
import { ANY_REF } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { type ClassSymbol, MethodSymbol, SymbolTable } from "../model/symbols.ts";
import { addedMembers, typeText } from "../model/type-text.ts";
import { block, type ClassReference, retype, type Typed } from "../model/typed-tree.ts";
import { asClassType, intersection, ownType, paramType, type Type, UNKNOWN } from "../model/types.ts";
import type { ArgumentList, Invocation } from "./calls.ts";
import { enterClass } from "./class-symbols.ts";
import { applyOverloaded } from "./overloads.ts";
import { checkUsable, enclosingInstance } from "./references.ts";
import type { Context } from "./scope.ts";
import { isAccessible } from "./selection.ts";
import { spanOf } from "./tree-builders.ts";
import { applyTypeName, resolveType, resolveTypeName } from "./type-trees.ts";
import { quotedType } from "./typed-splices.ts";

const inheritedConstructors = new WeakMap<ClassSymbol, readonly MethodSymbol[]>();

function constructorsOf(symbol: ClassSymbol): readonly MethodSymbol[] {
  if (symbol.annotation("inheritsConstructors") === undefined) return symbol.contents().constructors;
  const known =
    inheritedConstructors.get(symbol) ??
    constructorsOf(symbol.parents()[0].symbol).map(({ signature }) => {
      const method = new MethodSymbol({ name: "this", owner: symbol, library: symbol.library }, signature, () =>
        ownType(symbol),
      );
      method.constructs = method;
      return method;
    });
  inheritedConstructors.set(symbol, known);
  return known;
}

export function construct({ symbol, outer }: ClassReference, invocation: Invocation): Typed {
  const { span, context } = invocation;
  const all = constructorsOf(symbol);
  const symbols = all.filter((method) => isAccessible(method, undefined, context));
  if (symbols.length === 0)
    fail(span, `${symbol.name} cannot be made with new${all.length > 0 ? ": its constructor is private" : ""}`);
  const lists = invocation.lists.length > 0 ? invocation.lists : [{ args: [], span }];
  return applyOverloaded(symbols, { symbols, receiver: outer, span }, { ...invocation, lists });
}

/** The class that a parent names, with its type arguments unless they are left to be inferred. */
export function namedClass({ type: tree }: Parent, context: Context): ClassReference & { typeArgs?: readonly Type[] } {
  const name = tree.kind === "TypeApplied" ? tree.base : tree;
  const binding = name.kind === "TypeName" && !quotedType(name) ? resolveTypeName(name, context) : undefined;
  const named = binding?.symbol;
  const open = tree.kind === "TypeName" && named && named.kind !== "typeParam" ? named.typeParams : [];
  const type = binding && open.length > 0 ? applyTypeName(binding, open.map(paramType)) : resolveType(tree, context);
  const { symbol, args } = asClassType(type) ?? fail(tree, `${typeText(type)} is not a class`);
  checkUsable(symbol, tree, context);
  const outer =
    symbol.owner?.kind === "class"
      ? ((named === symbol ? binding?.receiver : undefined) ?? enclosingInstance(symbol, context))
      : undefined;
  return { symbol, outer, typeArgs: open.length > 0 ? undefined : args };
}

export const argumentLists = (parent: Parent): ArgumentList[] =>
  parent.argLists.map((args) => ({ args, span: parent }));

/** `extends Box(1)` leaves Box's type argument to its constructor's arguments. */
export function inferredParent(parent: Parent, header: Context, withParams: () => Context): Type | undefined {
  if (parent.type.kind !== "TypeName" || parent.argLists.length === 0) return undefined;
  const named = namedClass(parent, header);
  return named.typeArgs
    ? undefined
    : construct(named, { lists: argumentLists(parent), span: parent, context: withParams(), expected: UNKNOWN }).type;
}

export function typeNew(tree: New, context: Context, expected: Type): Typed {
  const { parents, body } = tree.template;
  if (body || parents.length !== 1) return typeAnonymous(tree, context);
  const [parent] = parents;
  const named = namedClass(parent, context);
  const { symbol, typeArgs } = named;
  if (symbol.form === "trait" || symbol.is("abstract")) {
    fail(
      parent,
      `${symbol.name} is ${symbol.form === "trait" ? "a trait" : "abstract"}, so it cannot be made with new`,
      "Extend it, or give its members in braces.",
    );
  }
  const made = construct(named, { typeArgs, lists: argumentLists(parent), span: parent, context, expected });
  // The written type may be an alias, which the echo keeps.
  return typeArgs && made.kind === "new" ? retype(made, resolveType(parent.type, context)) : made;
}

function typeAnonymous(tree: New, context: Context): Typed {
  const definition: ClassDefinition = {
    ...spanOf(tree),
    kind: "ClassDefinition",
    form: "class",
    name: "$anon",
    modifiers: [],
    annotations: [],
    typeParams: [],
    privateConstructor: false,
    paramLists: [],
    template: tree.template,
  };
  const entered = enterClass(definition, context, { table: new SymbolTable() }, []);
  const symbol = entered.symbol as ClassSymbol;
  const statements = entered.typed();
  const made = construct({ symbol }, { lists: [], span: tree, context, expected: UNKNOWN });
  const parents = symbol.parents();
  const type = addedMembers(symbol).length > 0 ? made.type : intersection(parents.length > 0 ? parents : [ANY_REF]);
  return block(statements, retype(made, type));
}
