/** The function registry is covered by transcripts, and listed in the docs. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { functionList } from "../../scripts/function-list.ts";
import { FAMILIES } from "../../src/sql/registry/registry.ts";

test("docs/guide/functions.md lists the registry", async () => {
  await expect(functionList()).toMatchFileSnapshot("../../docs/guide/functions.md");
});

test("every member of functions appears in a transcript", () => {
  const recorded = readdirSync("test/transcripts", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".transcript"))
    .map((file) => readFileSync(`test/transcripts/${file}`, "utf8"))
    .join("\n");
  const called = new Set(recorded.match(/\w+(?=\()/g));
  const members = Object.values(FAMILIES).flatMap((family) => Object.keys(family).filter((name) => family[name].api));
  expect(members.filter((name) => !called.has(name))).toEqual([]);
});
