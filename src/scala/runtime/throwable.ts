/** The root of Java's exceptions. It is a JavaScript Error so that its stack can point at the user's line. */
import { classNameOf } from "./classes.ts";
import { host } from "./host.ts";

export class Throwable extends Error {
  private $message: string | null;
  private $cause: Throwable | null;
  private $suppressed?: Throwable[];
  /** What to do about it: shown under the marked line, and no part of `getMessage`. */
  $hint?: string;

  constructor(message: string | Throwable | null = null, cause: Throwable | null = null) {
    super(typeof message === "string" ? message : "");
    this.$message = message instanceof Throwable ? message.toString() : message;
    this.$cause = message instanceof Throwable ? message : cause;
  }

  $withHint(hint: string): this {
    this.$hint = hint;
    return this;
  }

  getMessage(): string | null {
    return this.$message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.$cause;
  }

  initCause(cause: Throwable | null): this {
    this.$cause = cause;
    return this;
  }

  addSuppressed(other: Throwable): void {
    this.$suppressed = [...this.getSuppressed(), other];
  }

  getSuppressed(): Throwable[] {
    return [...(this.$suppressed ?? [])];
  }

  getStackTrace(): never[] {
    host.note("getStackTrace is empty, since there is no JVM");
    return [];
  }

  printStackTrace(): void {
    host.err(`${this}\n`);
    if (this.$cause) host.err(`Caused by: ${this.$cause}\n`);
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? classNameOf(this) : `${classNameOf(this)}: ${message}`;
  }
}
