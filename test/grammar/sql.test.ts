/** The SQL parser always returns, and marks the place of a fault. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExpression, parseStatement } from "../../grammar/sql/parse.ts";

const WORDS =
  `select from where group by order with as join on lateral view pivot for in not like any is null case when then
  end cast interval day over rows between and create table using insert into set describe values union trim both
  a b.c f( ( ) , * - = < > -> [ ] ? : . ; 1 2.5 'x' ' \` /*`.split(/\s+/);

test("any text gives a tree or a problem within the text", () => {
  const words = fc.array(fc.constantFrom(...WORDS), { maxLength: 12 }).map((list) => list.join(" "));
  const texts = fc.oneof(
    fc.string(),
    words,
    words.map((text) => `select a from t ${text}`),
    words.map((text) => `select ${text}`),
  );
  const returns = (text) =>
    [parseExpression(text), parseStatement(text)].every(({ tree, problem }) =>
      problem ? problem.start >= 0 && problem.start <= text.length : typeof tree.kind === "string",
    );
  fc.assert(fc.property(texts, returns), { seed: 1, numRuns: 2000 });
});

test("a problem marks the token at fault", () => {
  expect(parseStatement("select a from t where (a > 1 ]").problem).toEqual({
    message: "expected ')', but found ']'",
    start: 29,
    end: 30,
  });
});

test("deep nesting is a problem, and the parser works afterwards", () => {
  expect(parseExpression(`${"-(".repeat(3000)}1`).problem.message).toMatch(/too deeply/);
  expect(parseExpression("a").tree).toEqual({ kind: "name", parts: ["a"] });
});

test.each([
  ["alter table t rename to u", "ALTER TABLE"],
  ["create table t (a int) stored as orc", "STORED AS"],
  ["select * from t tablesample (5 percent)", "TABLESAMPLE"],
])("%s is refused by name", (text, message) => {
  expect(parseStatement(text).problem).toMatchObject({ message, unsupported: true });
});
