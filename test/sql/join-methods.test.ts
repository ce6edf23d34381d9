/** Every method of joining against two plain loops, on random tables that are cut into batches at random. */
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { setBudgetBytes } from "../../src/scala/runtime/memory-budget.ts";
import { Batch } from "../../src/sql/columns/batch.ts";
import { compareCells } from "../../src/sql/columns/ordering.ts";
import { QueryContext } from "../../src/sql/execution/context/query-context.ts";
import { execute } from "../../src/sql/execution/execute.ts";
import { typesOf } from "../../src/sql/expressions/attribute.ts";
import { joinOutput } from "../../src/sql/plan/logical.ts";
import { allOf, comparing } from "../../src/sql/plan/predicates.ts";
import { attributeNode, orderNode } from "../../src/sql/plan/resolved.ts";
import { BooleanType, DoubleType, IntegerType, LongType, StringType } from "../../src/sql/types/data-type.ts";

const KEYS = [
  { type: IntegerType, values: [0, 1, 2, -3] },
  { type: IntegerType, values: [0, 70000, -(2 ** 31), 2 ** 31 - 1] },
  { type: LongType, values: [1n, -1n, 2n ** 32n + 1n, 2n ** 32n - 1n] },
  { type: LongType, values: [1n, 2n ** 60n, 2n ** 60n + 1n, -(2n ** 63n)] },
  { type: DoubleType, values: [0, 1.5, Number.NaN, -Infinity] },
  { type: StringType, values: ["", "a", "b", "é"] },
];

/** A row is a value for the condition to read, and then its keys. */
const cases = fc.array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 2 }).chain((keys) => {
  const row = fc.tuple(fc.nat(99), ...keys.map(({ values }) => fc.constantFrom<unknown>(...values, null)));
  const table = fc.array(row, { maxLength: 40, size: "max" });
  return fc.record({
    keys: fc.constant(keys),
    left: table,
    right: table,
    type: fc.constantFrom("inner", "left", "right", "full", "semi", "anti", "existence"),
    hasCondition: fc.boolean(),
    batchRows: fc.integer({ min: 1, max: 9 }),
  });
});

function expectedRows({ keys, left, right, type, hasCondition }) {
  const matches = (a, b) =>
    keys.every((_, k) => a[k + 1] !== null && compareCells(a[k + 1], b[k + 1]) === 0) && (!hasCondition || a[0] < b[0]);
  const isMatched = (a) => right.some((b) => matches(a, b));
  if (type === "semi" || type === "anti") return left.filter((a) => isMatched(a) === (type === "semi"));
  if (type === "existence") return left.map((a) => [...a, isMatched(a)]);
  const nulls = [null, ...keys.map(() => null)];
  const rows = left.flatMap((a) => right.filter((b) => matches(a, b)).map((b) => [...a, ...b]));
  if (type === "left" || type === "full") rows.push(...left.filter((a) => !isMatched(a)).map((a) => [...a, ...nulls]));
  if (type === "right" || type === "full")
    rows.push(...right.filter((b) => !left.some((a) => matches(a, b))).map((b) => [...nulls, ...b]));
  return rows;
}

function scan(keys, rows, batchRows) {
  const output = [IntegerType, ...keys.map(({ type }) => type)].map((type) => attributeNode("c", type));
  const batches = Array.from({ length: Math.ceil(rows.length / batchRows) }, (_, i) =>
    Batch.ofRows(typesOf(output), rows.slice(i * batchRows, (i + 1) * batchRows)),
  );
  return { kind: "externalScan", output, partitions: () => [() => batches] };
}

function joinNode(kind, build, given) {
  const { keys, type, hasCondition, batchRows } = given;
  const sides = { left: scan(keys, given.left, batchRows), right: scan(keys, given.right, batchRows) };
  const [[leftValue, ...leftKeys], [rightValue, ...rightKeys]] = [sides.left.output, sides.right.output];
  const exists = type === "existence" ? attributeNode("exists", BooleanType) : undefined;
  const output = joinOutput({ type, exists }, sides.left.output, sides.right.output);
  const conditions = hasCondition ? [comparing("<", leftValue, rightValue)] : [];
  if (kind === "broadcastHashJoin" || kind === "nestedLoopJoin")
    sides[build] = { kind: "broadcast", child: sides[build], output: sides[build].output };
  if (kind === "sortMergeJoin")
    for (const side of ["left", "right"]) {
      const order = sides[side].output.slice(1).map((key) => orderNode(key));
      const sorted = rowsOf({ kind: "sort", child: sides[side], order, output: sides[side].output });
      sides[side] = { ...scan(keys, sorted, batchRows), output: sides[side].output };
    }
  if (kind !== "nestedLoopJoin" && kind !== "cartesianProduct")
    return { kind, ...sides, type, build, output, leftKeys, rightKeys, condition: allOf(conditions) };
  const equalities = leftKeys.map((key, k) => comparing("=", key, rightKeys[k]));
  return { kind, ...sides, type, build, output, condition: allOf([...equalities, ...conditions]) };
}

