/** Reads a failed call: whether to try again, and what to tell the user. */
import { type ServiceError, status } from "@grpc/grpc-js";
import type { Failure, ServerException } from "../../connect/protocol/transport.ts";
import type { Channel } from "./channel.ts";
import { decode } from "./schema.ts";

const DETAILS_MS = 5000;
const SESSION_LOST = /INVALID_HANDLE\.SESSION_(?:CHANGED|CLOSED|NOT_FOUND)/;

const textOf = (error: unknown): string => (error as ServiceError).details ?? (error as Error).message;

export function isPassing(error: unknown): boolean {
  const { code } = error as ServiceError;
  if (code === status.INTERNAL) return /INVALID_CURSOR\.DISCONNECTED|RST_STREAM/.test(textOf(error));
  // A certificate does not get better by waiting.
  return code === status.UNAVAILABLE && !/certificate/i.test(textOf(error));
}

export const isUnknownOperation = (error: unknown): boolean =>
  /INVALID_HANDLE\.OPERATION_NOT_FOUND/.test(textOf(error));

interface ErrorInfo {
  readonly reason: string;
  readonly metadata: Readonly<Record<string, string | undefined>>;
}

function infoOf({ metadata }: ServiceError): ErrorInfo | undefined {
  const [bytes] = metadata?.get("grpc-status-details-bin") ?? [];
  if (!(bytes instanceof Uint8Array)) return undefined;
  const { details } = decode<{ details: { typeUrl: string; value: Uint8Array }[] }>("RpcStatus", bytes);
  const found = details.find(({ typeUrl }) => typeUrl.endsWith("google.rpc.ErrorInfo"));
  return found && decode<ErrorInfo>("RpcErrorInfo", found.value);
}

/** The status holds only the start of the outermost message; the whole chain has to be asked for. */
async function chainOf(channel: Channel, errorId: string): Promise<ServerException[]> {
  const { rootErrorIdx, errors } = await channel.call(
    "FetchErrorDetails",
    { errorId },
    AbortSignal.timeout(DETAILS_MS),
  );
  const chain: ServerException[] = [];
  for (let at = rootErrorIdx; at !== undefined && chain.length < errors.length; at = errors[at].causeIdx)
    chain.push({ classes: errors[at].errorTypeHierarchy, message: errors[at].message ?? "" });
  return chain;
}

export async function failureOf(channel: Channel, error: unknown): Promise<Failure> {
  const [{ code }, reason] = [error as ServiceError, textOf(error)];
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED) return { kind: "denied", reason };
  if (code === status.UNAVAILABLE || isPassing(error)) return { kind: "unreachable", reason };
  if (SESSION_LOST.test(reason)) {
    channel.startNewSession();
    return { kind: "sessionLost", reason };
  }
  const info = infoOf(error as ServiceError);
  if (!info) return { kind: "other", reason };
  const { errorId, classes } = info.metadata;
  const chain = errorId ? await chainOf(channel, errorId).catch(() => []) : [];
  const outermost = { classes: classes ? JSON.parse(classes) : [info.reason], message: reason };
  return { kind: "thrown", chain: chain.length > 0 ? chain : [outermost] };
}
