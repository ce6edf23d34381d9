/** Every damaged input gets a result or a clear error, within a cap on time and memory. No damaged Scala is ever run. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "../../grammar/scala/parse.ts";
import { paste } from "../../src/session/paste/paste.ts";
import { KernelClient } from "../support/kernel-client.ts";
import { bin, environment, kindling, removeFolder, root, scratchFolder } from "../support/kindling.ts";
import { mutator, scaled } from "../support/mutations.ts";
import { folder } from "../support/replay.ts";
import { readTranscript } from "../support/transcript.ts";

/** Each run of so many inputs has 50 seconds and a gigabyte. */
const BATCH = 250;
const env = { KINDLING_MEMORY_MB: "1024" };
const OWN_FAULT = /internal (?:fault|error)|\b(?:Type|Reference|Range)Error\b|\.parts\/\d+|Cannot read properties/;

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const dataNamed = (pattern) =>
  readdirSync(join(root, "test/data"))
    .filter((name) => pattern.test(name))
    .map((name) => read("test/data", name).split("\n").slice(0, 6).join("\n"));
const statementsOf = (area) =>
  readdirSync(join(folder, area))
    .flatMap((name) => readTranscript(readFileSync(join(folder, area, name), "utf8")))
    .map(({ input }) => input.map((line) => line.slice(7)).join("\n"));
const prompted = (code) => `scala> ${code.replace(/\r\n?|\n/g, "\n     | ")}`;

/** `make` gives a statement, and the content of the file `name` if the statement reads that. */
async function expectAnswers(count, make, prelude = []) {
  const faults = [];
  for (let left = scaled(count); left > 0; left -= BATCH) {
    const cases = Array.from({ length: Math.min(left, BATCH) }, (_, i) => make(`f${i}`));
    const files = Object.fromEntries(cases.flatMap(({ content }, i) => (content ? [[`f${i}`, content]] : [])));
    files["a.transcript"] = [...prelude, ...cases.map(({ code }) => code)].map(prompted).join("\n");
    const { code, stdout, stderr } = await kindling(["run", "--echo", "a.transcript"], { files, env });
    const answers = readTranscript(stdout);
    const about = (i) => JSON.stringify(String(cases[i - prelude.length]?.content ?? "")).slice(0, 400);
    if (code !== 0 && code !== 1)
      faults.push(
        `${code} at ${answers.at(-1).input.join("\n").slice(0, 600)} ${about(answers.length - 1)} ${stderr.slice(-200)}`,
      );
    for (const [i, { input, output }] of answers.entries()) {
      const fault = output.find((line) => OWN_FAULT.test(line));
      if (fault) faults.push(`${fault.slice(0, 200)} at ${input.join("\n").slice(0, 600)} ${about(i)}`);
    }
    expect(answers.length).toBeGreaterThan(prelude.length);
  }
  expect(faults.join("\n\n")).toBe("");
}

