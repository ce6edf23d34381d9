/** Stores, sorts, shuffles and caches give the same rows with any budget, and leave neither files nor reservations. */
import fc from "fast-check";
import { afterEach, beforeEach, expect, test } from "vitest";
import { memoryPlatform } from "../../src/platform/memory/memory-platform.ts";
import { installPlatform, platform } from "../../src/platform/platform.ts";
import { removeStaleSpillFolders } from "../../src/platform/spill-folders.ts";
import { Reservation, reservedBytes, setBudgetBytes } from "../../src/scala/runtime/memory-budget.ts";
import { Batch } from "../../src/sql/columns/batch.ts";
import { compareCells } from "../../src/sql/columns/ordering.ts";
import { CachedPartitions } from "../../src/sql/execution/cache/cached-partitions.ts";
import { QueryContext } from "../../src/sql/execution/context/query-context.ts";
import { BatchStore } from "../../src/sql/execution/memory/batch-store.ts";
import { withMemoryScope } from "../../src/sql/execution/memory/scope.ts";
import { writeShuffle } from "../../src/sql/execution/shuffle/write-shuffle.ts";
import { sortBatches, sortStably } from "../../src/sql/execution/sort/sort-batches.ts";
import { attributeNode, orderNode } from "../../src/sql/plan/resolved.ts";
import * as types from "../../src/sql/types/data-type.ts";

const { IntegerType } = types;
const BUDGETS = [0, 6000, undefined];
const KINDS = [
  [IntegerType, [0, 1, -7, 2 ** 31 - 1]],
  [types.LongType, [0n, 5n, -(2n ** 63n), 2n ** 60n + 1n]],
  [types.DoubleType, [0, 1.5, Number.NaN, -Infinity]],
  [types.BooleanType, [true, false]],
  [types.StringType, ["", "a", "b", "é", "😀"]],
  [new types.DecimalType(38, 0), [1n, -2n, 10n ** 30n]],
  [types.BinaryType, [Int8Array.of(), Int8Array.of(-1, 2)]],
  [new types.ArrayType(types.StringType), [[], ["a", null], ["b"]]],
  [
    types.VectorType,
    [
      { size: 2, indices: null, values: Float64Array.of(1, 2) },
      { size: 9, indices: Int32Array.of(4), values: Float64Array.of(3) },
    ],
  ],
];

/** Two keys, and then the row's number. */
const tables = fc.tuple(fc.constantFrom(...KINDS), fc.constantFrom(...KINDS)).chain((kinds) =>
  fc.record({
    columns: fc.constant([...kinds.map(([type]) => type), IntegerType]),
    rows: fc
      .array(fc.tuple(...kinds.map(([, values]) => fc.constantFrom(...values, null))), { maxLength: 150, size: "max" })
      .map((rows) => rows.map((row, i) => [...row, i])),
    batchRows: fc.integer({ min: 1, max: 12 }),
    keys: fc
      .array(fc.record({ ascending: fc.boolean(), nullsFirst: fc.boolean() }), { minLength: 1, maxLength: 2 })
      .map((keys) => keys.map((key, index) => ({ ...key, index }))),
  }),
);

const forAllTables = (check) => fc.assert(fc.property(tables, check), { seed: 5, numRuns: 80 });

const batchesOf = ({ columns, rows, batchRows }) =>
  Array.from({ length: Math.ceil(rows.length / batchRows) }, (_, i) =>
    Batch.ofRows(columns, rows.slice(i * batchRows, (i + 1) * batchRows)),
  );

const rowsOf = (batches, width = 3) =>
  [...batches].flatMap((batch) =>
    Array.from({ length: batch.length }, (_, row) => Array.from({ length: width }, (_, i) => batch.column(i).get(row))),
  );

const byKeys = (keys) => (a, b) => {
  for (const { index, ascending, nullsFirst } of keys) {
    const order = compareCells(a[index], b[index]);
    if (order !== 0) return (a[index] === null || b[index] === null ? nullsFirst : ascending) ? order : -order;
  }
  return 0;
};

function withEachBudget(work) {
  return BUDGETS.map((budget) => {
    setBudgetBytes(budget);
    return withMemoryScope(work);
  });
}

const spillFolders = () => platform().files.list(platform().system.temporaryFolder());
const onNode = platform();

beforeEach(() => installPlatform(memoryPlatform()));

afterEach(() => {
  expect({ folders: spillFolders(), reserved: reservedBytes() }).toEqual({ folders: [], reserved: 0 });
  setBudgetBytes();
  installPlatform(onNode);
});

test("a store gives back what it was given", () =>
  forAllTables((table) => {
    for (const rows of withEachBudget((scope) => rowsOf(new BatchStore(scope, 3).addAll(batchesOf(table)))))
      expect(rows).toEqual(table.rows);
  }));

test("a sort is stable", () =>
  forAllTables((table) => {
    for (const rows of withEachBudget((scope) =>
      rowsOf(sortStably(batchesOf(table), table.columns, table.keys, scope)),
    ))
      expect(rows).toEqual(table.rows.toSorted(byKeys(table.keys)));
  }));

