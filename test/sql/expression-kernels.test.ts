/** The loops over whole columns give what a plain computation of each cell gives. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Batch, trueRows } from "../../src/sql/columns/batch.ts";
import { cellsOf, columnOf } from "../../src/sql/columns/build.ts";
import { BooleanColumn, DecimalColumn, ObjectColumn } from "../../src/sql/columns/column.ts";
import { compareCells } from "../../src/sql/columns/ordering.ts";
import { hashCell, hashRows } from "../../src/sql/columns/row-hash.ts";
import { constant, Task } from "../../src/sql/expressions/bound.ts";
import { cast, converter } from "../../src/sql/expressions/cast.ts";
import { functionNamed } from "../../src/sql/registry/registry.ts";
import * as types from "../../src/sql/types/data-type.ts";

const { BooleanType, DateType, DecimalType, DoubleType, IntegerType, LongType, StringType } = types;
const ROWS = 9;
const check = (...args) => fc.assert(fc.property(...args), { seed: 19, numRuns: 1500 });

const SIZES = [3n, 60n, 10n ** 7n, 2n ** 32n, 2n ** 53n + 2n];
const whole = (limit) =>
  fc
    .tuple(fc.constantFrom(...SIZES.filter((size) => size < limit), limit), fc.bigInt(0n, 4n))
    .chain(([size, less]) => fc.oneof(fc.bigInt(-size, size), fc.constantFrom(size - less, less - size)));
const small = fc.integer({ min: -2000, max: 2000 });
const double = fc.oneof(
  { weight: 12, arbitrary: fc.tuple(small, fc.constantFrom(1, 8, 200, 1000)).map(([a, b]) => a / b) },
  fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 2 ** 31, -(2 ** 63), 1.005, 1e-300),
  fc.double(),
);
const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\uffff", "😀"), maxLength: 4 });

/** A type, and its cells. */
const decimal = fc
  .tuple(fc.constantFrom(5, 9, 15, 18, 30, 38), fc.constantFrom(0, 1, 2, 4, 24))
  .map(([precision, scale]) => new DecimalType(precision, Math.min(scale, precision)))
  .chain((type) =>
    fc.constantFrom(4, 7, 38).map((digits) => [type, whole(10n ** BigInt(Math.min(digits, type.precision)) - 1n)]),
  );
const WHOLES = [
  [types.ByteType, fc.integer({ min: -128, max: 127 })],
  [types.ShortType, fc.integer({ min: -32768, max: 32767 })],
  [IntegerType, fc.integer()],
  [IntegerType, fc.integer({ min: -3, max: 3 })],
  [LongType, whole(2n ** 63n - 1n)],
  [LongType, whole(2n ** 40n)],
];
const FLOATING = [
  [DoubleType, double],
  [types.FloatType, double.map(Math.fround)],
];
const numeric = fc.oneof(fc.constantFrom(...WHOLES, ...FLOATING), decimal);
const anyKind = fc.oneof(numeric, fc.constantFrom([StringType, text], [BooleanType, fc.boolean()], [DateType, small]));

/** A column with or without nulls, or a constant. */
const argumentOf = ([type, cell]) =>
  fc.oneof(
    fc.array(cell, { minLength: ROWS, maxLength: ROWS }).map((cells) => ({ type, cells })),
    fc.array(fc.option(cell), { minLength: ROWS, maxLength: ROWS }).map((cells) => ({ type, cells })),
    fc.option(cell, { freq: 10 }).map((value) => ({ type, cells: Array(ROWS).fill(value), isConstant: true })),
  );
const several = (kind, count) => kind.chain((one) => fc.tuple(...Array(count).fill(argumentOf(one))));
const truth = argumentOf([BooleanType, fc.boolean()]);

function bound({ type, cells, isConstant, mayFail }, index) {
  if (isConstant) return constant(cells[0], type, "");
  return { dataType: type, nullable: true, text: "", mayFail, evaluate: (batch) => batch.column(index) };
}

function evaluate(bind, args, makeColumn = columnOf) {
  const batch = Batch.of(args.map(({ type, cells }) => makeColumn(type, cells)));
  const column = bind(args.map(bound)).evaluate(batch, new Task(0));
  if (column instanceof DecimalColumn)
    expect(column.values.every((value) => Number.isSafeInteger(value) && !Object.is(value, -0))).toBe(true);
  return cellsOf(column);
}

const call = (name, args, makeColumn) => evaluate(functionNamed(name).bind, args, makeColumn);
const byRow = (args, compute) => args[0].cells.map((_, row) => compute(...args.map(({ cells }) => cells[row])));
const strict = (args, compute) => byRow(args, (...cells) => (cells.includes(null) ? null : compute(...cells)));

