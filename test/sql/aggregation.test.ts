/** Grouping and windows give the same rows however their input is cut into batches, and whether or not they spill. */
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { setBudgetBytes } from "../../src/scala/runtime/memory-budget.ts";
import { GroupTable } from "../../src/sql/aggregates/group-table.ts";
import { Batch, rowRange } from "../../src/sql/columns/batch.ts";
import { cellsOf, columnOf } from "../../src/sql/columns/build.ts";
import { compareCells } from "../../src/sql/columns/ordering.ts";
import { makeAggregate, windowFunctionCall } from "../../src/sql/evaluation/calls.ts";
import { compileAggregate } from "../../src/sql/evaluation/compile.ts";
import { QueryContext } from "../../src/sql/execution/context/query-context.ts";
import { execute } from "../../src/sql/execution/execute.ts";
import { newAttribute, typesOf } from "../../src/sql/expressions/attribute.ts";
import { aliasNode, attributeNode, attributeOf, literalNode, orderNode } from "../../src/sql/plan/resolved.ts";
import { builtInFunction } from "../../src/sql/registry/registry.ts";
import {
  BooleanType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  StringType,
} from "../../src/sql/types/data-type.ts";

afterEach(() => setBudgetBytes());

const SEEDED = { seed: 19, numRuns: 20 };

function scan(output, rows, batchRows) {
  const batches = Array.from({ length: Math.ceil(rows.length / batchRows) }, (_, i) =>
    Batch.ofRows(typesOf(output), rows.slice(i * batchRows, (i + 1) * batchRows)),
  );
  return { kind: "externalScan", output, partitions: () => [() => batches] };
}

function rowsOf(node, budget?) {
  setBudgetBytes(budget);
  const query = new QueryContext(() => null);
  const rows = [...execute(node, query)[0]()].flatMap((batch) =>
    Array.from({ length: batch.length }, (_, row) => node.output.map((_, i) => batch.column(i).get(row))),
  );
  query.close();
  return rows;
}

test.each([1, 100003])("a group table knows sorted keys %i apart when they come again", (gap) => {
  const sorted = Array.from({ length: 6000 }, (_, i) => i >> 1);
  const again = [3000, 3001, 0, 2999, 3000, 17];
  const numbers = (table, keys, admits) => {
    const cells = keys.map((key) => key * gap);
    return [...table.number([columnOf(IntegerType, cells)], cells.length, admits)];
  };
  for (const admits of [true, false]) {
    const table = new GroupTable([IntegerType]);
    expect(numbers(table, sorted, true)).toEqual(sorted);
    expect(numbers(table, again, admits)).toEqual(again.map((key) => (admits || key < 3000 ? key : -1)));
  }
});

test("a group table numbers keys as they first appear, through every size of its arrays", () => {
  const types = [IntegerType, LongType, StringType, DoubleType, new DecimalType(18, 2)];
  const makers = [
    (i) => (i < 20000 ? (i * 7919) % 9001 : ((i * 31) % 70001) - 50),
    (i) => BigInt(i % 5003) << BigInt(i < 15000 ? 0 : 33),
    (i) => `k${i % 13}`,
    (i) => [0.5, Number.NaN, -2][i % 3],
    (i) => (i % 9000 === 0 ? 10n ** 17n + 1n : BigInt(i % 4)),
  ];
  for (const chosen of [[0], [1], [2], [4], [2, 3], [0, 1], [0, 2, 3, 4]]) {
    const table = new GroupTable(chosen.map((k) => types[k]));
    const rows = Array.from({ length: 30000 }, (_, i) => chosen.map((k) => ((i + k) % 97 === 5 ? null : makers[k](i))));
    const known = new Map();
    const expected = rows.map(
      (row) => (known.get(String(row)) ?? known.set(String(row), [known.size, row]).get(String(row)))[0],
    );
    const numbers = [0, 10000, 20000].flatMap((start) => {
      const columns = chosen.map((k, i) =>
        columnOf(
          types[k],
          rows.slice(start, start + 10000).map((row) => row[i]),
        ),
      );
      return [...table.number(columns, 10000)];
    });
    expect(numbers.join()).toBe(expected.join());
    const keys = table.keys(rowRange(0, table.count)).map(cellsOf);
    expect(keys[0].map((_, group) => String(keys.map((cells) => cells[group]))).join(";")).toBe(
      [...known.keys()].join(";"),
    );
  }
});

const INPUT = [IntegerType, IntegerType, DoubleType, LongType, new DecimalType(20, 2), StringType, BooleanType].map(
  (type) => attributeNode("c", type),
);
const [key, place, double, long, decimal, text, flag] = INPUT;
const orNull = (...values) => fc.constantFrom<unknown>(...values, null);
const tables = fc.array(
  fc.tuple(
    orNull(1, 2, 3, 4, 5, 6),
    fc.nat(9),
    orNull(0.1, 0.7, -3, 1e15),
    orNull(1n, -5n, 2n ** 62n, 2n ** 32n - 1n),
    orNull(1n, -250n, 2n ** 53n - 1n, 10n ** 19n),
    orNull("a", "b", "é"),
    orNull(true, false),
  ),
  { maxLength: 60, size: "max" },
);
const byLeadingCells = (a, b) => compareCells(a.slice(0, 2), b.slice(0, 2));

