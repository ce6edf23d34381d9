/** The quick ways to read a shuffle against the plain one, also when it spills in the middle of a read. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { spillHolders } from "../../src/scala/runtime/memory-budget.ts";
import { Batch, rowRange } from "../../src/sql/columns/batch.ts";
import { MemoryScope } from "../../src/sql/execution/memory/scope.ts";
import { ShuffleOutput } from "../../src/sql/execution/shuffle/shuffle-output.ts";
import { IntegerType, LongType } from "../../src/sql/types/data-type.ts";

const TYPES = [LongType, IntegerType];
const PARTITIONS = 7;
const MAPS = 3;
const RANGE = { from: 2, until: 6 };

/** Rows of a key and a serial number, shared among the map tasks in their order. */
function shuffled(keys, scope) {
  const output = new ShuffleOutput(TYPES, MAPS, PARTITIONS, scope);
  const rows = keys.map((key, serial) => [BigInt(key) << 29n, serial]);
  const share = Math.ceil(rows.length / MAPS);
  for (let map = 0; map < MAPS; map++) {
    const own = (all) => all.slice(map * share, (map + 1) * share);
    const targets = Uint8Array.from(own(keys), (key) => Math.abs(key * 3) % PARTITIONS);
    output.write(map, [{ batch: Batch.ofRows(TYPES, own(rows)), targets }]);
  }
  return output;
}

function rowsOf(batches, spills = false) {
  const rows = [];
  for (const batch of batches) {
    if (spills) spillHolders(() => true);
    for (let row = 0; row < batch.length; row++) rows.push([batch.column(0).get(row), batch.column(1).get(row)]);
  }
  return rows;
}

const byKey = (rows) => rows.toSorted((a, b) => Number(a[0] - b[0]));

/** `check` gets a fresh shuffle, the rows of a plain read, and whether to spill. */
function forShuffles(arrange, check) {
  const keys = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 60, size: "max" }).map(arrange);
  const property = fc.property(keys, fc.boolean(), (given, spills) => {
    const scope = new MemoryScope();
    try {
      const plain = rowsOf(shuffled(given, scope).read(RANGE));
      check(shuffled(given, scope), plain, spills, given);
    } finally {
      scope.close();
    }
  });
  fc.assert(property, { seed: 19, numRuns: 60 });
}

const asGiven = (keys) => keys;
const ascending = (keys) => keys.toSorted((a, b) => a - b);

test("a mixed read sorts to the same rows", () =>
  forShuffles(asGiven, (output, plain, spills) =>
    expect(byKey(rowsOf(output.readMixed(RANGE), spills))).toEqual(byKey(plain)),
  ));

test("rows that arrived in order are read in order", () =>
  forShuffles(ascending, (output, plain, spills) => {
    expect(output.isSortedBy(0, RANGE)).toBe(true);
    expect(rowsOf(output.readSorted(RANGE, 0), spills)).toEqual(byKey(plain));
  }));

test("other rows are not taken for sorted", () =>
  forShuffles(asGiven, (output, _plain, _spills, keys) =>
    expect(output.isSortedBy(0, RANGE)).toBe(keys.join() === ascending(keys).join()),
  ));

test("the wanted rows keep their order", () =>
  forShuffles(asGiven, (output, plain, spills) => {
    const wanted = (batch) => rowRange(0, batch.length).filter((row) => batch.column(1).get(row) % 3 === 0);
    expect(rowsOf(output.readWanted(RANGE, wanted), spills)).toEqual(plain.filter(([, serial]) => serial % 3 === 0));
  }));
