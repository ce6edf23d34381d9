/**
 * The one door to the host: all that the session needs from the machine, as a small synchronous interface.
 *
 * A program's entry file calls `installPlatform` once, and all other code calls `platform()` where it needs the host.
 * Imports run before the entry file does, so no module may call `platform()` while it loads. That holds for the helpers
 * in `paths.ts` and `bytes.ts` too. Every `Uint8Array` that a platform returns is a plain one, never Node's subclass.
 */
import type { Files } from "./files.ts";
import type { Threads } from "./threads.ts";

export interface Platform {
  readonly files: Files;
  readonly paths: Paths;
  /** A host with one thread has none. It has no network either, since only the `connect` thread uses that. */
  readonly threads?: Threads;
  readonly clock: Clock;
  readonly crypto: Crypto;
  readonly compression: Compression;
  readonly bytes: ByteRoutines;
  readonly system: System;
  readonly memory: Memory;
  readonly code: CodeRunner;
}

/** Call these through `paths.ts`, which says what each does. */
export interface Paths {
  readonly separator: "/" | "\\";
  join(...parts: string[]): string;
  resolve(...parts: string[]): string;
  normalize(path: string): string;
  relative(from: string, to: string): string;
  isAbsolute(path: string): boolean;
  rootOf(path: string): string;
  dirname(path: string): string;
  basename(path: string): string;
  extname(path: string): string;
  fileUrl(path: string): URL;
}

export interface Clock {
  /** Whole milliseconds since 1970. */
  now(): number;
  /** Milliseconds, with a fraction, since the program started. It never runs backwards. */
  elapsedMs(): number;
  /** Nanoseconds since some fixed moment. It never runs backwards. */
  nanoTime(): bigint;
}

export type DigestName = "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512";

export interface Crypto {
  digest(name: DigestName, bytes: Uint8Array | Int8Array): Uint8Array;
  randomBytes(count: number): Uint8Array;
  randomUuid(): string;
  /** For a number that is not negative. The chance of a wrong answer is negligible. */
  isPrime(candidate: bigint): boolean;
}

export type CompressionFormat = "gzip" | "zlib";

export interface Compression {
  gzip(bytes: Uint8Array): Uint8Array;
  /** Throws if the data is damaged or cut short. */
  decompress(format: CompressionFormat, bytes: Uint8Array): Uint8Array;
  /** As much as the first bytes of compressed data give. They may stop anywhere. */
  decompressStart(format: CompressionFormat, bytes: Uint8Array): Uint8Array;
}

export type Encoding = "utf8" | "latin1" | "utf16le" | "hex" | "base64";

/** What a host does faster than JavaScript can. Call these through `bytes.ts`, which says what each does. */
export interface ByteRoutines {
  allocate(length: number): Uint8Array;
  encode(text: string, encoding: Encoding): Uint8Array;
  /** `start` and `end` lie within the bytes, in that order. */
  decode(bytes: Uint8Array, encoding: Encoding, start: number, end: number): string;
  utf8Length(text: string): number;
  isUtf8(bytes: Uint8Array): boolean;
  indexOf(bytes: Uint8Array, sought: number | Uint8Array, from: number): number;
}

export type StandardStream = "stdout" | "stderr";

export interface SystemDescription {
  /** As `uname` gives it: `Linux`, `Darwin`, `Windows_NT`. */
  readonly name: string;
  readonly version: string;
  /** Such as `x64` or `arm64`. */
  readonly architecture: string;
}

export interface System {
  readonly isWindows: boolean;
  readonly lineSeparator: string;
  readonly processId: number;
  describe(): SystemDescription;
  cores(): number;
  /** An environment variable. */
  variable(name: string): string | undefined;
  variables(): Record<string, string>;
  workingFolder(): string;
  homeFolder(): string;
  temporaryFolder(): string;
  /** The name of the account, if the system knows one. */
  userName(): string | undefined;
  isRunning(processId: number): boolean;
  /** Runs the action when this thread exits. Returns a function that takes the request back. */
  atExit(action: () => void): () => void;
  print(stream: StandardStream, text: string): void;
  isTerminal(stream: StandardStream): boolean;
  /** Part of a file that is shipped with the program, such as `declarations.txt`. It is no part of `files`. */
  readResource(name: string, position: number, length: number): Uint8Array;
}

/** In bytes, for this thread. */
export interface HeapUse {
  readonly used: number;
  readonly total: number;
  readonly limit: number;
  /** Typed arrays, which live outside the heap. */
  readonly external: number;
}

export interface Memory {
  /** What the machine has, or the container if that has less. */
  machineBytes(): number;
  /** What the whole process holds now. */
  residentBytes(): number;
  heap(): HeapUse;
  /** When it returns, `heap` counts only what is alive. */
  collectGarbage(): void;
  /** Lets the next collection free what only a `WeakRef` holds, though the running script has not ended. */
  releaseWeakTargets(): void;
}

export class TimeLimitError extends Error {}

export interface CodeRunner {
  /** The value of a JavaScript expression, in the global scope. Stack traces call the code by `name`. */
  evaluate(source: string, name: string): unknown;
  /**
   * Throws a `TimeLimitError` if the work takes longer. A host that can stops the work as an interrupt does, with no
   * `finally` run. One that cannot throws when the work has ended.
   */
  withTimeLimit<T>(milliseconds: number, work: () => T): T;
}

let installed: Platform | undefined;

export function installPlatform(implementation: Platform): void {
  installed = implementation;
}

export function platform(): Platform {
  if (!installed) throw new Error("no platform is installed yet: a module may not use the host while it loads");
  return installed;
}
