/** The kernel's five sockets, bound where the connection file says. */
import { readFileSync } from "node:fs";
import { isIPv6 } from "node:net";
import { Router, XPublisher } from "zeromq";
import { isRecord, type Message, Wire } from "./wire.ts";

const CHANNELS = ["shell", "control", "stdin", "iopub", "hb"] as const;
type Channel = (typeof CHANNELS)[number];
export type RequestChannel = Exclude<Channel, "iopub" | "hb">;

type ConnectionFile = Record<`${Channel}_port`, number> & {
  readonly ip: string;
  readonly transport?: string;
  readonly key?: string;
  readonly signature_scheme?: string;
};

/** With no high-water mark nothing is dropped, and with no timeout a send is done when it returns. */
const SOCKET_OPTIONS = { linger: 500, sendHighWaterMark: 0, sendTimeout: 0 };

function readConnectionFile(path: string): ConnectionFile {
  try {
    const file: unknown = JSON.parse(readFileSync(path, "utf8"));
    if (!isRecord(file)) throw new Error("it holds no JSON object");
    const missing = ["ip", ...CHANNELS.map((channel) => `${channel}_port`)].find((field) => !file[field]);
    if (missing) throw new Error(`it has no ${missing}`);
    if (file.transport && file.transport !== "tcp" && file.transport !== "ipc") {
      throw new Error(`its transport is ${file.transport}, not tcp or ipc`);
    }
    if (file.curve_secretkey) throw new Error("it asks for CurveZMQ encryption, which is not supported");
    return file as ConnectionFile;
  } catch (error) {
    throw new Error(`cannot use the connection file ${path}: ${(error as Error).message}`);
  }
}

function addressOf(file: ConnectionFile, channel: Channel): string {
  const port = file[`${channel}_port`];
  if (file.transport === "ipc") return `ipc://${file.ip}-${port}`;
  return `tcp://${isIPv6(file.ip) ? `[${file.ip}]` : file.ip}:${port}`;
}

export class Connection {
  private readonly sockets = {
    shell: new Router({ ...SOCKET_OPTIONS, handover: true }),
    control: new Router({ ...SOCKET_OPTIONS, handover: true }),
    stdin: new Router({ ...SOCKET_OPTIONS, handover: true }),
    iopub: new XPublisher({ ...SOCKET_OPTIONS, verbosity: "allSubs" }),
    hb: new Router(SOCKET_OPTIONS),
  };

  private constructor(private readonly wire: Wire) {}

  static async open(path: string): Promise<Connection> {
    const file = readConnectionFile(path);
    const connection = new Connection(new Wire(file.key ?? "", file.signature_scheme ?? "hmac-sha256"));
    for (const channel of CHANNELS) {
      const address = addressOf(file, channel);
      connection.sockets[channel].ipv6 = isIPv6(file.ip);
      await connection.sockets[channel].bind(address).catch((error: Error) => {
        connection.close();
        throw new Error(`cannot listen on ${address}: ${error.message}`);
      });
    }
    void connection.echoHeartbeats();
    void connection.welcomeSubscribers();
    return connection;
  }

  /** Ends when the connection closes. */
  async *requests(channel: RequestChannel): AsyncGenerator<Message> {
    for await (const frames of this.sockets[channel]) {
      const message = this.wire.decode(frames);
      if (message) yield message;
      else console.error(`kindling: dropped a malformed or wrongly signed message on ${channel}`);
    }
  }

  /** Sends to the client that sent `request`. */
  send(channel: RequestChannel, request: Message, type: string, content: object, id?: string): void {
    this.sendFrames(channel, this.wire.encode(request.identities, type, content, request, id));
  }

  publish(type: string, content: object, parent?: Message): void {
    this.sendFrames("iopub", this.wire.encode([Buffer.from(type)], type, content, parent));
  }

  close(): void {
    for (const socket of Object.values(this.sockets)) socket.close();
  }

  private sendFrames(channel: Channel, frames: Buffer[]): void {
    const socket = this.sockets[channel];
    if (socket.closed) return;
    socket.send(frames).catch((error: Error) => console.error(`kindling: cannot send on ${channel}: ${error.message}`));
  }

  private async echoHeartbeats(): Promise<void> {
    for await (const frames of this.sockets.hb) this.sendFrames("hb", frames);
  }

  /** A client waits for a first IOPub message to know that its subscription has arrived. */
  private async welcomeSubscribers(): Promise<void> {
    for await (const [event] of this.sockets.iopub) {
      if (event[0] !== 1) continue;
      const topic = event.subarray(1);
      this.sendFrames("iopub", this.wire.encode([topic], "iopub_welcome", { subscription: topic.toString() }));
    }
  }
}
