/** Partition folders on macOS's disks, which are imitated here. The Windows suite has a disk that ignores case. */
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { PartitionTree } from "../../src/sql/io/partition-tree.ts";
import { removeFolder } from "../support/kindling.ts";

// Like HFS+, this disk stores each accent apart from its letter.
vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const respelling = (name) => [name, (path, ...rest) => fs[name](path.normalize("NFD"), ...rest)];
  const calls = ["existsSync", "lstatSync", "mkdirSync", "readdirSync", "statSync"];
  return { ...fs, ...Object.fromEntries(calls.map(respelling)) };
});

function newTree(target = undefined) {
  const folder = mkdtempSync(join(tmpdir(), "kindling-tree-"));
  onTestFinished(() => removeFolder(folder));
  return new PartitionTree(folder, target);
}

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
