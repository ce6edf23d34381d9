/** The server as the evaluator sees it: calls that wait for their answers, which the transport's thread fetches. */

import { platform } from "../../platform/platform.ts";
import type { Thread, Threads } from "../../platform/threads.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { reportProgress } from "../../scala/runtime/progress.ts";
import { withRollback } from "../../scala/runtime/rollback.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import type { Address } from "../protocol/address.ts";
import type { Answers, ExecuteResponse, Message } from "../protocol/messages.ts";
import { OUTAGE_MINUTES, type Reply, type Request, type StreamCommand } from "../protocol/transport.ts";
import { ServerVersion } from "../protocol/versions.ts";
import { exceptionFor } from "./errors.ts";

const TICK_MS = 200;
const CLOSING_MS = 2000;

export class Client {
  private readonly threads: Threads;
  private readonly thread: Thread;
  private readonly cancelCloseAtExit?: () => void;
  private isPrepared = false;
  private isClosed = false;
  private knownVersion?: ServerVersion;
  /** The server's last word on the tasks of the running plan. */
  private tasks?: { readonly done: number; readonly total: number };

  /** `prepare` runs before the first call of each session on the server. */
  constructor(
    readonly address: Address,
    private readonly prepare: () => void,
  ) {
    const { threads, system } = platform();
    if (!threads) throw notSupported("A remote Spark on a host with no network");
    this.threads = threads;
    this.thread = threads.start("connect", address);
    // A session that was named may be another client's too, so only `stop` ends it.
    if (address.sessionId === undefined) this.cancelCloseAtExit = system.atExit(this.close);
  }

  get version(): ServerVersion {
    this.ready();
    return this.knownVersion as ServerVersion;
  }

  call<Method extends keyof Answers>(method: Method, message: Message): Answers[Method] {
    const [answer] = [...this.exchange(method, message)];
    return answer as Answers[Method];
  }

  /** A response is fetched when it is asked for, so a large result never lies whole in the transport. */
  *execute(plan: Message): Generator<ExecuteResponse> {
    for (const response of this.exchange("ExecutePlan", plan) as Iterable<ExecuteResponse>) {
      const stages = response.executionProgress?.stages;
      const sum = (count: "numTasks" | "numCompletedTasks"): number =>
        stages?.reduce((total, stage) => total + Number(stage[count] ?? 0), 0) ?? 0;
      if (!stages) yield response;
      else this.tasks = sum("numTasks") > 0 ? { done: sum("numCompletedTasks"), total: sum("numTasks") } : undefined;
    }
  }

  /** Runs a command to its end. */
  command(command: Message): ExecuteResponse[] {
    return [...this.execute({ command })];
  }

  /** Frees all that the session holds on the server. */
  readonly close = (): void => {
    this.cancelCloseAtExit?.();
    try {
      if (this.isPrepared && !this.isClosed) Array.from(this.exchange("ReleaseSession", {}, CLOSING_MS));
    } catch {
      // A server that cannot be told lets the session expire.
    }
    this.isClosed = true;
    this.thread.terminate();
  };

  private ready(): Thread {
    if (this.isClosed)
      throw new SparkException(`The session on ${this.address.target} has been stopped.`).$withHint(
        "SparkSession.builder.getOrCreate() starts another; make the DataFrame again in that.",
      );
    if (!this.isPrepared) {
      this.isPrepared = true;
      withRollback(
        () => this.begin(),
        () => {
          this.isPrepared = false;
        },
      );
    }
    return this.thread;
  }

  /** A restarted server may be of another release. */
  private begin(): void {
    const text = this.call("AnalyzePlan", { sparkVersion: {} }).sparkVersion?.version ?? "";
    const version = new ServerVersion(text, this.address.target);
    if (version.caution && text !== this.knownVersion?.text) host.note(version.caution);
    this.knownVersion = version;
    this.prepare();
  }

  private *exchange(method: Request["method"], message: Message, limitMs = Infinity): Generator<unknown> {
    const thread = this.ready();
    this.knownVersion?.requireUnderstood(message);
    const { target } = this.address;
    const [port, port2] = this.threads.channel();
    const replyCount = new Int32Array(new SharedArrayBuffer(4));
    const outage = new Int32Array(new SharedArrayBuffer(4));
    let wasAway = false;
    const cancel = (): void => port.postMessage("cancel" satisfies StreamCommand);
    const deadline = platform().clock.elapsedMs() + limitMs;
    const next = (): Reply => {
      const rung = Atomics.load(replyCount, 0);
      port.postMessage("next" satisfies StreamCommand);
      // The notice of the previous reply can come late, so a wait that ends does not mean that this one is there.
      while (Atomics.load(replyCount, 0) === rung) {
        if (Atomics.wait(replyCount, 0, rung, TICK_MS) !== "timed-out") continue;
        if (platform().clock.elapsedMs() > deadline) return { done: true };
        const isAway = Atomics.load(outage, 0) === 1;
        if (isAway && !wasAway) {
          host.note(
            `lost the server at ${target}; waiting up to ${OUTAGE_MINUTES} minutes for it (interrupt to stop waiting)`,
          );
          host.flush();
        }
        wasAway = isAway;
        reportProgress(isAway ? "Reconnecting" : "Waiting for Spark", this.tasks?.done ?? 0, this.tasks?.total, target);
      }
      return this.threads.receive<Reply>(port) as Reply;
    };
    this.tasks = undefined;
    host.flush();
    thread.postMessage({ method, message, port: port2, replyCount, outage } satisfies Request, [port2]);
    try {
      for (let reply = withRollback(next, cancel); !("done" in reply); reply = withRollback(next, cancel)) {
        if ("value" in reply) yield reply.value;
        else {
          if (reply.failure.kind === "sessionLost") this.isPrepared = false;
          throw exceptionFor(reply.failure, this.address);
        }
      }
    } finally {
      cancel();
    }
  }
}
