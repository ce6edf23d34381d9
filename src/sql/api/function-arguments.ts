/** Turns the Scala arguments of a member of `functions` into expressions, by their declared types. */
import { boxDouble } from "../../scala/runtime/boxes.ts";
import { type Expression, literal, named } from "../expressions/expression.ts";
import { type DataType, MapType, StringType } from "../types/data-type.ts";
import { codecOf } from "../values/codecs.ts";
import { Column, columnOrName, operand } from "./column.ts";

/** Numbers the variables, so that a function within a function hides none of the outer one's. */
let variableCount = 0;

function lambdaOf(type: string, build: (...variables: Column[]) => Column): Expression {
  const parameters = type.split(",").map((_, i) => `${"xyz"[i]}_${variableCount++}`);
  return { kind: "lambda", parameters, body: operand(build(...parameters.map((name) => new Column(named(name))))) };
}

function expressionsOf(type: string, argument: unknown): Expression[] {
  if (type.endsWith("*")) return (argument as unknown[]).flatMap((item) => expressionsOf(type.slice(0, -1), item));
  if (type === "Name") return [columnOrName(argument as string)];
  if (type.includes("=>")) return [lambdaOf(type, argument as () => Column)];
  // A schema travels as a null of its type.
  if (type.endsWith("DataType")) return [literal(null, argument as DataType)];
  if (type.startsWith("Map[")) {
    const options = new MapType(StringType, StringType);
    return [literal(codecOf(options).toCell(argument), options)];
  }
  return [operand(type === "Double" ? boxDouble(Number(argument)) : argument)];
}

export function argumentExpressions(parameters: string, args: readonly unknown[]): Expression[] {
  const types = parameters.split(/(?:^|, )\w+: /).slice(1);
  return types.flatMap((type, i) => expressionsOf(type, args[i]));
}