describe("fuzzing", { timeout: scaled(120_000) }, () => {
  test("Scala, as far as its compiled code", () => {
    const { text } = mutator();
    const samples = ["language", "session"].flatMap(statementsOf).filter((code) => code.length < 1500);
    const make = () => {
      // Open brackets add up over a batch, and past the limit on nesting all of it would be refused.
      const code = `def never = {\n${text(samples).replace(/([([{]{40})[([{]+/g, "$1")}\n}`;
      // Damage may close the method early, and what follows would run.
      return code.length > 1500 || parse(code).statements.length > 1 ? { code: `:type ${code.slice(12)}` } : { code };
    };
    return expectAnswers(750, make, [...new Set(samples.filter((code) => /^import [^;\n]*$/.test(code)))]);
  });

  test("SQL", () => {
    const { text } = mutator();
    const all = statementsOf("sql");
    const queries = all.flatMap((code) => /"+((?:select|with)\b[^"]*)"/i.exec(code)?.[1] ?? []);
    const tables = all.filter((code) => /TempView\(/.test(code));
    const code = (name) => `spark.sql(scala.io.Source.fromFile("${name}").mkString).take(3).length`;
    return expectAnswers(1000, (name) => ({ code: code(name), content: text(queries) || " " }), tables);
  });

  const FORMATS = {
    csv: [/^csv-.*\.csv$/, ["header", "inferSchema", "multiLine", "ignoreLeadingWhiteSpace"]],
    json: [/\.json$/, ["multiLine", "allowComments", "primitivesAsString", "prefersDecimal"]],
    libsvm: [/^(?:trees|frame)-.*\.txt$/, []],
  };

  test.each(Object.keys(FORMATS))("%s", (format) => {
    const { text, bytes, below, pick } = mutator();
    const [samples, flags] = [dataNamed(FORMATS[format][0]), FORMATS[format][1]];
    return expectAnswers(500, (name) => {
      const options = flags.map((flag) => `.option("${flag}", ${below(2) === 0})`).join("");
      const mode = flags.length > 0 ? `.option("mode", "${pick(["PERMISSIVE", "DROPMALFORMED", "FAILFAST"])}")` : "";
      const content = below(4) === 0 ? bytes(pick(samples)) : text(samples);
      return { code: `spark.read.format("${format}")${options}${mode}.load("${name}").collect.length`, content };
    });
  });

  test("Parquet", () => {
    const { bytes } = mutator();
    const kinds = join(root, "test/data/parquet-kinds");
    const original = readFileSync(join(kinds, readdirSync(kinds)[0]));
    const make = (name) => ({ code: `spark.read.parquet("${name}").collect.length`, content: bytes(original) });
    return expectAnswers(500, make);
  });

  test("pasted text", () => {
    const { text, pick } = mutator();
    const pages = ["README.md", "docs/guide/pasting.md", "docs/guide/displays.md", "examples/comparison.scala"];
    const samples = [...pages.map((page) => read(page)), read("test/transcripts/sql/catalog.transcript")]
      .map((sample) => sample.slice(0, 3000))
      .concat(read("notebooks/tour.ipynb").replace(/"outputs": \[\n[\s\S]*?\n {3}\]/g, '"outputs": []'));
    for (let left = scaled(500); left > 0; left--) {
      const damaged = text(samples);
      const { statements } = paste(damaged, pick(["a.md", "a.scala", "a.txt", "a.ipynb", "<console>"]));
      for (const { line } of statements) expect(line).toBeLessThanOrEqual(damaged.split(/\r|\n|\\n/).length);
    }
  });

  test("kernel messages", async () => {
    const { text, pick, below, bytes } = mutator();
    const cwd = scratchFolder();
    const kernel = await KernelClient.start([process.execPath, bin, "kernel"], {
      cwd,
      env: { ...environment, ...env },
    });
    onTestFinished(() => kernel.stop().then(() => removeFolder(cwd)));
    await kernel.execute("val kept = 42").reply();
    const samples = statementsOf("language").filter((code) => code.length < 300);
    const odd = () =>
      pick([null, true, -1, 0.5, 1e300, "", "*", "tail", "range", "search", [], [[]], {}, { toString: 1 }]);
    const FIELDS = [
      "silent",
      "store_history",
      "user_expressions",
      "cursor_pos",
      "detail_level",
      "hist_access_type",
    ].concat("session", "start", "stop", "n", "pattern", "unique", "output", "code", "target_name", "stop_on_error");
    const TYPES = ["execute", "complete", "inspect", "is_complete", "history", "comm_info", "kernel_info"];
    for (let left = scaled(600); left > 0; left--) {
      const type = pick(TYPES);
      const code = type === "execute" ? "kept" : text(samples);
      const content = { code, cursor_pos: below(code.length + 1) };
      for (let fields = below(4); fields > 0; fields--) content[pick(FIELDS)] = odd();
      const frames = kernel.frames("kernel_info_request", {}).map((frame) => (below(3) ? frame : bytes(frame)));
      await kernel.sockets[pick(["shell", "control", "stdin"])].send(frames.slice(below(2), 7 - below(3)));
      const reply = await kernel.send(`${type}_request`, content).reply();
      expect(reply.status, JSON.stringify(content)).toMatch(/^(?:ok|error|aborted|complete|incomplete|invalid)$/);
      expect(JSON.stringify(reply), JSON.stringify(content)).not.toMatch(OWN_FAULT);
    }
    const last = kernel.execute("kept", { stop_on_error: false });
    await last.reply();
    expect(JSON.stringify(last.all("execute_result"))).toContain("Int = 42");
  });
});
