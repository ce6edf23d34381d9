/** The classes that the language itself defines. The library adds their other members by `@extension`. */
import { ClassSymbol, PackageSymbol, TypeParamSymbol } from "./symbols.ts";
import { asClassType, type ClassType, classType, type Type } from "./types.ts";

export const rootPackage = new PackageSymbol({ name: "" });
export const scalaPackage = new PackageSymbol({ name: "scala", owner: rootPackage });
export const javaPackage = new PackageSymbol({ name: "java", owner: rootPackage });
export const javaLangPackage = new PackageSymbol({ name: "lang", owner: javaPackage });

export const builtinClasses: ClassSymbol[] = [];

function builtin(name: string, parent?: ClassType, final = true, owner = scalaPackage): ClassType {
  const form = name.startsWith("Function") ? "trait" : "class";
  const symbol = new ClassSymbol({ name, owner, library: { module: "" }, modifiers: final ? ["final"] : [] }, form);
  const parents = parent ? [parent] : [];
  symbol.parents = () => parents;
  builtinClasses.push(symbol);
  return classType(symbol);
}

export const ANY = builtin("Any", undefined, false);
export const ANY_REF = builtin("Object", ANY, false, javaLangPackage);
export const ANY_VAL = builtin("AnyVal", ANY, false);
export const NOTHING = builtin("Nothing", ANY);
export const NULL = builtin("Null", ANY_REF);
export const UNIT = builtin("Unit", ANY_VAL);
export const BOOLEAN = builtin("Boolean", ANY_VAL);

/** From the narrowest to the widest. */
export const NUMBER_NAMES = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"] as const;
export type NumberName = (typeof NUMBER_NAMES)[number];
export const NUMBERS = Object.fromEntries(NUMBER_NAMES.map((name) => [name, builtin(name, ANY_VAL)])) as Record<
  NumberName,
  ClassType
>;
export const INT = NUMBERS.Int;

export const arrayClass = builtin("Array", ANY_REF).symbol;
arrayClass.typeParams = [new TypeParamSymbol({ name: "T", owner: arrayClass })];

export const MAX_ARITY = 22;
export const functionClasses: readonly ClassSymbol[] = Array.from({ length: MAX_ARITY + 1 }, (_, arity) => {
  const owner = builtin(`Function${arity}`, ANY_REF, false).symbol;
  const inputs = Array.from({ length: arity }, (_, i) => new TypeParamSymbol({ name: `T${i + 1}`, owner }, -1));
  owner.typeParams = [...inputs, new TypeParamSymbol({ name: "R", owner }, 1)];
  return owner;
});

export const functionType = (params: readonly Type[], result: Type): ClassType =>
  classType(functionClasses[params.length], [...params, result]);

export interface FunctionShape {
  readonly params: readonly Type[];
  readonly result: Type;
}

/** The parts of a type that is exactly a FunctionN. */
export function asFunction(type: Type): FunctionShape | undefined {
  const exact = asClassType(type);
  if (!exact || exact.symbol !== functionClasses[exact.args.length - 1]) return undefined;
  return { params: exact.args.slice(0, -1), result: exact.args[exact.args.length - 1] };
}

export const isExactly = (type: Type, wanted: ClassType): boolean => asClassType(type)?.symbol === wanted.symbol;

export function numberName(type: Type): NumberName | undefined {
  const symbol = asClassType(type)?.symbol;
  if (symbol?.owner !== scalaPackage) return undefined;
  return NUMBER_NAMES.find((name) => NUMBERS[name].symbol === symbol);
}

export const isPrimitive = (type: Type): boolean =>
  numberName(type) !== undefined || isExactly(type, BOOLEAN) || isExactly(type, UNIT);

/** Whether a number of one type is accepted for the other without a conversion being written. */
export function widensTo(from: NumberName, to: NumberName): boolean {
  return from === to || (to !== "Char" && NUMBER_NAMES.indexOf(from) < NUMBER_NAMES.indexOf(to));
}

/** The narrowest number type that all of these widen to. */
export function widestNumber(names: readonly NumberName[]): NumberName {
  return NUMBER_NAMES.find((wide) => names.every((name) => widensTo(name, wide))) ?? "Double";
}

export function arrayElement(type: Type): Type | undefined {
  const exact = asClassType(type);
  return exact?.symbol === arrayClass ? exact.args[0] : undefined;
}

export function tupleElements(type: Type): readonly Type[] | undefined {
  const exact = asClassType(type);
  return exact?.symbol.owner === scalaPackage && /^Tuple\d+$/.test(exact.symbol.name) ? exact.args : undefined;
}
