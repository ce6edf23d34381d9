/** The members that the language itself gives to Any, arrays and functions. Number operators are in the typer. */
import {
  ANY,
  ANY_REF,
  arrayClass,
  BOOLEAN,
  functionClasses,
  INT,
  NUMBER_NAMES,
  NUMBERS,
  numberName,
  scalaPackage,
  UNIT,
} from "../model/builtins.ts";
import {
  type ClassContents,
  type ClassSymbol,
  type Intrinsic,
  MethodSymbol,
  type PackageSymbol,
  type ParamList,
  SymbolTable,
  TypeParamSymbol,
} from "../model/symbols.ts";
import { localValue } from "../model/typed-tree.ts";
import { ownType, paramType, type Type } from "../model/types.ts";
import { libraryType, stringType } from "./library.ts";

interface Shape {
  readonly typeParams?: readonly TypeParamSymbol[];
  readonly params?: Readonly<Record<string, Type>>;
  readonly implicits?: () => Readonly<Record<string, Type>>;
}

function intrinsicMethod(
  owner: ClassSymbol | PackageSymbol,
  name: string,
  intrinsic: Intrinsic,
  result: () => Type,
  shape: Shape = {},
): MethodSymbol {
  const list = (params: Readonly<Record<string, Type>> | undefined, implicit: boolean): ParamList[] =>
    params ? [{ params: Object.entries(params).map(([param, type]) => localValue(param, type)), implicit }] : [];
  const signature = {
    typeParams: shape.typeParams ?? [],
    paramLists: [...list(shape.params, false), ...list(shape.implicits?.(), true)],
  };
  const method = new MethodSymbol({ name, owner, library: { module: "" } }, () => signature, result);
  method.intrinsic = intrinsic;
  return method;
}

export function classOfMethod(): MethodSymbol {
  const param = new TypeParamSymbol({ name: "T" });
  const result = (): Type => libraryType("java.lang.Class", paramType(param));
  return intrinsicMethod(scalaPackage, "classOf", "classOf", result, { typeParams: [param] });
}

export function builtinContents(owner: ClassSymbol): ClassContents {
  const table = new SymbolTable();
  const constructors: MethodSymbol[] = [];
  const define = (name: string, intrinsic: Intrinsic, result: Type | (() => Type), shape?: Shape): MethodSymbol => {
    const method = intrinsicMethod(owner, name, intrinsic, typeof result === "function" ? result : () => result, shape);
    if (name === "this") method.constructs = method;
    if (name === "this") constructors.push(method);
    else table.add(method);
    return method;
  };
  const generic = new TypeParamSymbol({ name: "T" });
  const typeArgs = owner.typeParams.map(paramType);
  if (owner === ANY.symbol) {
    for (const name of ["==", "!=", "equals"] as const) define(name, name, BOOLEAN, { params: { that: ANY } });
    for (const name of ["hashCode", "##"] as const) define(name, name, INT, { params: {} });
    define("toString", "toString", stringType, { params: {} });
    define("isInstanceOf", "isInstanceOf", BOOLEAN, { typeParams: [generic] });
    define("asInstanceOf", "asInstanceOf", paramType(generic), { typeParams: [generic] });
  } else if (owner === ANY_REF.symbol) {
    for (const name of ["eq", "ne"] as const) define(name, name, BOOLEAN, { params: { that: ANY_REF } });
    define("synchronized", "synchronized", paramType(generic), {
      typeParams: [generic],
      params: { body: paramType(generic) },
    });
    const signature = { typeParams: [], paramLists: [{ params: [], implicit: false }] };
    const plain = new MethodSymbol(
      { name: "this", owner, library: owner.library },
      () => signature,
      () => ANY_REF,
    );
    plain.constructs = plain;
    constructors.push(plain);
  } else if (owner === arrayClass) {
    const [element] = typeArgs;
    const implicits = (): Record<string, Type> => ({ tag: libraryType("scala.reflect.ClassTag", element) });
    define("this", "arrayNew", ownType(owner), { typeParams: owner.typeParams, params: { length: INT }, implicits });
    define("apply", "arrayGet", element, { params: { i: INT } });
    define("update", "arraySet", UNIT, { params: { i: INT, x: element } });
    define("length", "arrayLength", INT);
  } else if (numberName(ownType(owner))) {
    for (const name of NUMBER_NAMES) define(`to${name}`, "convert", NUMBERS[name]);
  } else if (functionClasses.includes(owner)) {
    const params = Object.fromEntries(typeArgs.slice(0, -1).map((type, i) => [`v${i + 1}`, type]));
    define("apply", "call", typeArgs[typeArgs.length - 1], { params }).abstract = true;
  }
  return { table, constructors, caseFields: [] };
}
