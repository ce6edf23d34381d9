/** `System` and `Runtime`, with figures that are true for this process. */
import { arch, availableParallelism, EOL, homedir, release, tmpdir, type } from "node:os";
import { delimiter, sep } from "node:path";
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { standardErr, standardOut } from "../io/console.ts";
import type { ScalaArray } from "../runtime/arrays.ts";
import { notNull } from "../runtime/checks.ts";
import { hashCode, identityHash } from "../runtime/equality.ts";
import { ArrayIndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { ExitSignal } from "../runtime/host.ts";

const OS_NAMES: Readonly<Record<string, string>> = { Windows_NT: "Windows", Darwin: "Mac OS X" };

export const properties = new Map<string, string>([
  ["user.dir", process.cwd()],
  ["user.home", homedir()],
  ["user.name", process.env.USER ?? process.env.USERNAME ?? "?"],
  ["os.name", OS_NAMES[type()] ?? type()],
  ["os.arch", arch() === "x64" ? "amd64" : arch()],
  ["os.version", release()],
  ["file.separator", sep],
  ["path.separator", delimiter],
  ["line.separator", EOL],
  ["file.encoding", "UTF-8"],
  ["java.io.tmpdir", tmpdir()],
]);

function gc(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}

function exit(status: number): never {
  throw new ExitSignal(status);
}

export const System = {
  out: standardOut,
  err: standardErr,
  currentTimeMillis: (): bigint => BigInt(Date.now()),
  nanoTime: (): bigint => process.hrtime.bigint(),
  getenv: (name: string): string | null => (Object.hasOwn(process.env, name) ? (process.env[name] as string) : null),
  getProperty: (key: string, fallback: string | null = null): string | null => properties.get(key) ?? fallback,
  setProperty(key: string, value: string): string | null {
    const old = properties.get(key) ?? null;
    properties.set(notNull(key), notNull(value));
    return old;
  },
  clearProperty(key: string): string | null {
    const old = properties.get(key) ?? null;
    properties.delete(key);
    return old;
  },
  lineSeparator: (): string => EOL,
  arraycopy(source: ScalaArray, from: number, target: ScalaArray, to: number, length: number): void {
    if (from < 0 || to < 0 || length < 0 || from + length > source.length || to + length > target.length) {
      throw new ArrayIndexOutOfBoundsException(
        `arraycopy: ${length} elements from ${from} to ${to} do not fit arrays of ${source.length} and ${target.length}`,
      );
    }
    const copied = source.slice(from, from + length);
    for (let i = 0; i < length; i++) (target as unknown[])[to + i] = copied[i];
  },
  identityHashCode: (value: unknown): number =>
    value === null ? 0 : typeof value === "object" ? identityHash(value) : hashCode(value),
  gc,
  exit,
};

/** Columns live in typed arrays outside the JavaScript heap, and count as used memory. */
export class Runtime {
  private static readonly instance = new Runtime();

  static getRuntime(): Runtime {
    return Runtime.instance;
  }

  totalMemory(): bigint {
    const { total_heap_size, external_memory } = getHeapStatistics();
    return BigInt(total_heap_size + external_memory);
  }

  freeMemory(): bigint {
    const { total_heap_size, used_heap_size } = getHeapStatistics();
    return BigInt(total_heap_size - used_heap_size);
  }

  maxMemory(): bigint {
    return BigInt(getHeapStatistics().heap_size_limit);
  }

  availableProcessors(): number {
    return availableParallelism();
  }

  gc(): void {
    gc();
  }

  exit(status: number): void {
    exit(status);
  }
}
