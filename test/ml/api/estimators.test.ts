/** Every declared estimator faces the checks in estimator-checks.scala. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { kindling, root } from "../../support/kindling.ts";
import { ESTIMATORS } from "./estimator-cases.ts";

const PROMISES = [
  "explains its params",
  "copies its params",
  "gives its model a uid and a parent",
  "copies its model",
  "fits the same twice",
  "leaves its input and params unchanged",
  "is saved and loaded",
  "has its model saved and loaded",
];

// supported.test.ts holds that page to the declarations.
const rows = readFileSync(join(root, "docs/guide/supported.md"), "utf8").match(/^\| `.*/gm);
const declared = rows.flatMap((row) => row.split("|")[2].match(/\w+/g) ?? []);
const cases = Object.entries(ESTIMATORS).filter(([name]) => declared.includes(name));

const outcomes = new Map();
let errors = "";

beforeAll(async () => {
  const calls = cases.map(
    ([name, { setup = "", column = "features", loader = name }]) =>
      `check("${name}", "${column}", new ${name}()${setup}, path => ${loader}.load(path));`,
  );
  const script = [readFileSync(join(root, "test/ml/api/estimator-checks.scala"), "utf8"), ...calls].join("\n");
  const { stdout, stderr } = await kindling(["run", "--master", "local[2]", "checks.scala"], {
    files: { "checks.scala": script },
  });
  errors = stderr;
  for (const [name, check, outcome] of stdout.split("\n").map((line) => line.split("\t")))
    outcomes.set(`${name} ${check}`, outcome);
}, 60_000);

test("every declared estimator is covered", () => {
  expect(declared.length).toBeGreaterThan(0);
  expect(declared.filter((name) => !(name in ESTIMATORS))).toEqual([]);
});

describe.each(cases)("%s", (name, { column = "features", accepts = [] }) => {
  const outcomeOf = (check) => outcomes.get(`${name} ${check}`) ?? errors;

  test.each(PROMISES)("%s", (promise) => expect(outcomeOf(promise)).toBe("true"));

  const causes = { empty: /empty|no rows/i, null: /null/i, NaN: /NaN/, type: new RegExp(`\\b${column}\\b`) };
  const faults = Object.keys(causes).filter((fault) => fault !== "NaN" || !["name", "words"].includes(column));

  test.each(faults)("bad input: %s", (fault) => {
    if (accepts.includes(fault)) return expect(outcomeOf(fault)).toBe("accepted");
    expect(outcomeOf(fault)).toMatch(
      /^(java\.lang\.(Illegal(Argument|State)Exception|RuntimeException|AssertionError)|org\.apache\.spark\.[\w.]+): /,
    );
    expect(outcomeOf(fault)).toMatch(causes[fault]);
  });
});