test("comparisons", () => {
  const holds = { "=": [0], "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };
  check(several(anyKind, 2), (args) => {
    for (const [name, signs] of Object.entries(holds))
      expect(call(name, args)).toEqual(strict(args, (a, b) => signs.includes(Math.sign(compareCells(a, b)))));
    expect(call("<=>", args)).toEqual(byRow(args, (a, b) => compareCells(a, b) === 0));
  });
});

test("IN with constants", () => {
  check(several(anyKind, 2), fc.nat(ROWS - 1), ([value, others], count) => {
    const list = [...value.cells.slice(0, count >> 1), ...others.cells.slice(count)];
    const args = [value, ...list.map((cell) => ({ type: value.type, cells: [cell], isConstant: true }))];
    const isAmong = (cell) =>
      list.some((item) => compareCells(cell, item) === 0) || (list.includes(null) ? null : false);
    expect(call("in", args)).toEqual(strict([value], isAmong));
  });
});

test("three-valued logic, whether or not the right side must be guarded", () => {
  check(truth, truth, fc.boolean(), (left, right, mayFail) => {
    const args = [left, { ...right, mayFail }];
    const decidedBy = (value) => (a, b) =>
      a === value || b === value ? value : a === null || b === null ? null : !value;
    expect(call("and", args)).toEqual(byRow(args, decidedBy(false)));
    expect(call("or", args)).toEqual(byRow(args, decidedBy(true)));
    expect(call("not", [left])).toEqual(strict([left], (a) => !a));
    expect(call("isnull", [left])).toEqual(byRow([left], (a) => a === null));
    expect(call("isnotnull", [left])).toEqual(byRow([left], (a) => a !== null));
  });
});

test("the true rows of flags that start anywhere in their buffer", () => {
  check(fc.array(fc.nat(1), { maxLength: 30 }), fc.nat(5), fc.nat(5), (bits, start, spare) => {
    const flags = Uint8Array.from([...Array(start).fill(1), ...bits, ...Array(spare).fill(255)]);
    const rows = trueRows(new BooleanColumn(flags.subarray(start, start + bits.length)));
    expect([...rows]).toEqual([...bits.keys()].filter((row) => bits[row]));
  });
});

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "%": (a, b) => (Number(b) === 0 ? null : a % b),
};
const BITWISE = { "&": (a, b) => a & b, "|": (a, b) => a | b, "^": (a, b) => a ^ b };

test("whole numbers wrap", () => {
  check(several(fc.constantFrom(...WHOLES), 2), (args) => {
    const bits = { byte: 8, short: 16, integer: 32, long: 64 }[args[0].type.kind];
    const wrap = (value) => (value === null ? null : (bits === 64 ? BigInt : Number)(BigInt.asIntN(bits, value)));
    for (const [name, apply] of Object.entries({ ...OPERATORS, ...BITWISE }))
      expect(call(name, args)).toEqual(strict(args, (a, b) => wrap(apply(BigInt(a), BigInt(b)))));
  });
});

test("floats and doubles", () => {
  check(several(fc.constantFrom(...FLOATING), 2), (args) => {
    const round = (value) => (value === null || args[0].type === DoubleType ? value : Math.fround(value));
    for (const [name, apply] of Object.entries(OPERATORS))
      expect(call(name, args)).toEqual(strict(args, (a, b) => round(apply(a, b))));
    expect(call("/", args)).toEqual(strict(args, (a, b) => (b === 0 ? null : a / b)));
  });
});

test("decimals as doubles agree with decimals as bigints", () => {
  check(decimal.chain(argumentOf), decimal.chain(argumentOf), (...args) => {
    const asBigints = args.map(({ type, cells }) => ({ type, cells }));
    for (const name of ["+", "-", "*", "/", "%"])
      expect(call(name, args)).toEqual(call(name, asBigints, (_, cells) => new ObjectColumn(cells)));
    const [{ type, cells }] = args;
    expect([...hashRows([columnOf(type, cells)], [type], ROWS)]).toEqual(cells.map((cell) => hashCell(cell, type, 42)));
  });
});

test("casts between numbers", () => {
  check(numeric.chain(argumentOf), fc.array(numeric, { minLength: 4 }), (arg, targets) => {
    for (const [to] of targets)
      expect(evaluate(([child]) => cast(child, to), [arg])).toEqual(strict([arg], converter(arg.type, to)));
  });
});

test("CASE WHEN and coalesce", () => {
  check(truth, truth, several(anyKind, 3), (p, q, [a, b, c]) => {
    const choose = (p, a, q, b, c = null) => (p ? a : q ? b : c);
    expect(call("when", [p, a, q, b, c])).toEqual(byRow([p, a, q, b, c], choose));
    expect(call("when", [p, a, q, b])).toEqual(byRow([p, a, q, b], choose));
    expect(call("coalesce", [a, b, c])).toEqual(byRow([a, b, c], (x, y, z) => x ?? y ?? z));
  });
});

test("LIKE and substring", () => {
  const pattern = fc.string({ unit: fc.constantFrom("a", "b", "%", "%", "_", "😀"), maxLength: 5 });
  const place = argumentOf([IntegerType, fc.integer({ min: -5, max: 5 })]);
  check(
    argumentOf([StringType, text]),
    argumentOf([StringType, pattern]),
    place,
    place,
    (texts, patterns, from, count) => {
      const like = (value, shape) =>
        new RegExp(`^${shape.replaceAll("%", ".*").replaceAll("_", ".")}$`, "su").test(value);
      expect(call("like", [texts, patterns])).toEqual(strict([texts, patterns], like));
      const cut = (value, position, length) => {
        const start = position > 0 ? position - 1 : position && [...value].length + position;
        return [...value].filter((_, i) => i >= start && i < start + length).join("");
      };
      expect(call("substring", [texts, from, count])).toEqual(strict([texts, from, count], cut));
    },
  );
});

test("the year of days that lie close together or far apart", () => {
  const days = fc.oneof(...[fc.integer({ min: 363, max: 366 }), small].map((cell) => argumentOf([DateType, cell])));
  check(days, (arg) => {
    expect(call("year", [arg])).toEqual(strict([arg], (day) => new Date(day * 86_400_000).getUTCFullYear()));
  });
});
