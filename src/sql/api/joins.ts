/** Dataset's joins and set operations. */

import { type Tuple2, tupleOf } from "../../scala/core/tuples.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { type Cell, type ColumnData, ObjectColumn } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Attribute, sameName } from "../expressions/attribute.ts";
import { alias, call, type Expression, literal } from "../expressions/expression.ts";
import { hintedPlan } from "../plan/hints.ts";
import type { JoinType, Plan } from "../plan/written.ts";
import { BooleanType, NullType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { nullSafe } from "../values/codecs.ts";
import { Column, operand } from "./column.ts";
import { Dataset, dataFrame } from "./dataset.ts";
import { Encoder } from "./encoder.ts";

const SPELLINGS: Readonly<Record<JoinType, readonly string[]>> = {
  inner: ["inner"],
  cross: ["cross"],
  left: ["left", "leftouter"],
  right: ["right", "rightouter"],
  full: ["full", "outer", "fullouter"],
  semi: ["semi", "leftsemi"],
  anti: ["anti", "leftanti"],
};

function joinTypeOf(text: string): JoinType {
  const types = Object.keys(SPELLINGS) as JoinType[];
  const type = types.find((candidate) => SPELLINGS[candidate].includes(text.toLowerCase().replaceAll("_", "")));
  if (type) return type;
  throw new IllegalArgumentException(`Unsupported join type '${text}'. The types are: ${types.join(", ")}`);
}

function join(left: Dataset, right: Dataset, on?: Column | string | Iterable<string>, how = "inner"): Dataset {
  const plan = { kind: "join", left: left.plan, right: right.plan, type: joinTypeOf(how) } as const;
  if (on instanceof Column) return dataFrame({ ...plan, condition: on.expression });
  return dataFrame({ ...plan, using: typeof on === "string" ? [on] : on && [...on] });
}

/** One side of a pair. Its last column is true, and null where an outer join found no row on this side. */
function elementOf(name: string, { codec }: Encoder, columns: readonly Attribute[]): Expression {
  const { dataType } = codec;
  if (!(dataType instanceof StructType)) return alias(columns[0], name);
  const marker = columns[columns.length - 1];
  const sourceOf = (field: StructField, i: number): Attribute =>
    sameName(field.name, columns[i].name)
      ? columns[i]
      : (columns.find((column) => sameName(field.name, column.name)) ?? columns[i]);
  const fields = dataType.fields.map(
    (field, i): Expression => ({ kind: "cast", child: sourceOf(field, i), dataType: field.dataType }),
  );
  const compute = ([present, ...values]: ColumnData[], length: number): ColumnData =>
    new ObjectColumn(
      Array.from({ length }, (_, row) => (present.isNull(row) ? null : values.map((value) => value.get(row)))),
    );
  return {
    kind: "computed",
    field: new StructField(name, dataType, marker.nullable),
    args: [marker, ...fields],
    compute,
    equivalent: call(
      "when",
      marker,
      call("struct", ...fields.map((field, i) => alias(field, dataType.fields[i].name))),
    ),
  };
}

function joinWith(left: Dataset, right: Dataset, condition: Column, how = "inner"): Dataset {
  if (["semi", "anti"].includes(joinTypeOf(how)))
    throw new AnalysisException(`joinWith cannot make pairs from a ${how} join`);
  const [markedLeft, markedRight] = [left, right].map((side) =>
    side.project([...side.output, literal(true, BooleanType)]),
  );
  const joined = join(markedLeft, markedRight, condition, how);
  const { output } = joined;
  const width = markedLeft.output.length;
  const [first, second] = [left, right].map((side) => side.encoder ?? Encoder.ofRows(side.output));
  const pairs = joined.project([
    elementOf("_1", first, output.slice(0, width)),
    elementOf("_2", second, output.slice(width)),
  ]);
  const codec = nullSafe(
    pairs.schema(),
    ([a, b]: Cell[]) => tupleOf(first.codec.toValue(a), second.codec.toValue(b)),
    (pair: Tuple2) => [first.codec.toCell(pair._1), second.codec.toCell(pair._2)],
  );
  return new Dataset(pairs.plan, new Encoder(codec));
}

function unionByName(left: Dataset, right: Dataset, allowMissing = false): Dataset {
  const named = (side: Dataset, name: string): Attribute[] =>
    side.output.filter((column) => sameName(name, column.name));
  const names = [...left.columns(), ...right.columns().filter((name) => named(left, name).length === 0)];
  const aligned = (side: Dataset): Plan =>
    side.project(
      names.map((name) => {
        const found = named(side, name);
        if (found.length === 1) return found[0];
        if (found.length === 0 && allowMissing) return alias(literal(null, NullType), name);
        const error = new AnalysisException(
          `unionByName needs one column \`${name}\` in each table, and this one has: ${side.columns().join(", ")}`,
        );
        throw found.length > 0 ? error : error.$withHint("Pass allowMissingColumns = true to fill it with nulls.");
      }),
    ).plan;
  return left.withPlan({ kind: "union", children: [aligned(left), aligned(right)] });
}

const comparing =
  (kind: "intersect" | "except", all: boolean) =>
  (left: Dataset, right: Dataset): Dataset =>
    left.withPlan({ kind, left: left.plan, right: right.plan, all });

export const datasetJoins = {
  join,
  joinWith,
  crossJoin: (left: Dataset, right: Dataset): Dataset => join(left, right, undefined, "cross"),
  hint(dataset: Dataset, name: string, parameters: unknown[]): Dataset {
    const plan = hintedPlan(dataset.plan, name, parameters.map(operand));
    if (!plan) host.note(`the hint ${name} is unknown, and changes nothing`);
    return dataset.withPlan(plan ?? dataset.plan);
  },
  union: (left: Dataset, right: Dataset): Dataset =>
    left.withPlan({ kind: "union", children: [left.plan, right.plan] }),
  unionByName,
  intersect: comparing("intersect", false),
  intersectAll: comparing("intersect", true),
  except: comparing("except", false),
  exceptAll: comparing("except", true),
};

export const joinFunctions = {
  broadcast: (dataset: Dataset): Dataset => datasetJoins.hint(dataset, "broadcast", []),
};
