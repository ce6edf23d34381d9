/** Assertions, facts about the session, and casts that are written as calls. */

import { RuntimeException } from "../../scala/runtime/exceptions.ts";
import { SPARK_VERSION } from "../application/application.ts";
import { cast } from "../expressions/cast.ts";
import * as types from "../types/data-type.ts";
import { type Binder, coerce, expectArguments, type Family, type FunctionDefinition } from "./definition.ts";
import { define, failing, passOn, settled, spelled, textConstant, withNulls } from "./signature.ts";

const { BooleanType, NullType, StringType } = types;

function raise(message: string | null): never {
  throw new RuntimeException(message);
}

const bindAssert: Binder = (args) => {
  const operands = coerce(args, [BooleanType, StringType]);
  return withNulls(
    operands,
    NullType,
    (holds: boolean | null, message: string | null) => (holds ? null : raise(message)),
    true,
  );
};

const bindTypeOf: Binder = (args) => {
  expectArguments(args, 1);
  return passOn(textConstant(args[0].dataType.catalogString()));
};

const castTo = (type: types.DataType): FunctionDefinition =>
  define(
    `The value cast to ${type.simpleString()}.`,
    undefined,
    (args) => {
      expectArguments(args, 1);
      return passOn(cast(args[0], type));
    },
    ([value]) => value,
  );

const CAST_TYPES = [
  BooleanType,
  types.ByteType,
  types.ShortType,
  types.IntegerType,
  types.LongType,
  types.FloatType,
  types.DoubleType,
  types.DateType,
  types.TimestampType,
  types.BinaryType,
  StringType,
];

const current_database = define(
  "The name of the database.",
  "",
  settled(StringType, () => "default"),
  spelled("current_database"),
);

export const miscellaneous: Family = {
  assert_true: define(
    "Null if the condition holds, and otherwise an error.",
    "c: Column | c: Column, e: Column",
    failing(bindAssert),
  ),
  raise_error: define(
    "Fails with this message.",
    "c: Column",
    failing((args) => withNulls(coerce(args, [StringType]), NullType, raise, true)),
  ),
  typeof: define("The name of the value's type.", "col: Column", bindTypeOf),
  version: define(
    "The version of Spark that Kindling follows.",
    "",
    settled(StringType, () => SPARK_VERSION),
  ),
  current_catalog: define(
    "The name of the catalog.",
    "",
    settled(StringType, () => "spark_catalog"),
  ),
  current_database,
  current_schema: current_database,
  ...Object.fromEntries(CAST_TYPES.map((type) => [type.simpleString(), castTo(type)])),
};
