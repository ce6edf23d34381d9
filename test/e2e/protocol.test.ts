/** What Jupyter's protocol asks of a kernel, checked at its sockets. */
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { KernelClient } from "../support/kernel-client.ts";
import { bin, environment, kindling, removeFolder, scratchFolder } from "../support/kindling.ts";

const cwd = scratchFolder();
const command = [process.execPath, bin, "kernel"];
const isWindows = process.platform === "win32";
let kernel;

beforeAll(async () => {
  kernel = await KernelClient.start(command, { cwd, env: environment });
});

afterAll(async () => {
  await kernel?.stop();
  removeFolder(cwd);
});

async function anotherKernel(launch = {}, argv = command) {
  const client = await KernelClient.start(argv, { cwd, env: environment, ...launch });
  onTestFinished(() => client.stop());
  return client;
}

async function finished(exchange) {
  await exchange.reply();
  return exchange;
}

const printedBy = async (code, client = kernel) => (await finished(client.execute(code))).printed;
const ask = (type, content, channel) => kernel.send(`${type}_request`, content, channel).reply();

async function endlessCell(client = kernel) {
  const cell = client.execute('{ println("looping"); while (true) {} }');
  await cell.until(({ type }) => type === "stream");
  return cell;
}

describe("the wire", () => {
  test("a wrongly signed or malformed message is dropped, and the kernel lives", async () => {
    await kernel.execute("var touched = false").reply();
    const touch = { code: "touched = true" };
    const messages = [
      kernel.frames("execute_request", touch, "wrong-key", "another key"),
      kernel.frames("execute_request", touch, "unsigned", ""),
      kernel.frames("execute_request", touch).slice(0, 4),
      kernel.frames("execute_request", touch).slice(1),
      kernel.frames("execute_request", null),
      kernel.frames("unheard_of_request", {}),
    ];
    for (const frames of messages) await kernel.sockets.shell.send(frames);
    expect(await printedBy("println(touched)")).toBe("false\n");
  });

  test.for([
    ["no key", { key: "" }],
    ["another signature scheme", { signature_scheme: "hmac-sha512" }],
    ...(isWindows ? [] : [["the ipc transport", { transport: "ipc", ip: join(cwd, "socket") }]]),
  ])("works with %s", async ([, connection]) => {
    expect(await printedBy("println(6 * 7)", await anotherKernel({ connection }))).toBe("42\n");
  });

  test.for([
    [{ transport: "udp" }, /transport is udp/],
    [{ signature_scheme: "hmac-nothing" }, /scheme hmac-nothing is unknown/],
    [{ curve_secretkey: "secret" }, /CurveZMQ/],
    [{ ip: "" }, /has no ip/],
    [{}, /cannot listen on tcp:\/\/127\.0\.0\.1/],
  ])("refuses the running kernel's connection file, changed by %j", async ([change, message]) => {
    const files = { "kernel.json": JSON.stringify({ ...kernel.file, ...change }) };
    const { code, stderr } = await kindling(["kernel", "-f", "kernel.json"], { files });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test.runIf(process.platform === "linux")("listens only where the connection file says", async () => {
    const folder = `/proc/${kernel.process.pid}`;
    const open = readdirSync(`${folder}/fd`).map((fd) => readlinkSync(`${folder}/fd/${fd}`));
    const listening = readdirSync(`${folder}/net`)
      .filter((table) => /^tcp6?$/.test(table))
      .flatMap((table) => readFileSync(`${folder}/net/${table}`, "utf8").split("\n"))
      .map((line) => line.trim().split(/\s+/))
      .filter((fields) => fields[3] === "0A" && open.includes(`socket:[${fields[9]}]`))
      .map((fields) => fields[1]);
    const ports = Object.keys(kernel.file).filter((field) => field.endsWith("_port"));
    const loopback = (field) => `0100007F:${kernel.file[field].toString(16).toUpperCase().padStart(4, "0")}`;
    expect(listening.sort()).toEqual(ports.map(loopback).sort());
  });
});

describe("a cell", () => {
  test("is wrapped in busy and idle, with its output whole and in order", async () => {
    const cell = kernel.execute("for (i <- 0 until 9000) (if (i % 900 == 0) System.err else System.out).println(i)");
    await cell.reply();
    expect(cell.printed).toBe(Array.from({ length: 9000 }, (_, i) => `${i}\n`).join(""));
    expect(cell.all("stream").filter(({ name }) => name === "stderr")).toHaveLength(10);
    const published = cell.messages.filter(({ type }) => type !== "execute_reply");
    expect([published[0], published.at(-1)].map(({ content }) => content.execution_state)).toEqual(["busy", "idle"]);
  });

  test("leaves control and the heartbeat answering", async () => {
    const cell = await endlessCell();
    await kernel.sockets.hb.send(["", "ping"]);
    expect((await kernel.sockets.hb.receive()).map(String)).toEqual(["", "ping"]);
    expect(await ask("kernel_info", {}, "control")).toMatchObject({ implementation: "kindling" });
    await kernel.interrupt();
    expect(await cell.reply()).toMatchObject({ status: "error", ename: "Interrupted" });
  });

  test("is stopped by an interrupt on the shell channel, as older VS Code sends it", async () => {
    const cell = await endlessCell();
    expect(await ask("interrupt", {}, "shell")).toEqual({ status: "ok" });
    expect(await cell.reply()).toMatchObject({ ename: "Interrupted" });
  });

  test("sends a question mark for half of a character, in every kind of message", async () => {
    const cell = await finished(
      kernel.execute(`val half = "😀".take(1) // \ud83d
        println(half + "\\\\" + "ud83d"); for (c <- "😀") { print(c); Thread.sleep(100) }
        displayHTML(half); Console.err.print(half); sys.error(half)`),
    );
    expect(cell.printed).toBe("half: String = ?\n?\\ud83d\n😀?");
    expect(cell.all("display_data")[0].data["text/html"]).toBe("?");
    expect((await cell.reply()).evalue).toBe("?");
    expect(cell.all("execute_input")[0].code).toContain("// ?\n");
    expect((await finished(kernel.execute("half"))).all("execute_result")[0].data["text/plain"]).toMatch(/= \?$/);
  });

  test.skipIf(isWindows)("is stopped by SIGINT too", async () => {
    const cell = await endlessCell();
    kernel.process.kill("SIGINT");
    expect(await cell.reply()).toMatchObject({ ename: "Interrupted" });
  });

  test.for([
    [true, "aborted"],
    [false, "ok"],
  ])("that fails with stop_on_error %s leaves a queued cell %s", async ([stop_on_error, status]) => {
    const failing = kernel.execute("scala.io.StdIn.readInt()", { allow_stdin: true, stop_on_error });
    const [queued, info] = [kernel.execute("1"), kernel.send("kernel_info_request")];
    await failing.until(({ type }) => type === "input_request");
    kernel.send("input_reply", { value: "no number" }, "stdin");
    expect(await failing.reply()).toMatchObject({ status: "error", ename: "java.lang.NumberFormatException" });
    expect([(await queued.reply()).status, (await info.reply()).status]).toEqual([status, "ok"]);
    expect(await printedBy("println(1)")).toBe("1\n");
  });

  test("asks for input only when allowed, and can be interrupted while it waits", async () => {
    expect(await printedBy("println(scala.io.StdIn.readLine())")).toBe("null\n");
    const cell = kernel.execute("scala.io.StdIn.readLine()", { allow_stdin: true });
    await cell.until(({ type }) => type === "input_request");
    await kernel.interrupt();
    expect(await cell.reply()).toMatchObject({ ename: "Interrupted" });
  });

  test("shows a display between the text before and after it", async () => {
    const cell = await finished(kernel.execute('print("a"); displayHTML("<b>b</b>"); print("c")'));
    const shown = cell.messages.flatMap(({ content }) => content.text ?? content.data?.["text/html"] ?? []);
    expect(shown).toEqual(["a", "<b>b</b>", "c"]);
  });
});

describe("other requests", () => {
  test("completion and inspection count code points", async () => {
    await kernel.execute("val temperature = 21.5").reply();
    const code = '"😀😀😀" + tempera + "😀"';
    const reply = await ask("complete", { code, cursor_pos: 15 });
    expect(reply).toMatchObject({ matches: ["temperature"], cursor_start: 8, cursor_end: 15 });
    const inspected = await ask("inspect", { code: '"😀😀😀😀😀😀" + temperature', cursor_pos: 12 });
    expect(inspected).toMatchObject({ found: true, data: { "text/plain": expect.stringContaining("Double") } });
    expect(await ask("inspect", { code: "unheardOf", cursor_pos: 3 })).toMatchObject({ status: "ok", found: false });
  });

  test("history holds the stored cells and their results", async () => {
    const { execution_count: line } = await kernel.execute("val kept = 1").reply();
    await kernel.execute("val kept = 2", { store_history: false }).reply();
    const history = [[1, line, ["val kept = 1", "kept: Int = 1"]]];
    for (const access of [
      { hist_access_type: "tail", n: 1 },
      { hist_access_type: "range", session: 0, start: line },
      { hist_access_type: "search", pattern: "*k?pt*" },
    ]) {
      expect(await ask("history", { ...access, output: true })).toEqual({ status: "ok", history });
    }
    expect(await ask("history", { hist_access_type: "sideways" })).toMatchObject({ status: "error" });
  });

  test("a comm is closed at once", async () => {
    const opening = kernel.send("comm_open", { comm_id: "c", target_name: "widgets", data: {} });
    expect((await opening.until(({ type }) => type === "comm_close")).content.comm_id).toBe("c");
    expect(await ask("comm_info", {})).toEqual({ status: "ok", comms: {} });
  });
});

describe("the kernel exits", () => {
  test("when it is shut down during a cell", async () => {
    const client = await anotherKernel();
    await endlessCell(client);
    const reply = await client.send("shutdown_request", { restart: true }, "control").reply();
    expect([reply, await client.exited]).toEqual([{ status: "ok", restart: true }, [0, null]]);
  });

  test("when its parent dies", async () => {
    const parent = `require("child_process").spawn(process.execPath, process.argv.slice(1),
      { env: { ...process.env, JPY_PARENT_PID: process.pid } })`;
    const client = await anotherKernel({}, [process.execPath, "-e", parent, bin, "kernel"]);
    await endlessCell(client);
    const gone = new Promise((resolve) => client.sockets.stdin.events.on("disconnect", resolve));
    client.process.kill("SIGKILL");
    await expect(gone).resolves.toMatchObject({ type: "disconnect" });
  });
});
