/** Single gRPC calls to the server, in the name of one session. */
import { randomUUID } from "node:crypto";
import { Client, credentials, Metadata } from "@grpc/grpc-js";
import { type Address, isLoopback } from "../../connect/protocol/address.ts";
import type { Answers, ExecuteResponse, Message, Response } from "../../connect/protocol/messages.ts";
import { decode, encode, SERVICE, typesOfMethod } from "./schema.ts";

/** A restarted server is soon tried again. */
const MOST_BACKOFF_MS = 1000;

export class Channel {
  private readonly client: Client;
  private readonly headers = new Metadata();
  private sessionId: string;
  /** The server's own name for the session, by which it tells that it has been restarted. */
  private serverSessionId?: string;
  /** Whether the server has been heard from since it was last given up on. */
  hasAnswered = false;

  constructor(private readonly address: Address) {
    const { target, usesTls, token, headers, sessionId = randomUUID() } = address;
    this.sessionId = sessionId;
    this.client = new Client(`dns:${target}`, usesTls ? credentials.createSsl() : credentials.createInsecure(), {
      "grpc.max_receive_message_length": -1,
      "grpc.max_reconnect_backoff_ms": MOST_BACKOFF_MS,
      "grpc.enable_channelz": 0,
      "grpc.enable_http_proxy": Number(!isLoopback(target)),
      "grpc.service_config_disable_resolution": 1,
    });
    for (const [name, value] of headers) this.headers.set(name, value);
    if (token) this.headers.set("authorization", `Bearer ${token}`);
  }

  startNewSession(): void {
    this.sessionId = randomUUID();
    this.serverSessionId = undefined;
  }

  call<Method extends keyof Answers>(method: Method, message: Message, signal: AbortSignal): Promise<Answers[Method]> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const cancel = (): void => call.cancel();
      const call = this.client.makeUnaryRequest(...this.describe<Answers[Method]>(method, message), (error, answer) => {
        signal.removeEventListener("abort", cancel);
        if (answer) resolve(answer);
        else reject(error);
      });
      signal.addEventListener("abort", cancel);
    });
  }

  async *stream(
    method: "ExecutePlan" | "ReattachExecute",
    message: Message,
    signal: AbortSignal,
  ): AsyncGenerator<ExecuteResponse> {
    signal.throwIfAborted();
    const call = this.client.makeServerStreamRequest(...this.describe<ExecuteResponse>(method, message));
    // Cancelling is reported as an error too, when nobody listens any more.
    const cancel = (): void => call.on("error", () => {}).cancel();
    signal.addEventListener("abort", cancel);
    try {
      yield* call;
    } finally {
      signal.removeEventListener("abort", cancel);
      cancel();
    }
  }

  private describe<T extends Response>(
    method: string,
    message: Message,
  ): [path: string, write: (bytes: Buffer) => Buffer, read: (bytes: Buffer) => T, bytes: Buffer, headers: Metadata] {
    const { requestType, responseType } = typesOfMethod(method);
    const { sessionId, address } = this;
    const request = encode(requestType, {
      ...message,
      sessionId,
      userContext: { userId: address.userId, userName: address.userId },
      clientType: address.userAgent,
      clientObservedServerSideSessionId: this.serverSessionId,
    });
    const read = (bytes: Buffer): T => {
      const response = decode<T>(responseType, bytes);
      this.hasAnswered = true;
      if (sessionId === this.sessionId) this.serverSessionId ??= response.serverSideSessionId;
      return response;
    };
    return [`/${SERVICE}/${method}`, (bytes) => bytes, read, request, this.headers];
  }
}
