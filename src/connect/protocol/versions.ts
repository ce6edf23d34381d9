/** Refuses what a server is too old for. It would pass over the fields that it does not know, and answer wrongly. */
import { SparkException } from "../../sql/errors/exceptions.ts";
import type { Message } from "./messages.ts";

/** By the field of a request that came with Spark 4. */
const NEEDS_SPARK_4: ReadonlyMap<string, string> = new Map([
  ["mlCommand", "Machine learning"],
  ["mlRelation", "Machine learning"],
  ["checkpointCommand", "A checkpoint"],
  ["groupingSets", "A rollup or cube"],
  ["namedArguments", "SQL with parameters"],
  ["posArguments", "SQL with parameters"],
]);

function newerFeatureIn(request: Message): string | undefined {
  const pending: object[] = [request];
  for (const part of pending)
    for (const [field, value] of Object.entries(part)) {
      if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) continue;
      if (NEEDS_SPARK_4.has(field) && Object.keys(value).length > 0) return NEEDS_SPARK_4.get(field);
      pending.push(value);
    }
  return undefined;
}

export class ServerVersion {
  readonly isBefore4: boolean;

  constructor(
    readonly text: string,
    private readonly target: string,
  ) {
    const [major, minor] = text.split(".").map(Number);
    this.isBefore4 = major < 4;
    if (this.isBefore4 && minor < 5) throw this.tooOld("Kindling needs Spark 4, or 3.5 for DataFrames and SQL alone");
  }

  /** What the user is told on connecting. */
  get caution(): string | undefined {
    if (!this.isBefore4) return undefined;
    const needs = "machine learning, checkpoints, rollup, cube and SQL parameters need Spark 4";
    return `${this.target} runs Spark ${this.text}: DataFrames and SQL work, but ${needs}`;
  }

  requireUnderstood(request: Message): void {
    const feature = this.isBefore4 && newerFeatureIn(request);
    if (feature) throw this.tooOld(`${feature} on a server needs Spark 4`);
  }

  private tooOld(need: string): Error {
    return new SparkException(`${need}, and ${this.target} runs Spark ${this.text}.`).$withHint(
      "Connect to a Spark 4 server, or run this without --remote.",
    );
  }
}
