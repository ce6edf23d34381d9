/** Keeps the token of a connection string out of output, history and errors. */
import { parseAddress } from "../../connect/protocol/address.ts";
import type { SessionEvent } from "./session.ts";

/** One that starts with `$` is the name of a variable, in an interpolated string. */
const IN_CONNECTION_STRING = /(sc:\/\/[^\s"]*?\btoken=)(?!\$)[^;\s"]+/gi;
/** A report may show only the end of a long line. */
const IN_EXCERPT = /(;token=)(?!\$)[^;\s"]+/gi;
/** A shorter one would be found within ordinary words and numbers. */
const SHORTEST_SOUGHT = 6;

const knownTokens = new Set<string>();

/** The connection string itself, whose token is from now on hidden wherever it stands. No complaint repeats it. */
export function checkedAddress(text: string): string {
  const { token } = parseAddress(text);
  if (token && token.length >= SHORTEST_SOUGHT) knownTokens.add(token);
  return text;
}

export function withoutTokens(text: string): string {
  let hidden = text.includes("://") ? text.replace(IN_CONNECTION_STRING, "$1***") : text;
  for (const token of knownTokens) hidden = hidden.replaceAll(token, "***");
  return hidden;
}

const inReport = (text: string): string => withoutTokens(text.replace(IN_EXCERPT, "$1***"));

export function eventWithoutTokens(event: SessionEvent): SessionEvent {
  if ("text" in event) return { ...event, text: withoutTokens(event.text) };
  if (event.kind !== "outcome") return event;
  const { outcome } = event;
  if (outcome.kind === "done") return { ...event, outcome: { ...outcome, echo: withoutTokens(outcome.echo) } };
  if (!("report" in outcome)) return event;
  return { ...event, outcome: { ...outcome, message: inReport(outcome.message), report: inReport(outcome.report) } };
}
