/** Turns a failed call into the exception that Scala code sees. */

import { markClass } from "../../scala/runtime/classes.ts";
import { Exception } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { Throwable } from "../../scala/runtime/throwable.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { type Address, TOKEN_VARIABLE } from "../protocol/address.ts";
import type { Failure, ServerException } from "../protocol/transport.ts";

const KEPT = "Your variables are kept.";
/** An AnalysisException that carries a plan, by which no client knows it. */
const WITH_PLAN = "org.apache.spark.sql.catalyst.ExtendedAnalysisException";
/** Wraps what a model's method throws. The server fails to describe an exception with no message, so the cause is lost. */
const REFLECTED = "java.lang.reflect.InvocationTargetException";
const MODEL_GONE = "org.apache.spark.sql.connect.ml.MLCacheInvalidException";

export class UnexplainedFailure extends SparkException {}

/** The server's stack frames and plans say nothing of the user's code. */
const withoutTrace = (message: string): string => message.split(/\n\tat |;\n(?=['!]?[A-Z]\w+.*\n[+:]- )/)[0].trimEnd();

/** It has the server's class name, and can be caught as any ancestor that Kindling knows. */
function exceptionOf({ classes, message }: ServerException, cause: Throwable | null): Throwable {
  const known = classes
    .map((name) => host.libraryClass(name) as typeof Throwable | undefined)
    .find((Class) => Class?.prototype instanceof Throwable);
  const exception = Reflect.construct(Throwable, [withoutTrace(message), cause], known ?? Exception);
  markClass(exception, classes.find((name) => name !== WITH_PLAN) ?? WITH_PLAN, classes);
  return exception;
}

/** As locally, a failed job shows what failed in it. */
function fromJobsCause(chain: readonly ServerException[]): readonly ServerException[] {
  const start = chain.findIndex(({ message }) => !/^(?:Job aborted|Exception thrown in awaitResult)/.test(message));
  return start < 0 ? chain : chain.slice(start);
}

export function exceptionFor(failure: Failure, { target, token }: Address): Throwable {
  const hidden = (text: string): string => (token ? text.replaceAll(token, "***") : text);
  if (failure.kind === "thrown" && failure.chain[0]?.classes.includes(MODEL_GONE))
    return new SparkException(`The server at ${target} no longer has this model.`).$withHint(
      "A server drops models when it restarts, after an hour unused, and when a session has about a hundred. Fit or load it again.",
    );
  if (failure.kind === "thrown" && failure.chain.length === 1 && failure.chain[0].classes[0] === REFLECTED)
    return new UnexplainedFailure(
      `The method failed on the server at ${target}, which gives the reason only in its log.`,
    ).$withHint("Check its arguments. A local session on a sample of the data names the cause.");
  if (failure.kind === "thrown")
    return fromJobsCause(failure.chain).reduceRight<Throwable | null>(
      (cause, { classes, message }) => exceptionOf({ classes, message: hidden(message) }, cause),
      null,
    ) as Throwable;
  const reason = hidden(failure.reason).replace(/\s*Resolution note:\s*$/, "");
  switch (failure.kind) {
    case "unreachable":
      return new SparkException(`Cannot reach the Spark Connect server at ${target}: ${reason}`).$withHint(
        `Check the address, and that the server is running; then run the statement again. ${KEPT}`,
      );
    case "denied":
      return new SparkException(`The server at ${target} refused the connection: ${reason}`).$withHint(
        token ? "Check the token." : `It may need a token: set ${TOKEN_VARIABLE}, or write sc://${target}/;token=...`,
      );
    case "sessionLost":
      return new SparkException(
        `The server at ${target} was restarted or closed the session, so its views, cached rows and models are gone.`,
      ).$withHint(
        `A new session has begun, with your settings and in the default database: run the statement again, and fit models anew. ${KEPT}`,
      );
    default:
      return withAdvice(new SparkException(`The call to the server at ${target} failed: ${reason}`), reason);
  }
}

/** The server's limits on a request, which it enforces before Spark sees it. */
function withAdvice(error: Throwable, reason: string): Throwable {
  if (reason.includes("exceeds maximum size"))
    return error.$withHint("A Seq's rows travel with the plan. Put this many in a file that the server can read.");
  if (reason.includes("Application error processing RPC"))
    return error.$withHint("A plan of about 500 steps is too deep to send. Cut it with localCheckpoint() on the way.");
  return error;
}
