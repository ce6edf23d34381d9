/** Functions that apply a function to the elements of arrays or the entries of maps. */
import type { Batch } from "../columns/batch.ts";
import { cellsOf, columnOf } from "../columns/build.ts";
import type { Cell, MapCell } from "../columns/column.ts";
import type { Bound, BoundLambda, Computation, LambdaBinder, Task } from "../expressions/bound.ts";
import { ArrayType, BooleanType, type DataType, IntegerType, MapType } from "../types/data-type.ts";
import { reshaping, sortedCells } from "./arrays.ts";
import { ArgumentMismatch, anyNullable, expectArguments, type Family, type FunctionDefinition } from "./definition.ts";
import { define } from "./signature.ts";
import { arrayTypeOf, mapCell, mapTypeOf, positionOf } from "./structures.ts";

type Parameter = Parameters<LambdaBinder>[0][number];

const elementOf = (arg: Bound): Parameter => ({
  dataType: arrayTypeOf(arg).elementType,
  nullable: arrayTypeOf(arg).containsNull,
});
const mapValueOf = (arg: Bound): Parameter => ({
  dataType: mapTypeOf(arg).valueType,
  nullable: mapTypeOf(arg).valueContainsNull,
});
const keyOf = (arg: Bound): Parameter => ({ dataType: mapTypeOf(arg).keyType, nullable: false });
const orNull = ({ dataType }: Parameter): Parameter => ({ dataType, nullable: true });
const INDEX: Parameter = { dataType: IntegerType, nullable: false };

function lambdaOf({ lambda }: Bound, parameters: Parameter[], result?: DataType): BoundLambda {
  // Only an index may be left out.
  const least = parameters.filter((parameter) => parameter !== INDEX).length;
  if (!lambda || lambda.arity < least || lambda.arity > parameters.length)
    throw new ArgumentMismatch(`a function of ${least} parameter${least === 1 ? "" : "s"}`);
  const bound = lambda.bind(parameters);
  if (result && !bound.body.dataType.sameType(result))
    throw new ArgumentMismatch(
      `a function that gives ${result.simpleString()}, not ${bound.body.dataType.simpleString()}`,
    );
  return bound;
}

/** Makes all the calls of all rows at once. `calls[row]` holds the arguments of each of that row's calls. */
function callAll({ body, batchOf }: BoundLambda, calls: Cell[][][], batch: Batch, task: Task): Cell[][] {
  const flat = calls.flat();
  if (flat.length === 0) return calls.map(() => []);
  const rows = Int32Array.from(calls.flatMap((ofRow, row) => ofRow.map(() => row)));
  const values = flat[0].map((_, i) => flat.map((call) => call[i]));
  const results = cellsOf(body.evaluate(batchOf(batch.take(rows), values), task));
  let next = 0;
  return calls.map((ofRow) => ofRow.map(() => results[next++]));
}

function described(
  name: string,
  inputs: readonly Bound[],
  lambdas: BoundLambda[],
): Pick<Computation, "text" | "stateful" | "mayFail"> {
  return {
    text: `${name}(${[...inputs, ...lambdas].map((arg) => arg.text).join(", ")})`,
    stateful: lambdas.some(({ body }) => body.stateful),
    mayFail: lambdas.some(({ body }) => body.mayFail),
  };
}

interface Traversal {
  readonly inputs: number;
  /** The type that the function must give. */
  readonly gives?: DataType;
  parameters(...inputs: Bound[]): Parameter[];
  /** The arguments of each call, for one row. */
  calls(...inputs: never[]): Cell[][];
  type(body: Bound, first: Bound): DataType;
  assemble(results: Cell[], calls: Cell[][], type: DataType): Cell;
}

