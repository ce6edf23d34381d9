/** Reads a connection string: `sc://host:port/;name=value;...`. No message here repeats a value, which may be secret. */

import { platform } from "../../platform/platform.ts";

export interface Address {
  /** `host:port`, which is all of the string that is ever shown. */
  readonly target: string;
  readonly usesTls: boolean;
  readonly token?: string;
  readonly userId?: string;
  readonly userAgent: string;
  readonly sessionId?: string;
  /** Parameters that the protocol does not know travel as headers. */
  readonly headers: readonly [name: string, value: string][];
}

const DEFAULT_PORT = 15002;
const FORM = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/;?|\/;(.*))?$/is;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const PLAIN_TEXT = /^[ -~]+$/;
export const TOKEN_VARIABLE = "SPARK_CONNECT_AUTHENTICATE_TOKEN";
const KNOWN = ["token", "use_ssl", "user_id", "user_agent", "session_id", "grpc_max_message_size"];

export const isLoopback = (target: string): boolean => /^(?:localhost|127(?:\.\d+){3}|\[::1\]):\d+$/i.test(target);

function parameterOf(text: string): [name: string, value: string] {
  const [, name, value] = /^([\w.-]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new Error("each parameter of a connection string is written name=value");
  if (/-bin$/i.test(name))
    throw new Error(`the connection string names a binary header, ${name}, which is not supported`);
  try {
    const decoded = decodeURIComponent(value);
    if (PLAIN_TEXT.test(decoded)) return [name.toLowerCase(), decoded];
  } catch {
    // Reported below, without the value.
  }
  throw new Error(`the parameter ${name} of the connection string must be plain ASCII text, with %25 for a % sign`);
}

function tokenIn(environment: Record<string, string>): string | undefined {
  const token = environment[TOKEN_VARIABLE]?.trim() || undefined;
  if (token && !PLAIN_TEXT.test(token)) throw new Error(`${TOKEN_VARIABLE} must be one line of plain ASCII text`);
  return token;
}

/**
 * What the string leaves out comes from the variables that Spark's own clients read.
 * Throws a plain Error, for the caller to put in its own form.
 */
export function parseAddress(text: string, environment = platform().system.variables()): Address {
  const [, host, port = DEFAULT_PORT, rest = ""] = FORM.exec(text.trim()) ?? [];
  if (host === undefined || Number(port) > 65_535)
    throw new Error("a connection string is written sc://HOST:PORT, or with parameters sc://HOST:PORT/;name=value");
  const parameters = new Map(rest.split(";").filter(Boolean).map(parameterOf));
  const [token, tls] = [parameters.get("token") ?? tokenIn(environment), parameters.get("use_ssl")?.toLowerCase()];
  if (tls !== undefined && tls !== "true" && tls !== "false") throw new Error("use_ssl is true or false");
  // A token never leaves this machine in the clear.
  const needsTls = token !== undefined && !isLoopback(`${host}:${port}`);
  if (needsTls && tls === "false") {
    const otherwise = parameters.has("token") ? "" : ` or unset ${TOKEN_VARIABLE}`;
    throw new Error(`a token for another machine needs TLS, so leave out use_ssl=false${otherwise}`);
  }
  const sessionId = parameters.get("session_id");
  if (sessionId !== undefined && !UUID.test(sessionId))
    throw new Error("the session_id of a connection string is a UUID, such as 00112233-4455-6677-8899-aabbccddeeff");
  return {
    target: `${host}:${port}`,
    usesTls: needsTls || tls === "true",
    token,
    userId: parameters.get("user_id") ?? (environment.SPARK_USER || platform().system.userName()),
    userAgent: parameters.get("user_agent") ?? (environment.SPARK_CONNECT_USER_AGENT || "Kindling"),
    sessionId,
    headers: [...parameters].filter(([name]) => !KNOWN.includes(name)),
  };
}
