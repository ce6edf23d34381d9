/** The JavaScript of one statement as it is written: its lines, its generated names, and what it links to. */
import type { MethodSymbol } from "../model/symbols.ts";

/** What a whole statement shares. */
export class CompilationUnit {
  private readonly constants = new Map<string, string>();
  private lastName = 0;
  /** The methods that a `return` inside a function leaves. */
  readonly leftFromInside = new Set<MethodSymbol>();
  /** The `@tailrec` methods whose bodies are being emitted. */
  readonly mustLoop = new Set<MethodSymbol>();
  /** The names of the copies that the function being emitted has of outer vars. */
  readonly copiedVars = new Map<object, string>();
  /** The name of the twin that the method being emitted calls in place of itself. */
  readonly twins = new Map<object, string>();

  constructor(readonly notes: Set<string>) {}

  /** Generated names start with `$`, and no name made from a user's does. */
  fresh(): string {
    return `$${++this.lastName}`;
  }

  /** A name for an expression that is evaluated once, before the statement runs. */
  constant(code: string): string {
    const name = this.constants.get(code) ?? this.fresh();
    this.constants.set(code, name);
    return name;
  }

  /** An export of `src/scala/emitted.ts`. */
  helper(name: string): string {
    return this.constant(`$helpers.${name}`);
  }

  /** The first of these exports that a library module has. */
  link(module: string, ...names: string[]): string {
    return this.constant(`$link(${[module, ...names].map((name) => JSON.stringify(name)).join(", ")})`);
  }

  prologue(): string[] {
    return [...this.constants].map(([code, name]) => `const ${name} = ${code};`);
  }
}

/** The JavaScript function that is the body of a method. */
export interface MethodFrame {
  readonly method: MethodSymbol;
  readonly paramNames: readonly string[];
  readonly loopLabel: string;
  loops: boolean;
}

/** A row of JavaScript statements. */
export class Output {
  readonly lines: string[] = [];

  constructor(
    readonly unit: CompilationUnit,
    readonly frame?: MethodFrame,
    /** Inside a `try`, where no call is a tail call. */
    readonly isGuarded = false,
  ) {}

  /** Another row in the same function. */
  branch(): Output {
    return new Output(this.unit, this.frame, this.isGuarded);
  }

  guardedBranch(): Output {
    return new Output(this.unit, this.frame, true);
  }

  add(line: string): void {
    this.lines.push(line);
  }

  append(other: Output): void {
    for (const line of other.lines) this.lines.push(line);
  }

  get isEmpty(): boolean {
    return this.lines.length === 0;
  }

  braced(): string {
    return `{\n${this.lines.join("\n")}\n}`;
  }

  call(helper: string, ...args: string[]): string {
    return `${this.unit.helper(helper)}(${args.join(", ")})`;
  }

  /** Evaluates the code now, and gives a name for its value. */
  hold(code: string): string {
    if (/^(?:\$\d+|[\d.]+n?|undefined|null)$/.test(code)) return code;
    const name = this.unit.fresh();
    this.add(`const ${name} = ${code};`);
    return name;
  }
}

/** Ties the code after it to an offset in the statement's text, for an exception to point at. */
export const mark = (offset: number | undefined): string => (offset === undefined ? "" : `/*@${offset}*/`);

/** The offset that the last mark before this place in the code holds. */
export function markedOffset(code: string, index: number): number | undefined {
  const start = code.lastIndexOf("/*@", index);
  const offset = start < 0 ? Number.NaN : Number.parseInt(code.slice(start + 3, start + 15), 10);
  return Number.isNaN(offset) ? undefined : offset;
}