function traversing(name: string, doc: string, api: string, traversal: Traversal): Family {
  const bind = (args: readonly Bound[]): Computation => {
    expectArguments(args, traversal.inputs + 1);
    const inputs = args.slice(0, -1);
    const lambda = lambdaOf(args[inputs.length], traversal.parameters(...inputs), traversal.gives);
    const dataType = traversal.type(lambda.body, inputs[0]);
    const evaluate: Computation["evaluate"] = (batch, task) => {
      const columns = inputs.map((input) => input.evaluate(batch, task));
      const rows = Array.from({ length: batch.length }, (_, row) => columns.map((column) => column.get(row)));
      const calls = rows.map((cells) => (cells.includes(null) ? [] : traversal.calls(...(cells as never[]))));
      const results = callAll(lambda, calls, batch, task);
      return columnOf(
        dataType,
        rows.map((cells, row) =>
          cells.includes(null) ? null : traversal.assemble(results[row], calls[row], dataType),
        ),
      );
    };
    const nullable = anyNullable(inputs) || (dataType === BooleanType && lambda.body.nullable);
    return { dataType, nullable, evaluate, ...described(name, inputs, [lambda]) };
  };
  return { [name]: define(doc, api, bind) };
}

const ELEMENTS = {
  inputs: 1,
  parameters: (array: Bound) => [elementOf(array), INDEX],
  calls: (items: Cell[]) => items.map((item, i) => [item, i]),
};
const ENTRIES = {
  inputs: 1,
  parameters: (map: Bound) => [keyOf(map), mapValueOf(map)],
  calls: ({ keys, values }: MapCell) => keys.map((key, i) => [key, values[i]]),
};
const nth = (calls: Cell[][], i: number): Cell[] => calls.map((call) => call[i]);
const kept = (results: Cell[], calls: Cell[][]): Cell[][] => calls.filter((_, i) => results[i]);
const unchanged = (_: Bound, input: Bound): DataType => input.dataType;
const TO_ARRAY = {
  type: (body: Bound) => new ArrayType(body.dataType, body.nullable),
  assemble: (results: Cell[]) => results,
};
const TO_VALUES = {
  type: (body: Bound, map: Bound) => new MapType(mapTypeOf(map).keyType, body.dataType, body.nullable),
  assemble: (results: Cell[], calls: Cell[][]) => ({ keys: nth(calls, 0), values: results }),
};

/** One answer settles the whole; failing that, a null leaves it unknown. */
const quantifier = (decisive: boolean): Traversal => ({
  ...ELEMENTS,
  gives: BooleanType,
  type: () => BooleanType,
  assemble: (results) => (results.includes(decisive) ? decisive : results.includes(null) ? null : !decisive),
});

/** Asks about every pair at once, and then sorts by the answers. */
const SORTING: Traversal = {
  inputs: 1,
  gives: IntegerType,
  parameters: (array) => [elementOf(array), elementOf(array)],
  calls: (items: Cell[]) => items.flatMap((left) => items.map((right) => [left, right])),
  type: unchanged,
  assemble(results, calls) {
    const count = Math.sqrt(calls.length);
    const order = Array.from({ length: count }, (_, i) => i).sort((a, b) => results[a * count + b] as number);
    return order.map((i) => calls[i][1]);
  },
};

function fold(name: string): FunctionDefinition {
  const bind = (args: readonly Bound[]): Computation => {
    expectArguments(args, 3, 4);
    const [array, zero] = args;
    const merge = lambdaOf(args[2], [orNull(zero), elementOf(array)], zero.dataType);
    const finish = args[3] && lambdaOf(args[3], [orNull(zero)]);
    const dataType = (finish?.body ?? zero).dataType;
    const evaluate: Computation["evaluate"] = (batch, task) => {
      const arrays = cellsOf(array.evaluate(batch, task)) as (Cell[] | null)[];
      let totals = cellsOf(zero.evaluate(batch, task));
      const advance = (lambda: BoundLambda, calls: Cell[][][]): Cell[] =>
        callAll(lambda, calls, batch, task).map((results, row) => (results.length > 0 ? results[0] : totals[row]));
      for (let i = 0; arrays.some((items) => items && i < items.length); i++)
        totals = advance(
          merge,
          arrays.map((items, row) => (items && i < items.length ? [[totals[row], items[i]]] : [])),
        );
      if (finish)
        totals = advance(
          finish,
          arrays.map((items, row) => (items ? [[totals[row]]] : [])),
        );
      return columnOf(
        dataType,
        totals.map((total, row) => arrays[row] && total),
      );
    };
    const identity = { ...merge, text: "lambdafunction(namedlambdavariable(), namedlambdavariable())" };
    return { dataType, nullable: true, evaluate, ...described(name, [array, zero], [merge, finish ?? identity]) };
  };
  const api = "expr: Column, initialValue: Column, merge: (Column, Column) => Column";
  return define("The elements folded into one value.", `${api} | ${api}, finish: Column => Column`, bind);
}

