/** What the evaluator and the transport's thread say to each other. gRPC is asynchronous, and Scala code is not. */

import type { Port } from "../../platform/threads.ts";
import type { Answers, Message } from "./messages.ts";

/** Each request has its own port and flag, so the answer to an interrupted one is never taken for the next's. */
export interface Request {
  readonly method: keyof Answers | "ExecutePlan";
  readonly message: Message;
  /** Takes an `Order`, and gives a `Reply` to each "next". */
  readonly port: Port;
  /** Counts the replies. */
  readonly replyCount: Int32Array;
  /** Holds 1 while the call waits for a server that has gone away. */
  readonly outage: Int32Array;
}

/** How long a server that has answered may be away: as long as Spark's own clients wait, for a cluster to restart. */
export const OUTAGE_MINUTES = 10;

export type StreamCommand = "next" | "cancel";

export interface ServerException {
  /** Its class, and then that class's ancestors. */
  readonly classes: readonly string[];
  readonly message: string;
}

export type Failure =
  /** An exception, and then its causes. */
  | { readonly kind: "thrown"; readonly chain: readonly ServerException[] }
  | { readonly kind: "unreachable" | "denied" | "sessionLost" | "other"; readonly reason: string };

export type Reply = { readonly value: unknown } | { readonly done: true } | { readonly failure: Failure };
