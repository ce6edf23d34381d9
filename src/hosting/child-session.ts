/** A session in a child process, so that a front end outlives code that exhausts memory. */

import { type ChildProcess, type ForkOptions, fork } from "node:child_process";
import { join } from "node:path";
import { Journal } from "../session/interface/journal.ts";
import type {
  Completions,
  Ending,
  Listener,
  Session,
  SessionSettings,
  Submission,
} from "../session/interface/session.ts";
import type { FrontEnd } from "./output-limit.ts";
import type { ChildRequest, Report } from "./protocol.ts";

const KILL_AFTER_MS = 1000;

/** A failed send means that the child has gone, which its `close` event reports. */
function send(child: ChildProcess, request: ChildRequest): void {
  child.send(request, () => {});
}

export class ChildSession implements Session {
  private child?: ChildProcess;
  private readonly journal = new Journal();
  private hasLostEvaluator = false;
  private isRunning = false;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private current?: { readonly listener: Listener; readonly resolve: (ending: Ending) => void };

  constructor(
    private readonly settings: SessionSettings,
    private readonly frontEnd: FrontEnd = "terminal",
  ) {
    this.start();
  }

  run(submission: Submission, listener: Listener): Promise<Ending> {
    this.isRunning = true;
    return this.inTurn(submission, listener).finally(() => {
      this.isRunning = false;
    });
  }

  async complete(code: string, cursor: number): Promise<Completions> {
    return (
      ((await this.ask("complete", code, cursor)) as Completions | undefined) ?? {
        start: cursor,
        end: cursor,
        items: [],
      }
    );
  }

  async inspect(code: string, cursor: number): Promise<string | undefined> {
    return (await this.ask("inspect", code, cursor)) as string | undefined;
  }

  private async ask(
    kind: "complete" | "inspect",
    text: string,
    cursor: number,
  ): Promise<Completions | string | undefined> {
    if (this.isRunning) return undefined;
    const submission = { text, origin: "<console>", echo: false, stopsAtFailure: true, query: { kind, cursor } };
    const ending = await this.inTurn(submission, { on: () => {}, readLine: async () => null });
    return ending.kind === "finished" ? ending.answer : undefined;
  }

  /** Waits for the queries that are under way. */
  private inTurn(submission: Submission, listener: Listener): Promise<Ending> {
    const turn = this.current
      ? this.lastTurn.then(() => this.submit(submission, listener))
      : this.submit(submission, listener);
    this.lastTurn = turn;
    return turn;
  }

  private submit(submission: Submission, listener: Listener): Promise<Ending> {
    return new Promise((resolve) => {
      this.current = { listener, resolve };
      const journal = this.hasLostEvaluator ? this.journal.entries() : undefined;
      this.hasLostEvaluator = false;
      send(this.child ?? this.start(), { kind: "run", submission: { ...submission, journal } });
    });
  }

  interrupt(): void {
    if (this.child && this.current) send(this.child, { kind: "interrupt" });
  }

  async close(): Promise<void> {
    const { child } = this;
    if (!child?.connected) return;
    const exited = new Promise((resolve) => child.once("exit", resolve));
    const timer = setTimeout(() => child.kill("SIGKILL"), KILL_AFTER_MS);
    child.disconnect();
    await exited;
    clearTimeout(timer);
  }

  private start(): ChildProcess {
    // Node's own report of a fatal error is a native stack, so standard error is read here and not shown.
    const child = fork(join(__dirname, "session.cjs"), {
      serialization: "advanced",
      stdio: ["ignore", "inherit", "pipe", "ipc"],
      // Otherwise a kernel that has no console of its own gets a window for its session.
      windowsHide: true,
    } as ForkOptions);
    let isOutOfMemory = false;
    child.stderr?.on("data", (chunk: Buffer) => {
      isOutOfMemory ||= /out of memory|invalid (?:array|table) size|invalid size error/i.test(chunk.toString());
      if (process.env.KINDLING_DEBUG) process.stderr.write(chunk);
    });
    const lose = (reason: string): void => {
      if (this.child !== child) return;
      this.child = undefined;
      this.end({ kind: "crashed", reason });
    };
    child.on("message", (report: Report) => void this.receive(child, report));
    child.on("error", (error) => lose(`the session's process failed: ${error.message}`));
    child.on("close", (code, signal) =>
      lose(isOutOfMemory ? "the session ran out of memory" : `the session's process ended (${signal ?? code})`),
    );
    send(child, { kind: "start", settings: this.settings, frontEnd: this.frontEnd });
    this.child = child;
    return child;
  }

  private async receive(child: ChildProcess, report: Report): Promise<void> {
    if (report.kind === "ended") this.end(report.ending);
    else if (report.kind === "record") this.journal.add(report.entry);
    else if (report.kind !== "readLine") this.current?.listener.on(report);
    else send(child, { kind: "answer", id: report.id, line: (await this.current?.listener.readLine()) ?? null });
  }

  private end(ending: Ending): void {
    if (ending.kind === "crashed") {
      this.hasLostEvaluator = true;
      // A process may keep the memory that its evaluator had, so the next evaluator gets a new one.
      this.child?.kill("SIGKILL");
      this.child = undefined;
    }
    this.current?.resolve(ending);
    this.current = undefined;
  }
}