function rowsOf(node) {
  const query = new QueryContext(() => null);
  const rows = execute(node, query)
    .flatMap((partition) => [...partition()])
    .flatMap((batch) =>
      Array.from({ length: batch.length }, (_, row) => node.output.map((_, i) => batch.column(i).get(row))),
    );
  query.close();
  return rows;
}

const asSet = (rows) => rows.map((row) => row.map(String).join()).sort();
const holds = (check, numRuns = 150) => fc.assert(fc.property(cases, check), { seed: 1, numRuns });

const LEFT_TESTS = ["semi", "anti", "existence"];

afterEach(() => setBudgetBytes());

test.each([
  ["broadcastHashJoin", "right", ["right", "full"]],
  ["broadcastHashJoin", "left", ["left", "full", ...LEFT_TESTS]],
  ["shuffledHashJoin", "right", []],
  ["shuffledHashJoin", "left", LEFT_TESTS],
  ["sortMergeJoin", "right", []],
  ["nestedLoopJoin", "right", []],
  ["nestedLoopJoin", "left", []],
  ["cartesianProduct", "right", ["left", "right", "full", ...LEFT_TESTS]],
])("a %s that holds the %s side gives the right rows, in an order that batches do not change", (kind, build, never) => {
  holds((given) => {
    fc.pre(!never.includes(given.type));
    const rows = rowsOf(joinNode(kind, build, given));
    expect(asSet(rows)).toEqual(asSet(expectedRows(given)));
    expect(rows).toEqual(rowsOf(joinNode(kind, build, { ...given, batchRows: 100 })));
  });
});

test.each(["left", "right"])("a shuffled hash join finishes with no memory for its %s side", (build) => {
  holds((given) => {
    fc.pre(build === "right" || !LEFT_TESTS.includes(given.type));
    const node = joinNode("shuffledHashJoin", build, { ...given, batchRows: 16 });
    setBudgetBytes();
    const inMemory = rowsOf(node);
    setBudgetBytes(0);
    if (given.type === "full" || given.type === build) expect(asSet(rowsOf(node))).toEqual(asSet(inMemory));
    else expect(rowsOf(node)).toEqual(inMemory);
  }, 50);
});

test("a broadcast that does not fit is refused", () => {
  const range = {
    kind: "range",
    start: 0n,
    end: 2_000_000n,
    step: 1n,
    slices: 1,
    output: [attributeNode("id", LongType)],
  };
  setBudgetBytes(1 << 20);
  expect(() => rowsOf({ kind: "broadcast", child: range, output: range.output })).toThrow(/broadcasts does not fit/);
});

test.each(["inner", "left", "right", "semi", "anti"])(
  "filtering before the sorts changes nothing in a %s join",
  (type) => {
    const rows = (count, step, hasNulls) =>
      Array.from({ length: count }, (_, row) => [row, hasNulls && row % 97 === 5 ? null : (row * step) % 1500]);
    const sorted = (input, isHidden) => {
      const { output } = input;
      const exchange = {
        kind: "exchange",
        child: input,
        output,
        shuffle: { kind: "hash", keys: [output[1]], count: 3 },
      };
      const child = isHidden ? { kind: "union", children: [exchange], output } : exchange;
      return { kind: "sort", child, output, order: [orderNode(output[1])] };
    };
    for (const [largerSide, hasNulls] of [
      ["left", false],
      ["right", false],
      ["left", true],
      ["right", true],
    ]) {
      const [left, right] = ["left", "right"].map((side) =>
        scan([KEYS[0]], side === largerSide ? rows(6000, 7, hasNulls) : rows(200, 30, hasNulls), 1000),
      );
      const [filtered, plain] = [false, true].map((isHidden) => ({
        kind: "sortMergeJoin",
        type,
        left: sorted(left, isHidden),
        right: sorted(right, isHidden),
        leftKeys: [left.output[1]],
        rightKeys: [right.output[1]],
        output: joinOutput({ type }, left.output, right.output),
      }));
      expect(rowsOf(filtered)).toEqual(rowsOf(plain));
    }
  },
);
