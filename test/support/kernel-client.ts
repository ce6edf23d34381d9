/** A small Jupyter client that starts a kernel and speaks to its sockets directly. It shares no code with the kernel. */
import { type ChildProcess, spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { Dealer, Subscriber } from "zeromq";

const CHANNELS = ["shell", "control", "stdin", "iopub", "hb"] as const;
type Channel = (typeof CHANNELS)[number];
const DELIMITER = "<IDS|MSG>";

export interface Received {
  readonly type: string;
  readonly content: Record<string, unknown>;
}

export interface Launch {
  readonly cwd: string;
  /** Fields that replace those of the usual connection file. */
  readonly connection?: Record<string, string>;
  readonly env?: NodeJS.ProcessEnv;
}

export async function freePorts(count: number): Promise<number[]> {
  const probes = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(probes.map((probe) => once(probe, "listening")));
  const ports = probes.map((probe) => (probe.address() as AddressInfo).port);
  await Promise.all(probes.map((probe) => once(probe.close(), "close")));
  return ports;
}

/** The messages that answer one request, on every channel. */
export class Exchange extends EventEmitter {
  readonly messages: Received[] = [];

  /** The first message that passes the test, whether it has come or is yet to. */
  async until(test: (message: Received) => boolean): Promise<Received> {
    for (let seen = 0; ; seen++) {
      while (seen === this.messages.length) await once(this, "message");
      if (test(this.messages[seen])) return this.messages[seen];
    }
  }

  /** The reply's content, once the kernel is idle too. */
  async reply(): Promise<Received["content"]> {
    await this.until(({ content }) => content.execution_state === "idle");
    return (await this.until(({ type }) => type.endsWith("_reply"))).content;
  }

  all(type: string): Received["content"][] {
    return this.messages.filter((message) => message.type === type).map(({ content }) => content);
  }

  get printed(): string {
    return this.all("stream")
      .map(({ text }) => text)
      .join("");
  }
}

export class KernelClient {
  private readonly session = randomUUID();
  private readonly options = { linger: 0, reconnectInterval: 5, receiveHighWaterMark: 0 };
  private readonly dealer = (): Dealer => new Dealer({ ...this.options, routingId: this.session, sendTimeout: 0 });
  readonly sockets = {
    shell: this.dealer(),
    control: this.dealer(),
    stdin: this.dealer(),
    hb: this.dealer(),
    iopub: new Subscriber(this.options),
  };
  /** By the request's id; messages with no parent are under "". */
  private readonly exchanges = new Map([["", new Exchange()]]);
  readonly exited: Promise<unknown[]>;

  private constructor(
    readonly process: ChildProcess,
    readonly file: Record<string, string | number>,
  ) {
    this.exited = once(process, "exit");
  }

  /** Runs `command -f FILE`, and resolves once nothing that the kernel sends can be missed. */
  static async start([program, ...args]: string[], { cwd, connection, env }: Launch): Promise<KernelClient> {
    const ports = await freePorts(CHANNELS.length);
    const file = {
      ...Object.fromEntries(CHANNELS.map((channel, i) => [`${channel}_port`, ports[i]])),
      ...{ ip: "127.0.0.1", transport: "tcp", key: randomUUID(), signature_scheme: "hmac-sha256" },
      ...connection,
    };
    const path = join(cwd, `kernel-${ports[0]}.json`);
    writeFileSync(path, JSON.stringify(file));
    const client = new KernelClient(spawn(program, [...args, "-f", path], { cwd, env, stdio: "ignore" }), file);
    if (await Promise.race([client.connect(), client.exited])) throw new Error(`${program} ended before it answered`);
    return client;
  }

  /** The frames of a message, signed with the right key unless another is given. */
  frames(type: string, content: unknown, id: string = randomUUID(), key = String(this.file.key)): string[] {
    const date = new Date().toISOString();
    const header = { msg_id: id, msg_type: type, session: this.session, username: "test", date, version: "5.3" };
    const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
    return [DELIMITER, this.sign(parts, key), ...parts];
  }

  send(type: string, content: object = {}, channel: Exclude<Channel, "iopub"> = "shell"): Exchange {
    const [id, exchange] = [randomUUID(), new Exchange()];
    this.exchanges.set(id, exchange);
    void this.sockets[channel].send(this.frames(type, content, id));
    return exchange;
  }

  execute(code: string, options: object = {}): Exchange {
    return this.send("execute_request", { code, silent: false, ...options });
  }

  interrupt(): Promise<unknown> {
    return this.send("interrupt_request", {}, "control").reply();
  }

  async stop(): Promise<void> {
    this.process.kill();
    await this.exited;
    for (const socket of Object.values(this.sockets)) socket.close();
  }

  private async connect(): Promise<void> {
    const { transport, ip } = this.file;
    const canBeAsked = new Promise((resolve) => this.sockets.stdin.events.on("handshake", resolve));
    this.sockets.iopub.subscribe();
    for (const channel of CHANNELS) {
      const port = this.file[`${channel}_port`];
      this.sockets[channel].connect(transport === "ipc" ? `ipc://${ip}-${port}` : `tcp://${ip}:${port}`);
      if (channel !== "hb") void this.listen(channel);
    }
    await Promise.all([canBeAsked, this.exchanges.get("")?.until(({ type }) => type === "iopub_welcome")]);
  }

  private sign(parts: string[], key: string): string {
    const algorithm = String(this.file.signature_scheme).replace("hmac-", "");
    return key && createHmac(algorithm, key).update(parts.join("")).digest("hex");
  }

  private async listen(channel: Channel): Promise<void> {
    for await (const buffers of this.sockets[channel]) {
      const frames = buffers.map(String);
      const [signature, ...parts] = frames.slice(frames.indexOf(DELIMITER) + 1);
      if (signature !== this.sign(parts, String(this.file.key))) throw new Error(`a wrong signature on ${channel}`);
      const [header, parent, , content] = parts.map((part) => JSON.parse(part));
      const exchange = this.exchanges.get(parent.msg_id ?? "");
      exchange?.messages.push({ type: header.msg_type, content });
      exchange?.emit("message");
    }
  }
}
