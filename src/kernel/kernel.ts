/** The Jupyter kernel: takes requests from the shell and control channels, and lives until it is shut down. */
import { ChildSession } from "../hosting/child-session.ts";
import type { Session, SessionSettings } from "../session/interface/session.ts";
import { Connection, type RequestChannel } from "./connection.ts";
import { complete, completeness, inspect } from "./editing.ts";
import { Executor } from "./executor.ts";
import { type Content, type Message, PROTOCOL_VERSION } from "./wire.ts";

const PARENT_CHECK_MS = 1000;
/** How long after a failure a cell that was sent along with the failed one may still arrive. */
const ABORT_GRACE_MS = 20;
/** These need no turn in the session, and so can be answered during a cell. */
const CONTROL_REQUESTS = new Set(["kernel_info_request", "interrupt_request", "shutdown_request"]);

type Handler = (request: Message) => Content | Promise<Content>;

function kernelInfo(version: string): Content {
  return {
    protocol_version: PROTOCOL_VERSION,
    implementation: "kindling",
    implementation_version: version,
    banner: `Kindling ${version}: Spark 3.5 and Scala 2.12 without a JVM`,
    help_links: [],
    debugger: false,
    supported_features: [],
    language_info: {
      name: "scala",
      version: "2.12",
      mimetype: "text/x-scala",
      file_extension: ".scala",
      pygments_lexer: "scala",
      codemirror_mode: "text/x-scala",
    },
  };
}

/** A request that cannot be answered gets an error reply, so that no client waits for ever. */
async function replyTo(request: Message, handler: Handler): Promise<Content> {
  try {
    return { status: "ok", ...(await handler(request)) };
  } catch (error) {
    return { status: "error", ename: "KernelError", evalue: (error as Error).message, traceback: [] };
  }
}

class Kernel {
  private readonly executor: Executor;
  private readonly handlers: ReadonlyMap<string, Handler>;
  /** Shell requests in order of arrival; the first is being answered. */
  private readonly queue: Message[] = [];
  private readonly aborted = new WeakSet<Message>();

  constructor(
    private readonly connection: Connection,
    session: Session,
    version: string,
    private readonly stop: () => void,
  ) {
    this.executor = new Executor(connection, session);
    const handlers: Record<string, Handler> = {
      kernel_info_request: () => kernelInfo(version),
      execute_request: (request) => this.execute(request),
      is_complete_request: ({ content }) => completeness(content),
      complete_request: ({ content }) => complete(session, content),
      inspect_request: ({ content }) => inspect(session, content),
      history_request: ({ content }) => this.executor.history.reply(content),
      comm_info_request: () => ({ comms: {} }),
      interrupt_request: () => {
        session.interrupt();
        return {};
      },
      shutdown_request: ({ content }) => ({ restart: content.restart === true }),
    };
    this.handlers = new Map(Object.entries(handlers));
  }

  start(): void {
    this.connection.publish("status", { execution_state: "starting" });
    // Older versions of VS Code interrupt on the shell channel, where the request must not wait for the cell.
    void this.listen("shell", (request) =>
      request.header.msg_type === "interrupt_request" ? this.handle("shell", request) : this.enqueue(request),
    );
    void this.listen("stdin", (reply) => this.executor.answer(reply));
    void this.listen("control", (request) =>
      CONTROL_REQUESTS.has(request.header.msg_type) ? this.handle("control", request) : undefined,
    );
  }

  private async listen(channel: RequestChannel, take: (message: Message) => unknown): Promise<void> {
    for await (const message of this.connection.requests(channel)) take(message);
  }

  private async enqueue(request: Message): Promise<void> {
    if (this.queue.push(request) > 1) return;
    for (; this.queue.length > 0; this.queue.shift()) await this.handle("shell", this.queue[0]);
  }

  private async handle(channel: RequestChannel, request: Message): Promise<void> {
    const { connection } = this;
    const type: string = request.header.msg_type;
    const handler = this.handlers.get(type);
    connection.publish("status", { execution_state: "busy" }, request);
    if (handler)
      connection.send(channel, request, type.replace(/_request$/, "_reply"), await replyTo(request, handler));
    if (type === "comm_open") connection.publish("comm_close", { comm_id: request.content.comm_id, data: {} }, request);
    connection.publish("status", { execution_state: "idle" }, request);
    if (type === "shutdown_request") this.stop();
  }

  private async execute(request: Message): Promise<Content> {
    if (this.aborted.has(request)) return { status: "aborted", execution_count: this.executor.count };
    const reply = await this.executor.execute(request);
    if (reply.status === "error" && request.content.stop_on_error !== false && !request.content.silent) {
      await new Promise((resolve) => setTimeout(resolve, ABORT_GRACE_MS));
      for (const waiting of this.queue) this.aborted.add(waiting);
    }
    return reply;
  }
}

/** Elsewhere an orphan gets a new parent; on Windows it keeps the number of the dead one. */
function isAlive(parent: number): boolean {
  if (process.platform !== "win32") return process.ppid === parent;
  try {
    return process.kill(parent, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Resolves when the kernel has shut down. */
export async function serve(connectionFile: string, settings: SessionSettings, version: string): Promise<void> {
  const parent = process.ppid;
  const session = new ChildSession(settings, "notebook");
  process.on("SIGINT", () => session.interrupt());
  try {
    const connection = await Connection.open(connectionFile);
    await new Promise<void>((stop) => {
      new Kernel(connection, session, version, stop).start();
      process.on("SIGTERM", () => stop());
      if (process.env.JPY_PARENT_PID) setInterval(() => isAlive(parent) || stop(), PARENT_CHECK_MS).unref();
    });
    connection.close();
  } finally {
    await session.close();
  }
}
