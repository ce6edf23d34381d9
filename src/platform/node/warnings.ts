/** Node prints warnings about its own use, such as too many listeners. They mean nothing to someone who writes Scala. */

/** Each thread prints its own, so each calls this. */
export function hideNodeWarnings(): void {
  if (!process.env.KINDLING_DEBUG) process.removeAllListeners("warning");
}
