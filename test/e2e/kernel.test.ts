/** The installed kernel, through JupyterLab's own client and a real server. */
import { KernelManager, KernelSpecAPI } from "@jupyterlab/services";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { startJupyter } from "./jupyter-server.ts";
import { pythonWith } from "./python.ts";

const python = pythonWith("jupyterlab");
const separable = Array.from({ length: 40 }, (_, row) => `${row % 2} 1:${row} 2:${(row % 2) * 100 + row}\n`).join("");
let jupyter;
let manager;
let kernel;

beforeAll(async () => {
  if (!python) return;
  jupyter = await startJupyter(python, { "separable.txt": separable });
  manager = new KernelManager({ serverSettings: jupyter.serverSettings });
  kernel = await manager.startNew({ name: "kindling" });
  await kernel.info;
});

beforeEach(({ skip }) => skip(!python, "jupyterlab is not installed: pip install -r test/e2e/requirements.txt"));

afterAll(async () => {
  manager?.dispose();
  await jupyter?.stop();
});

/** A cell that fills in as its messages arrive; `done` resolves to it. */
function start(code, options = {}) {
  const future = kernel.requestExecute({ code, stop_on_error: true, ...options });
  const cell = { stdout: "", stderr: "", future };
  future.onIOPub = ({ header, content }) => {
    if (header.msg_type === "stream") cell[content.name] += content.text;
    if (header.msg_type === "execute_result") cell.result = content.data["text/plain"];
    if (header.msg_type === "error") cell.error = content;
  };
  cell.done = future.done.then(({ content }) => Object.assign(cell, { reply: content }));
  return cell;
}

const execute = (code, options) => start(code, options).done;

test("is listed as a Scala kernel", async () => {
  expect((await KernelSpecAPI.getSpecs(jupyter.serverSettings)).kernelspecs.kindling.language).toBe("scala");
  expect(await kernel.info).toMatchObject({ implementation: "kindling", language_info: { name: "scala" } });
});

test("echoes in order with what is printed, and the last echo is the result", async () => {
  const cell = await execute('val a = 6\nprintln("between")\nval b = a * 7');
  expect(cell).toMatchObject({ stdout: "a: Int = 6\nbetween\n", result: "b: Int = 42", reply: { status: "ok" } });
});

test("a silent cell shows nothing and is not counted", async () => {
  const { execution_count } = (await execute("")).reply;
  const cell = await execute('println("hidden")', { silent: true, user_expressions: { good: "1 + 1", bad: "nope" } });
  expect(cell).toMatchObject({ stdout: "", reply: { execution_count } });
  expect(cell.reply.user_expressions).toMatchObject({ good: { status: "ok" }, bad: { status: "error" } });
});

test("fits a pipeline", async () => {
  const cell = await execute(`
    import org.apache.spark.ml.Pipeline
    import org.apache.spark.ml.classification.DecisionTreeClassifier
    import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator
    import org.apache.spark.ml.feature.StringIndexer
    val data = spark.read.format("libsvm").load("separable.txt")
    val indexer = new StringIndexer().setInputCol("label").setOutputCol("class")
    val model = new Pipeline()
      .setStages(Array(indexer, new DecisionTreeClassifier().setLabelCol("class")))
      .fit(data)
    val evaluator = new MulticlassClassificationEvaluator().setLabelCol("class").setMetricName("accuracy")
    val accuracy = evaluator.evaluate(model.transform(data))`);
  expect(cell.error).toBeUndefined();
  expect(cell.result).toBe("accuracy: Double = 1.0");
});

test("an error ends its cell and aborts the queued ones, and later cells run", async () => {
  const cells = [
    start('val zero = scala.io.StdIn.readInt()\n1 / zero\nprintln("after")', { allow_stdin: true }),
    start('println("queued")'),
  ];
  cells[0].future.onStdin = ({ header }) => kernel.sendInputReply({ status: "ok", value: "0" }, header);
  const [failed, queued] = await Promise.all(cells.map(({ done }) => done));
  expect(failed.reply).toMatchObject({ status: "error", ename: "java.lang.ArithmeticException" });
  expect(failed.error.traceback.join("\n")).toContain("1 / zero");
  expect(failed.stdout).not.toContain("after");
  expect(queued).toMatchObject({ stdout: "", reply: { status: "aborted" } });
  expect((await execute("println(zero)")).stdout).toBe("0\n");
});

test("output streams during a cell; an interrupt stops it and keeps every variable", async () => {
  await kernel.interrupt();
  const cell = start('var turns = 0\n;{ turns = 1; println("looping"); while (true) {} }');
  await vi.waitFor(() => expect(cell.stdout).toContain("looping"), 20_000);
  await kernel.interrupt();
  expect((await cell.done).reply).toMatchObject({ status: "error", ename: "Interrupted" });
  expect((await execute("println(turns)")).stdout).toBe("1\n");
});

test("asks the client for input", async () => {
  const cell = start('println("got " + scala.io.StdIn.readLine())', { allow_stdin: true });
  cell.future.onStdin = ({ header }) => kernel.sendInputReply({ status: "ok", value: "this" }, header);
  expect((await cell.done).stdout).toBe("got this\n");
});

test("tells unfinished code from wrong code", async () => {
  const status = async (code) => (await kernel.requestIsComplete({ code })).content.status;
  expect([await status("f(1)"), await status("f(1,"), await status("f(1))")]).toEqual([
    "complete",
    "incomplete",
    "invalid",
  ]);
});

test("a restart forgets the variables, and a shutdown is answered", async () => {
  await execute("val forgotten = 1");
  await kernel.restart();
  expect((await execute("forgotten")).reply).toMatchObject({ status: "error", execution_count: 1 });
  const request = {
    header: { ...(await kernel.requestKernelInfo()).parent_header, msg_id: "bye", msg_type: "shutdown_request" },
  };
  const message = {
    ...request,
    channel: "control",
    content: { restart: false },
    parent_header: {},
    metadata: {},
    buffers: [],
  };
  expect((await kernel.sendControlMessage(message, true).done).content).toEqual({ status: "ok", restart: false });
});
