/** What the pool asks the session to start one of its threads with. */
import type { Port } from "../../platform/threads.ts";

export interface PoolSetup {
  readonly port: Port;
  /** Counts the answers that have been posted, for the evaluator to wait on. */
  readonly answerCount: Int32Array;
}
