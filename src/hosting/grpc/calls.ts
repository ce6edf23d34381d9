/** Calls that outlast a dropped connection: retries, and executions that are joined again where they broke off. */
import { randomUUID } from "node:crypto";
import type { Answers, ExecuteResponse, Message } from "../../connect/protocol/messages.ts";
import type { Channel } from "./channel.ts";
import { isUnknownOperation } from "./failures.ts";
import type { Retries } from "./retries.ts";

const TIDYING_MS = 5000;

export async function* ask(
  channel: Channel,
  method: keyof Answers,
  message: Message,
  signal: AbortSignal,
  retries: Retries,
): AsyncGenerator<unknown> {
  let answer: unknown;
  while (!answer) answer = await channel.call(method, message, signal).catch((error) => retries.waitOrThrow(error));
  yield answer;
}

/** The server frees what is never released after a while, so a failure here costs nothing. */
const tidy = (channel: Channel, method: keyof Answers, message: Message): Promise<unknown> =>
  channel.call(method, message, AbortSignal.timeout(TIDYING_MS)).catch(() => {});

/** Each response of a plan, once. The server keeps those that are not yet released, so that none is lost with a stream. */
export async function* execute(
  channel: Channel,
  plan: Message,
  signal: AbortSignal,
  retries: Retries,
): AsyncGenerator<ExecuteResponse> {
  const operationId = randomUUID();
  const request = { plan, operationId, requestOptions: [{ reattachOptions: { reattachable: true } }] };
  let lastResponseId: string | undefined;
  let isSent = false;
  const release = (): Promise<unknown> => tidy(channel, "ReleaseExecute", { operationId, releaseAll: {} });
  const interrupt = (): void =>
    void tidy(channel, "Interrupt", { interruptType: "INTERRUPT_TYPE_OPERATION_ID", operationId }).then(release);
  signal.addEventListener("abort", interrupt);
  try {
    // The server also ends a healthy stream every few minutes.
    for (;;)
      try {
        const responses = isSent
          ? channel.stream("ReattachExecute", { operationId, lastResponseId }, signal)
          : channel.stream("ExecutePlan", request, signal);
        isSent = true;
        for await (const response of responses) {
          if (response.resultComplete) return;
          lastResponseId = response.responseId;
          retries.reset();
          if (response.arrowBatch)
            void tidy(channel, "ReleaseExecute", { operationId, releaseUntil: { responseId: lastResponseId } });
          yield response;
        }
        retries.reset();
      } catch (error) {
        // The plan never arrived, so sending it again cannot run it twice.
        if (isUnknownOperation(error) && lastResponseId === undefined) isSent = false;
        else await retries.waitOrThrow(error);
      }
  } finally {
    signal.removeEventListener("abort", interrupt);
    if (!signal.aborted) void release();
  }
}
