/** `System` and `Runtime`, with figures that are true for this process. */
import { listSeparator, separator } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { standardErr, standardOut } from "../io/console.ts";
import type { ScalaArray } from "../runtime/arrays.ts";
import { notNull } from "../runtime/checks.ts";
import { hashCode, identityHash } from "../runtime/equality.ts";
import { ArrayIndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { ExitSignal } from "../runtime/host.ts";

const OS_NAMES: Readonly<Record<string, string>> = { Windows_NT: "Windows", Darwin: "Mac OS X" };

function initialProperties(): Map<string, string> {
  const { system } = platform();
  const { name, architecture, version } = system.describe();
  return new Map([
    ["user.dir", system.workingFolder()],
    ["user.home", system.homeFolder()],
    ["user.name", system.variable("USER") ?? system.variable("USERNAME") ?? "?"],
    ["os.name", OS_NAMES[name] ?? name],
    ["os.arch", architecture === "x64" ? "amd64" : architecture],
    ["os.version", version],
    ["file.separator", separator()],
    ["path.separator", listSeparator()],
    ["line.separator", system.lineSeparator],
    ["file.encoding", "UTF-8"],
    ["java.io.tmpdir", system.temporaryFolder()],
  ]);
}

let currentProperties: Map<string, string> | undefined;

export function properties(): Map<string, string> {
  currentProperties ??= initialProperties();
  return currentProperties;
}

const gc = (): void => platform().memory.collectGarbage();

function exit(status: number): never {
  throw new ExitSignal(status);
}

export const System = {
  out: standardOut,
  err: standardErr,
  currentTimeMillis: (): bigint => BigInt(platform().clock.now()),
  nanoTime: (): bigint => platform().clock.nanoTime(),
  getenv: (name: string): string | null => platform().system.variable(name) ?? null,
  getProperty: (key: string, fallback: string | null = null): string | null => properties().get(key) ?? fallback,
  setProperty(key: string, value: string): string | null {
    const old = properties().get(key) ?? null;
    properties().set(notNull(key), notNull(value));
    return old;
  },
  clearProperty(key: string): string | null {
    const old = properties().get(key) ?? null;
    properties().delete(key);
    return old;
  },
  lineSeparator: (): string => platform().system.lineSeparator,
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
    const { total, external } = platform().memory.heap();
    return BigInt(total + external);
  }

  freeMemory(): bigint {
    const { total, used } = platform().memory.heap();
    return BigInt(total - used);
  }

  maxMemory(): bigint {
    return BigInt(platform().memory.heap().limit);
  }

  availableProcessors(): number {
    return platform().system.cores();
  }

  gc(): void {
    gc();
  }

  exit(status: number): void {
    exit(status);
  }
}