test("in a sort by one number, each null sends the first other row to the back", () => {
  const table = {
    columns: [IntegerType, IntegerType],
    rows: [7, 7, null, 7, null].map((key, i) => [key, i]),
    batchRows: 2,
  };
  const keys = [{ index: 0, ascending: true, nullsFirst: true }];
  for (const rows of withEachBudget((scope) => rowsOf(sortBatches(batchesOf(table), table.columns, keys, scope), 2)))
    expect(rows.map((row) => row[1])).toEqual([2, 4, 0, 3, 1]);
});

/** Each partition's rows, and all the rows as one merged partition. */
function shuffled(table, kind, budget) {
  setBudgetBytes(budget);
  const output = table.columns.map((type) => attributeNode("c", type));
  const order = table.keys.map(({ index, ascending, nullsFirst }) => orderNode(output[index], ascending, nullsFirst));
  const shuffle = { kind, count: 4, order, keys: order.map((key) => key.child) };
  const batches = batchesOf(table);
  const inputs = [() => batches.slice(0, 3), () => [], () => batches.slice(3)];
  const query = new QueryContext(() => null);
  const written = writeShuffle({ kind: "exchange", child: { kind: "oneRow", output }, output, shuffle }, inputs, query);
  const partitions = [0, 1, 2, 3].map((from) => rowsOf(written.read({ from, until: from + 1 })));
  const result = { partitions, merged: rowsOf(written.read({ from: 0, until: 4 })), statistics: written.statistics };
  query.close();
  return result;
}

test.each(["hash", "range", "roundRobin", "single"])("a %s shuffle deals every row once, in one order", (kind) =>
  forAllTables((table) => {
    const [first, ...others] = BUDGETS.map((budget) => shuffled(table, kind, budget));
    for (const other of others) expect(other).toEqual(first);
    const { partitions, merged, statistics } = first;
    const isFromFirstMap = (row) => row[2] < 3 * table.batchRows;
    const all = partitions.flat();
    expect(merged).toEqual([...all.filter(isFromFirstMap), ...all.filter((row) => !isFromFirstMap(row))]);
    expect(all.toSorted((a, b) => a[2] - b[2])).toEqual(table.rows);
    expect(statistics.rows).toBe(table.rows.length);
    const order = byKeys(table.keys);
    if (kind === "range")
      expect(partitions.flatMap((rows) => rows.toSorted(order))).toEqual(table.rows.toSorted(order));
  }),
);

const someRows = () => [Batch.ofRows([IntegerType], [[1], [2]])];

test.each([
  ["memory and disk", { useMemory: true, useDisk: true }, undefined, 1, 0],
  ["memory and disk, with no room", { useMemory: true, useDisk: true }, 0, 1, 1],
  ["disk", { useMemory: false, useDisk: true }, undefined, 1, 1],
  ["memory", { useMemory: true, useDisk: false }, undefined, 1, 0],
  ["memory, with no room", { useMemory: true, useDisk: false }, 0, 2, 0],
])("a cache in %s", (_, level, budget, expectedRuns, expectedFolders) => {
  setBudgetBytes(budget);
  let runs = 0;
  const cache = new CachedPartitions([IntegerType], level, () => [() => ++runs && someRows()]);
  expect(cache.bytes).toBeUndefined();
  for (const _ of [1, 2]) expect(rowsOf(cache.partitions()[0](), 1)).toEqual([[1], [2]]);
  expect([runs, spillFolders().length, cache.bytes]).toEqual([expectedRuns, expectedFolders, 8]);
  cache.release();
});

test("a holder that is short of memory empties the caches, and then spills larger holders", () => {
  setBudgetBytes(100);
  const spilled = [];
  const [, , small] = [
    ["large", 60],
    ["cache", 10],
    ["small", 20],
  ].map(([name, bytes]) => {
    const holder = new Reservation(() => spilled.push(name) && holder.release(), name === "cache");
    holder.resize(bytes);
    return holder;
  });
  expect([small.tryGrow(30), small.tryGrow(60), spilled]).toEqual([true, false, ["cache", "large"]]);
  small.release();
});

test("a full disk is an IOException that names the folder", () => {
  installPlatform(memoryPlatform({ capacity: 10 }));
  setBudgetBytes(0);
  let failure;
  try {
    withMemoryScope((scope) => new BatchStore(scope, 1).addAll(someRows()));
  } catch (error) {
    failure = error;
  }
  expect(failure.getMessage()).toMatch(/^No space left on device: rows that do not fit in memory .* \/tmp$/);
});

test("only the spill folders of dead processes are stale", () => {
  const { files, system } = platform();
  const names = [`kindling-spill-${system.processId}-0123abcd`, "kindling-spill-notes", "kindling-spill-999-0123abcd"];
  for (const name of names) files.makeFolder(`${system.temporaryFolder()}/${name}`);
  removeStaleSpillFolders();
  expect(spillFolders()).toEqual(names.slice(0, 2));
  for (const name of names) files.removeTree(`${system.temporaryFolder()}/${name}`);
});
