/** Adaptive execution packs a shuffle's partitions into ranges that lose no row. */
import { expect, test } from "vitest";
import { packPartitions } from "../src/sql/physical/adaptive/coalesce.ts";

const packed = (sizes, target, least) => packPartitions(sizes, target, least).map(({ from, until }) => [from, until]);

test("ranges fill up to the target", () => {
  expect(packed([40, 40, 40, 40, 40], 100, 10).join(" ")).toBe("0,2 2,4 4,5");
});

test("a last range that is too small joins the one before", () => {
  expect(packed([90, 90, 15], 100, 20).join(" ")).toBe("0,1 1,3");
});

test("a small range joins the smaller of its neighbours", () => {
  expect(packed([96, 5, 200], 100, 20).join(" ")).toBe("0,2 2,3");
  expect(packed([200, 5, 96], 100, 20).join(" ")).toBe("0,1 1,3");
});

test("a shuffle with no rows is still one partition", () => {
  expect(packed([0, 0, 0], 100, 20).join(" ")).toBe("0,3");
});

test("each partition with rows is in exactly one range", () => {
  const choices = [0, 5, 60, 200];
  for (let code = 0; code < choices.length ** 5; code++) {
    const sizes = Array.from({ length: 5 }, (_, i) => choices[(code >> (2 * i)) & 3]);
    const read = packed(sizes, 100, 20).flatMap(([from, until]) => [...sizes.keys()].slice(from, until));
    expect(read.filter((i) => sizes[i] > 0)).toEqual([...sizes.keys()].filter((i) => sizes[i] > 0));
  }
});
