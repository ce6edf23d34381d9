/** Completion and inspection, through a session in its own process. `|` marks the cursor. */
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { ChildSession } from "../../src/hosting/child-session.ts";
import { root } from "../support/kindling.ts";

vi.mock("node:path", async (original) => {
  const path = await original();
  // From source, the session's program is not beside the module that starts it.
  return {
    ...path,
    join: (...parts) => (parts.at(-1) === "session.cjs" ? path.join(root, "dist/session.cjs") : path.join(...parts)),
  };
});

let session;
const printed = [];
const run = (text) =>
  session.run(
    { text, origin: "<console>", echo: true, stopsAtFailure: true },
    { on: (event) => printed.push(event.text ?? ""), readLine: async () => null },
  );
const at = (marked) => [marked.replace("|", ""), marked.indexOf("|")];
const texts = async (marked) => (await session.complete(...at(marked))).items.map(({ text }) => text);

beforeAll(async () => {
  session = new ChildSession({ master: "local[2]", dataFolders: [], scriptArguments: [] });
  const ending = await run(`import org.apache.spark.ml.classification._
    val people = Seq(("Ana", 20)).toDF("name", "age in years")
    val towns = Seq("Oslo").toDF("town")
    val tree = new DecisionTreeClassifier()
    def greet(person: String, times: Int = 1) = { println("greeted"); person * times }`);
  expect(ending).toEqual({ kind: "finished", failures: 0 });
});
afterAll(() => session.close());

test.each([
  ["peo|", "people"],
  ['people.select("name").limit(1).printS|', "printSchema"],
  ["List(1).map(n => n.toHex|", "toHexString"],
  ["Array(1.0).sortB|", "sortBy"],
  ["(6 * 7).toDou|", "toDouble"],
  ["Seq(1).toD|", "toDF"],
  ["val fresh = List(1)\nfresh.\n  foldL|", "foldLeft"],
  ["def f(word: String) = {\n  if (word.startsW|", "startsWith"],
  ["for (row <- people.coll|", "collect"],
  ['s"${people.cou|', "count"],
  ['s"$peo|', "people"],
  ["import org.apache.spark.ml.fea|", "feature"],
  ["import org.apache.spark.ml.feature.{StringIndexer, VectorAs|", "VectorAssembler"],
  ["new RandomForestClassif|", "RandomForestClassifier"],
  ['greet("a", ti|', "times = "],
  ['people.select("age i|', "age in years"],
  ['people.filter($"na|', "name"],
  ['tree.setImpurity("en|', "entropy"],
  ['spark.read.csv("test/da|', "test/data/"],
])("%j offers %s", async (marked, wanted) => expect(await texts(marked)).toContain(wanted));

test("columns are those of the frame that is named, and a comment has no completions", async () => {
  expect(await texts('towns.select("|')).toEqual(["town"]);
  expect(await texts("// peo|")).toEqual([]);
});

test("the completed text replaces what was typed of it, and nothing is run", async () => {
  expect(await session.complete(...at('greet("a").toUpp| + 1'))).toMatchObject({ start: 11, end: 16 });
  expect(printed).not.toContain("greeted\n");
});

test("inspection gives the signature and the doc, and a param's range and default", async () => {
  expect(await session.inspect(...at("tree.setMax|Depth(3)"))).toMatch(
    /def setMaxDepth\(value: Int\)[\s\S]*\[0, 30\][\s\S]*default is 5/,
  );
  expect(await session.inspect(...at("List(1).take(|"))).toContain("def take(n: Int): List[Int]");
  expect(await session.inspect(...at("new LinearSV|C"))).toContain("setRegParam");
  expect(await session.inspect(...at("nothingLikeIt|"))).toBeUndefined();
});

test("a statement that follows a query at once still runs", async () => {
  const [, ending] = await Promise.all([texts("peo|"), run("val later = 1")]);
  expect(ending).toEqual({ kind: "finished", failures: 0 });
  expect(await texts("lat|")).toContain("later");
});
