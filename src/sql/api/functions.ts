/** `org.apache.spark.sql.functions`: the registry's functions, and the few members that build other expressions. */

import { printing } from "../../scala/io/console.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { literal } from "../expressions/expression.ts";
import type { FunctionDefinition } from "../functions/definition.ts";
import { UNSUPPORTED_FUNCTIONS } from "../functions/unsupported.ts";
import { completeCall, FAMILIES } from "../registry/registry.ts";
import { Column, operand } from "./column.ts";
import { Encoder, typedCodec } from "./encoder.ts";
import { argumentExpressions } from "./function-arguments.ts";
import { TypedColumn } from "./typed.ts";

interface Overload {
  readonly name: string;
  /** Each overload has a member of its own, since a bare number does not say whether it is an Int or a Double. */
  readonly member: string;
  readonly parameters: string;
  readonly definition: FunctionDefinition;
}

const overloads: Overload[] = Object.values(FAMILIES).flatMap((family) =>
  Object.entries(family).flatMap(([name, definition]) =>
    (definition.api ?? []).map((parameters, index) => ({ name, member: `${name}$${index}`, parameters, definition })),
  ),
);

/** `count` of a name is the one function whose result Spark types. */
const isTyped = (name: string, parameters: string): boolean => name === "count" && parameters.endsWith(": Name");

function callOverload(
  { name, parameters, definition: { apiCalls = name, apiDefaults } }: Overload,
  args: readonly unknown[],
): Column {
  const called = typeof apiCalls === "function" ? apiCalls(args.length) : apiCalls;
  const expression = completeCall(
    called,
    parameters === "" && apiDefaults ? apiDefaults() : argumentExpressions(parameters, args),
  );
  return isTyped(name, parameters)
    ? new TypedColumn(expression, Encoder.of(new RuntimeType("scala.Long")))
    : new Column(expression);
}

export const RegisteredFunctions = {
  declarations: (): string =>
    overloads
      .map(({ name, member, parameters, definition }) => {
        const signature = `def ${name}(${parameters.replace(/: Name\b/g, ": String")}): ${isTyped(name, parameters) ? "TypedColumn[Any, Long]" : "Column"}`;
        return `  /** ${definition.doc} */\n  @js("${member}") ${signature}`;
      })
      .concat(
        UNSUPPORTED_FUNCTIONS.map((name) => `  /** Not supported. */\n  @unsupported def ${name}(args: Any*): Column`),
      )
      .join("\n"),
};

export const functions = {
  ...Object.fromEntries(
    overloads.map((overload) => [overload.member, (...args: unknown[]) => callOverload(overload, args)]),
  ),
  printFormatted: printing.printf,
  col: (name: string): Column => new Column(name),
  lit: (value: unknown): Column => new Column(operand(value)),
  typedLit(value: unknown, type: RuntimeType): Column {
    if (value instanceof Column) return value;
    const { dataType, toCell } = typedCodec(type);
    return new Column(literal(toCell(value), dataType));
  },
  asc: (name: string): Column => new Column(name).asc(),
  desc: (name: string): Column => new Column(name).desc(),
  asc_nulls_last: (name: string): Column => new Column(name).asc_nulls_last(),
  desc_nulls_first: (name: string): Column => new Column(name).desc_nulls_first(),
};
