/** User-defined functions: Scala functions that are called for every row. */

import { optionOf } from "../../scala/core/option.ts";
import { beforeUserCode } from "../../scala/runtime/preview.ts";
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { toText } from "../../scala/runtime/text.ts";
import { application } from "../application/application.ts";
import { columnOf } from "../columns/build.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { call } from "../expressions/expression.ts";
import { ArgumentMismatch, coerce, expectArguments, type FunctionDefinition } from "../functions/definition.ts";
import { completeCall, defineFunction } from "../registry/registry.ts";
import { isAtomic } from "../types/data-type.ts";
import { codecOf } from "../values/codecs.ts";
import { Column } from "./column.ts";
import { Encoder, type TypedCodec, typedCodec } from "./encoder.ts";
import { requireEngine } from "./server.ts";

type ScalaFunction = (...args: unknown[]) => unknown;

interface Traits {
  readonly name?: string;
  readonly nullable: boolean;
  readonly deterministic: boolean;
}

const MAX_PARAMETERS = 10;
let lastNumber = 0;

/** Rows, `Any` and collections of them take a column as it is. */
const isUntyped = ({ key, args }: RuntimeType): boolean =>
  ["scala.Any", "scala.AnyRef", "org.apache.spark.sql.Row"].includes(key) || args.some(isUntyped);

function parameter(type: RuntimeType, arg: Bound): { source: Bound; codec: TypedCodec } {
  if (isUntyped(type)) return { source: arg, codec: codecOf(arg.dataType) };
  const codec = typedCodec(type);
  if (codec.dataType.kind === "vector" && !codec.dataType.equals(arg.dataType)) throw new ArgumentMismatch("a vector");
  return {
    source: isAtomic(codec.dataType) || codec.dataType.kind === "array" ? coerce([arg], [codec.dataType])[0] : arg,
    codec,
  };
}

export class UserDefinedFunction {
  private readonly result: TypedCodec;
  /** Its name in the registry, which no SQL text can spell. */
  private readonly key = `\`udf ${++lastNumber}`;

  constructor(
    private readonly run: ScalaFunction,
    private readonly resultType: RuntimeType,
    private readonly parameterTypes: readonly RuntimeType[],
    private readonly traits: Traits = { nullable: true, deterministic: true },
  ) {
    this.result = typedCodec(resultType);
    defineFunction(this.key, this.$definition());
  }

  $definition(): FunctionDefinition {
    return {
      doc: "A function of the user's.",
      text: (args) => `${this.traits.name ?? "UDF"}(${args.join(", ")})`,
      rejectsNull: (place) =>
        !isUntyped(this.parameterTypes[place]) && typedCodec(this.parameterTypes[place]).primitive === true,
      bind: (args) => this.bind(args),
    };
  }

  private bind(args: readonly Bound[]): Computation {
    expectArguments(args, this.parameterTypes.length);
    const parameters = args.map((arg, i) => parameter(this.parameterTypes[i], arg));
    const { dataType, toCell, primitive } = this.result;
    const evaluate: Computation["evaluate"] = (batch, task) => {
      beforeUserCode();
      const columns = parameters.map(({ source }) => source.evaluate(batch, task));
      const cells = Array.from({ length: batch.length }, (_, row) => {
        const inputs = columns.map((column) => column.get(row));
        // A primitive parameter cannot take null, so the function is not called.
        if (inputs.some((cell, i) => cell === null && parameters[i].codec.primitive)) return null;
        return toCell(this.run(...inputs.map((cell, i) => parameters[i].codec.toValue(cell))));
      });
      return columnOf(dataType, cells);
    };
    const nullable =
      (this.traits.nullable && !primitive) ||
      parameters.some(({ source, codec }) => source.nullable && codec.primitive === true);
    return { dataType, nullable, evaluate, mayFail: true, stateful: !this.traits.deterministic };
  }

  private with(traits: Partial<Traits>): UserDefinedFunction {
    return new UserDefinedFunction(this.run, this.resultType, this.parameterTypes, { ...this.traits, ...traits });
  }

  apply(columns: Column[]): Column {
    return new Column(call(this.key, ...columns.map(({ expression }) => expression)));
  }
  withName(name: string): UserDefinedFunction {
    return this.with({ name });
  }
  asNonNullable(): UserDefinedFunction {
    return this.with({ nullable: false });
  }
  asNondeterministic(): UserDefinedFunction {
    return this.with({ deterministic: false });
  }

  toString(): string {
    const encoderText = (type: RuntimeType): string => (isUntyped(type) ? "None" : `Some(${Encoder.of(type)})`);
    const { name, nullable, deterministic } = this.traits;
    const parts = [
      toText(this.run),
      this.result.dataType,
      `List(${this.parameterTypes.map(encoderText).join(", ")})`,
      encoderText(this.resultType),
      optionOf(name),
      nullable && !this.result.primitive,
      deterministic,
    ];
    return `SparkUserDefinedFunction(${parts.join(",")})`;
  }
}

export class UDFRegistration {
  register(name: string, run: ScalaFunction, result: RuntimeType, ...parameters: RuntimeType[]): UserDefinedFunction {
    return this.registerMade(name, new UserDefinedFunction(run, result, parameters));
  }

  registerMade(name: string, made: UserDefinedFunction): UserDefinedFunction {
    const named = made.withName(name);
    defineFunction(name, named.$definition());
    return named;
  }
}

function overloads(doc: string, signature: (typeParams: string, fn: string) => string): { declarations(): string } {
  const declare = (count: number): string => {
    const inputs = Array.from({ length: count }, (_, i) => `A${i + 1}`);
    return `/** ${doc} */\n${signature(["RT", ...inputs].map((name) => `${name}: TypeTag`).join(", "), `(${inputs.join(", ")}) => RT`)}: UserDefinedFunction`;
  };
  return { declarations: () => Array.from({ length: MAX_PARAMETERS + 1 }, (_, count) => declare(count)).join("\n") };
}

export const UdfOverloads = overloads(
  "Makes a Scala function work on columns.",
  (typeParams, fn) => `def udf[${typeParams}](f: ${fn})`,
);
export const RegisterOverloads = overloads(
  "Names a Scala function.",
  (typeParams, fn) => `def register[${typeParams}](name: String, func: ${fn})`,
);

export const udfFunctions = {
  udf: (run: ScalaFunction, result: RuntimeType, ...parameters: RuntimeType[]): UserDefinedFunction =>
    new UserDefinedFunction(run, result, parameters),
  callUDF: (name: string, columns: Column[]): Column =>
    new Column(
      completeCall(
        name,
        columns.map(({ expression }) => expression),
      ),
    ),
};

export const sessionUdfs = {
  udf(): UDFRegistration {
    requireEngine(application(), "A user-defined function");
    return new UDFRegistration();
  },
};
