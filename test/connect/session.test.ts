/** A session on a mock server: who it says it is, what outlasts a restart, and what an older server is not asked. */
import { userInfo } from "node:os";
import { status } from "@grpc/grpc-js";
import { expect, onTestFinished, test, vi } from "vitest";
import { Retries } from "../../src/hosting/grpc/retries.ts";
import { KernelClient } from "../support/kernel-client.ts";
import { bin, environment, kindling, removeFolder, scratchFolder } from "../support/kindling.ts";
import { startMock } from "./mock-server.ts";

// It imports the .proto files, which only the build can load.
vi.mock("../../src/hosting/grpc/schema.ts", () => ({}));

const run = ({ address }, code, env = {}, flags = []) =>
  kindling(["run", "--echo", "--remote", address, ...flags, "a.scala"], { files: { "a.scala": code }, env });

async function kernelOn({ address }) {
  const cwd = scratchFolder();
  const kernel = await KernelClient.start([process.execPath, bin, "--remote", address, "kernel"], {
    cwd,
    env: environment,
  });
  onTestFinished(() => kernel.stop().then(() => removeFolder(cwd)));
  return kernel;
}

async function shown(cell) {
  await cell.reply();
  return JSON.stringify(cell.messages);
}

const untilWaiting = (cell) => cell.until(({ content }) => /waiting up to 10 minutes/.test(content.text));

test("every request has the login name and the environment's token, which is never shown", async () => {
  const mock = await startMock();
  const env = { SPARK_USER: undefined, SPARK_CONNECT_AUTHENTICATE_TOKEN: "hush-hush" };
  const { stdout } = await run(mock, 'spark.sql("SELECT 1")\nsys.env("SPARK_CONNECT_AUTHENTICATE_TOKEN")', env);
  expect(stdout).toContain("String = ***");
  expect(mock.requests[0].clientType).toBe("Kindling");
  for (const request of mock.requests)
    expect(request).toMatchObject({
      userContext: { userId: userInfo().username },
      headers: { authorization: "Bearer hush-hush" },
    });
});

test("a server that is away is waited for until an interrupt, and gets SET's settings when it is back", async () => {
  const first = await startMock();
  const kernel = await kernelOn(first);
  await kernel.execute('val n = 6; spark.sql("/* few */ SET spark.sql.shuffle.partitions=7")').reply();
  first.stop();
  const given = kernel.execute('spark.sql("SELECT 1")');
  await untilWaiting(given);
  await kernel.interrupt();
  expect((await given.reply()).status).toBe("error");

  const kept = kernel.execute('spark.sql("SELECT 1")');
  await untilWaiting(kept);
  await startMock({ port: first.port });
  expect(await shown(kept)).toContain("was restarted");
  expect(await shown(kernel.execute('spark.conf.get("spark.sql.shuffle.partitions").toInt * n'))).toContain("Int = 42");
});

test("a server is given up on after ten minutes, and then after two seconds", async () => {
  const clock = vi.spyOn(performance, "now");
  onTestFinished(() => clock.mockRestore());
  const [channel, away] = [{ hasAnswered: true }, { code: status.UNAVAILABLE, details: "refused" }];
  const start = () => new Retries(channel, new AbortController().signal, new Int32Array(1));
  const failAt = (retries, seconds) => {
    clock.mockReturnValue(seconds * 1000);
    return retries.waitOrThrow(away);
  };
  const [first, second] = [start(), start()];
  await failAt(first, 0);
  await failAt(first, 599);
  await expect(failAt(first, 601)).rejects.toBe(away);
  await failAt(second, 602);
  await expect(failAt(second, 605)).rejects.toBe(away);
});

test("RESET goes back to what the session started with, and SET cannot make names case-sensitive", async () => {
  const mock = await startMock();
  const queries = ["SET a.b=2", "SET c.d=3", "RESET", "SET spark.sql.caseSensitive=true"];
  const { stdout } = await run(mock, queries.map((query) => `spark.sql("${query}")`).join("\n"), {}, [
    "--conf",
    "a.b=1",
  ]);
  expect(stdout).toMatch(/Setting spark.sql.caseSensitive to true .*not supported/);
  expect(Object.fromEntries(mock.settings)).toEqual({
    "a.b": "1",
    "spark.sql.analyzer.maxIterations": "2000",
    "spark.sql.ansi.enabled": "false",
    "spark.sql.session.timeZone": "UTC",
  });
});

test("a 3.5 server runs SQL, and what needs Spark 4 is refused by name", async () => {
  const mock = await startMock({ version: "3.5.5" });
  const { stdout, stderr } = await run(
    mock,
    `spark.sql("SET a.b=2")
     spark.range(3).rollup("id").count.collect
     spark.range(3).localCheckpoint()
     spark.sql("SELECT :n", Map("n" -> 1))
     new org.apache.spark.ml.feature.StringIndexer().setInputCol("id").setOutputCol("i").fit(spark.range(3))`,
  );
  expect(stderr.match(/runs Spark 3.5.5: DataFrames and SQL work/g)).toHaveLength(1);
  expect(mock.settings.get("a.b")).toBe("2");
  for (const feature of ["A rollup or cube", "A checkpoint", "SQL with parameters", "Machine learning"])
    expect(stdout).toContain(`${feature} on a server needs Spark 4, and 127.0.0.1:${mock.port} runs Spark 3.5.5`);
});

test("an older server is refused", async () => {
  const { stdout } = await run(await startMock({ version: "3.4.1" }), "spark.range(3).count");
  expect(stdout).toMatch(/Kindling needs Spark 4.*runs Spark 3.4.1/);
});

test("a result with a gap is an error", async () => {
  const { stdout } = await run(
    await startMock({ batches: [{ rowCount: 0, startOffset: 5 }] }),
    "spark.range(9).collect",
  );
  expect(stdout).toContain("after 0 rows came row 6");
});