function aggregate(child, strategy, steps, mode) {
  const given = steps.flatMap((step) => (mode === "partial" ? step.state : [step.result]));
  const output = [key, ...given];
  return {
    kind: "aggregate",
    child,
    strategy,
    groups: [key],
    steps: steps.map((step) => ({ ...step, mode })),
    columns: output,
    output,
  };
}

const STEPS = [
  makeAggregate("sum", [long]),
  makeAggregate("sum", [decimal]),
  makeAggregate("sum", [double], flag),
  makeAggregate("count", [text]),
  makeAggregate("max", [long]),
  makeAggregate("min", [text]),
  makeAggregate("last", [text]),
  makeAggregate("collect_list", [long]),
].map((call) => ({
  call,
  state: compileAggregate(call, INPUT).state.map(newAttribute),
  result: attributeNode("r", call.dataType),
}));

function plainGroups(rows) {
  return [...new Set(rows.map((row) => row[0]))].map((value) => {
    const group = rows.filter((row) => row[0] === value);
    const cells = (index, some = group) => some.map((row) => row[index]).filter((cell) => cell !== null);
    const reduced = (values, combine) => (values.length > 0 ? values.reduce(combine) : null);
    return [
      value,
      reduced(cells(3), (a, b) => BigInt.asIntN(64, a + b)),
      reduced(cells(4), (a, b) => a + b),
      reduced(
        cells(
          2,
          group.filter((row) => row[6]),
        ),
        (a, b) => a + b,
      ),
      BigInt(cells(5).length),
      reduced(cells(3), (a, b) => (compareCells(a, b) > 0 ? a : b)),
      reduced(cells(5), (a, b) => (compareCells(a, b) < 0 ? a : b)),
      group.at(-1)[5],
      cells(3),
    ];
  });
}

test.each(["hash", "objectHash", "sort"])("%s aggregation agrees with plain loops", (strategy) => {
  const property = fc.property(tables, fc.integer({ min: 1, max: 9 }), (given, batchRows) => {
    const rows = strategy === "sort" ? given.toSorted(byLeadingCells) : given;
    const input = scan(INPUT, rows, batchRows);
    const plans = [
      aggregate(input, strategy, STEPS, "complete"),
      aggregate(aggregate(input, strategy, STEPS, "partial"), strategy, STEPS, "final"),
    ];
    const expected = plainGroups(rows).sort(byLeadingCells);
    for (const plan of plans)
      for (const budget of [undefined, 0]) expect(rowsOf(plan, budget).sort(byLeadingCells)).toEqual(expected);
  });
  fc.assert(property, SEEDED);
});

function windowOver(child) {
  const orderBy = [orderNode(place)];
  const over = (call, frame) => aliasNode({ kind: "window", child: call, frame, dataType: call.dataType }, "w");
  const own = (name, ...args) => over(...windowFunctionCall({ name, definition: builtInFunction(name) }, args));
  const edges = [
    [-Infinity, 0],
    [-Infinity, Infinity],
    [-2, 1],
    [1, 3],
    [0, Infinity],
    [-Infinity, -1],
  ];
  const frames = ["rows", "range"].flatMap((unit) => edges.map(([lower, upper]) => ({ unit, lower, upper })));
  const calls = [makeAggregate("sum", [double]), makeAggregate("max", [long]), makeAggregate("collect_list", [text])];
  const three = literalNode(3, IntegerType);
  const functions = [
    ...["row_number", "rank", "dense_rank", "percent_rank", "cume_dist"].map((name) => own(name)),
    own("ntile", three),
    own("lag", text, three),
    own("lead", long),
    ...frames.flatMap((frame) => calls.map((call) => over(call, frame))),
  ];
  return {
    kind: "window",
    child,
    functions,
    partitionBy: [key],
    orderBy,
    output: [...INPUT, ...functions.map(attributeOf)],
  };
}

test("a window partition that comes in sections gives what it gives at once", () => {
  const property = fc.property(tables, fc.integer({ min: 1, max: 9 }), (given, batchRows) => {
    const rows = given.map(([first, ...rest]) => [first && (first as number) % 2, ...rest]).sort(byLeadingCells);
    const expected = rowsOf(windowOver(scan(INPUT, rows, 1000)));
    expect(rowsOf(windowOver(scan(INPUT, rows, batchRows)), batchRows % 2 ? 0 : undefined)).toEqual(expected);
  });
  fc.assert(property, SEEDED);
});

test("a sum to the end of the partition rounds as if each frame were added from its start", () => {
  for (const values of [
    [0.1, 0.2, 0.3, 1e15, 0.7],
    [1, 2.5, 4, 8],
    [2 ** 53, 1, 1, 1],
  ]) {
    const child = scan(
      [double],
      values.map((value) => [value]),
      10,
    );
    const frame = { unit: "rows", lower: 0, upper: Infinity };
    const sum = aliasNode({ kind: "window", child: makeAggregate("sum", [double]), frame, dataType: DoubleType }, "w");
    const node = {
      kind: "window",
      child,
      functions: [sum],
      partitionBy: [],
      orderBy: [],
      output: [double, attributeOf(sum)],
    };
    expect(rowsOf(node).map((row) => row[1])).toEqual(values.map((_, i) => values.slice(i).reduce((a, b) => a + b)));
  }
});