/** Spark spells out the comparator that it supplies. */
function usualComparatorText(): string {
  const x = "namedlambdavariable()";
  const isNull = `(${x} IS NULL)`;
  const cases = [
    `(${isNull} AND ${isNull}), 0`,
    `${isNull}, 1`,
    `${isNull}, -1`,
    `(${x} < ${x}), -1`,
    `(${x} > ${x}), 1`,
  ];
  return `lambdafunction(${cases.reduceRight((rest, branch) => `(IF(${branch}, ${rest}))`, "0")}, ${x}, ${x})`;
}

const [ONE, TWO] = ["f: Column => Column", "f: (Column, Column) => Column"];
const BY_ELEMENT = `column: Column, ${ONE} | column: Column, ${TWO}`;
const { array_sort: sortBy } = traversing(
  "array_sort",
  "The array sorted with nulls last, or by a comparator.",
  "e: Column | e: Column, comparator: (Column, Column) => Column",
  SORTING,
);

export const higherOrder: Family = {
  ...traversing("transform", "The function's result for each element.", BY_ELEMENT, { ...ELEMENTS, ...TO_ARRAY }),
  ...traversing("filter", "The elements for which the function holds.", BY_ELEMENT, {
    ...ELEMENTS,
    gives: BooleanType,
    type: unchanged,
    assemble: (results, calls) => nth(kept(results, calls), 0),
  }),
  ...traversing("exists", "Whether the function holds for some element.", `column: Column, ${ONE}`, quantifier(true)),
  ...traversing("forall", "Whether the function holds for every element.", `column: Column, ${ONE}`, quantifier(false)),
  aggregate: fold("aggregate"),
  reduce: fold("reduce"),
  array_sort: {
    ...sortBy,
    hiddenArguments: (count) => (count === 1 ? [usualComparatorText()] : []),
    bind: (args) =>
      (args.length === 1 ? reshaping([], (items: Cell[]) => sortedCells(items, 1, false)) : sortBy.bind)(args),
  },
  ...traversing(
    "zip_with",
    "The function's result for the two elements at each position.",
    `left: Column, right: Column, ${TWO}`,
    {
      ...TO_ARRAY,
      inputs: 2,
      parameters: (...arrays) => arrays.map(elementOf).map(orNull),
      calls: (a: Cell[], b: Cell[]) => (a.length > b.length ? a : b).map((_, i) => [a[i] ?? null, b[i] ?? null]),
    },
  ),
  ...traversing("transform_keys", "The map with the function's results as keys.", `expr: Column, ${TWO}`, {
    ...ENTRIES,
    type: (body, map) => new MapType(body.dataType, mapTypeOf(map).valueType, mapTypeOf(map).valueContainsNull),
    assemble: (results, calls, type) => mapCell(results, nth(calls, 1), (type as MapType).keyType),
  }),
  ...traversing("transform_values", "The map with the function's results as values.", `expr: Column, ${TWO}`, {
    ...ENTRIES,
    ...TO_VALUES,
  }),
  ...traversing("map_filter", "The entries for which the function holds.", `expr: Column, ${TWO}`, {
    ...ENTRIES,
    gives: BooleanType,
    type: unchanged,
    assemble: (results, calls) => ({ keys: nth(kept(results, calls), 0), values: nth(kept(results, calls), 1) }),
  }),
  ...traversing(
    "map_zip_with",
    "The function's result for each key of either map and its two values.",
    "left: Column, right: Column, f: (Column, Column, Column) => Column",
    {
      ...TO_VALUES,
      inputs: 2,
      parameters(left, right) {
        if (!keyOf(left).dataType.sameType(keyOf(right).dataType)) throw new ArgumentMismatch("keys of one type");
        return [keyOf(left), orNull(mapValueOf(left)), orNull(mapValueOf(right))];
      },
      calls: (a: MapCell, b: MapCell) =>
        [...a.keys, ...b.keys.filter((key) => positionOf(a.keys, key) < 0)].map((key) => [
          key,
          ...[a, b].map(({ keys, values }) => values[positionOf(keys, key)] ?? null),
        ]),
    },
  ),
};
