/** Partition folders on a disk that respells names, as those of macOS do. */
import { expect, test } from "vitest";
import { memoryPlatform } from "../../src/platform/memory/memory-platform.ts";
import { installPlatform } from "../../src/platform/platform.ts";
import { PartitionTree } from "../../src/sql/io/partition-tree.ts";

// Like HFS+, this disk stores each accent apart from its letter.
const { files, ...rest } = memoryPlatform();
const respelling = ([name, call]) => [name, (path, ...others) => call(path.normalize("NFD"), ...others)];
installPlatform({ ...rest, files: Object.fromEntries(Object.entries(files).map(respelling)) });

let trees = 0;
const newTree = (target = undefined) => new PartitionTree(`/tree-${++trees}`, target);

const BOTH = '"k=e\\u0301" and "k=\\u00e9"';

test("two encodings of one accent are refused by their codes, within a write or against the target", () => {
  const tree = newTree();
  tree.child("y=1").child("k=e\u0301");
  expect(() => tree.child("y=1").child("k=\u00e9")).toThrow(BOTH);
  expect(() => newTree(tree.staged).child("y=1").child("k=\u00e9")).toThrow(BOTH);
});

test("a value that the disk would respell is refused", () => {
  const tree = newTree();
  tree.child("y=1").child("k=\u00e9");
  expect(() => tree.requireSpellingsKept()).toThrow(BOTH);
});
