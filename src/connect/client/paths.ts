/** Says what a path means to the server. One that sees this machine's files is given the paths that they have here. */

import { isAbsolute, join, resolve } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { locate, missingPathHint } from "../../scala/io/locate.ts";
import { isInstance } from "../../scala/runtime/classes.ts";
import { withCleanup } from "../../scala/runtime/rollback.ts";
import { isLoopback } from "../protocol/address.ts";
import type { Client } from "./client.ts";

const hasScheme = (path: string): boolean => /^[a-z][a-z0-9+.-]+:/i.test(path);

/** Hadoop takes a path literally, with no escapes, and one with no scheme may be of another file system. */
const fileAddress = (path: string): string =>
  `file:${resolve(path)
    .replaceAll("\\", "/")
    .replace(/^(?!\/)/, "/")}`;

export class Paths {
  private isShared?: boolean;

  constructor(private readonly client: Client) {}

  /** A loopback address may be a tunnel or a container, so the server is asked whether it sees a new file. */
  sharesFiles(): boolean {
    this.isShared ??= isLoopback(this.client.address.target) && this.seesNewFile();
    return this.isShared;
  }

  toRead(path: string): string {
    if (path === "" || hasScheme(path) || !this.sharesFiles()) return path;
    const found = locate(path);
    return found === undefined ? this.toWrite(path) : fileAddress(found);
  }

  toWrite(path: string): string {
    return path === "" || hasScheme(path) || isAbsolute(path) || !this.sharesFiles() ? path : fileAddress(path);
  }

  missingHint([path]: readonly string[]): string {
    if (this.sharesFiles()) return missingPathHint(path);
    return "A path names a file where the server runs. Copy the data there, or to storage that the cluster reads.";
  }

  private seesNewFile(): boolean {
    const { files, system, crypto } = platform();
    const probe = join(system.temporaryFolder(), `kindling-${crypto.randomUuid()}`);
    const root = { read: { dataSource: { format: "text", paths: [fileAddress(probe)] } } };
    files.write(probe, "");
    try {
      withCleanup(
        () => this.client.call("AnalyzePlan", { schema: { plan: { root } } }),
        () => files.removeTree(probe),
      );
      return true;
    } catch (error) {
      if (isInstance(error, "org.apache.spark.sql.AnalysisException")) return false;
      throw error;
    }
  }
}
