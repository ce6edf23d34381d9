/** log4j's loggers. Kindling itself logs nothing through them, so they carry only a program's own messages. */
import { host } from "../../scala/runtime/host.ts";
import { toText } from "../../scala/runtime/text.ts";

const levels = new Map<string, Level>();

export const levelNamed = (name: string): Level | undefined => levels.get(name.toUpperCase());

export class Level {
  static readonly ALL = new Level("ALL", -(2 ** 31));
  static readonly TRACE = new Level("TRACE", 5000);
  static readonly DEBUG = new Level("DEBUG", 10000);
  static readonly INFO = new Level("INFO", 20000);
  static readonly WARN = new Level("WARN", 30000);
  static readonly ERROR = new Level("ERROR", 40000);
  static readonly FATAL = new Level("FATAL", 50000);
  static readonly OFF = new Level("OFF", 2 ** 31 - 1);

  private constructor(
    private readonly label: string,
    private readonly rank: number,
  ) {
    levels.set(label, this);
  }

  static toLevel(name: string): Level {
    return levelNamed(name) ?? Level.DEBUG;
  }

  toInt(): number {
    return this.rank;
  }

  isGreaterOrEqual(other: Level): boolean {
    return this.rank >= other.rank;
  }

  toString(): string {
    return this.label;
  }
}

const loggers = new Map<string, Logger>();

export class Logger {
  private level: Level | null = null;

  /** The root's path is empty. */
  private constructor(private readonly path: string) {}

  static getLogger(source: string | { getName(): string }): Logger {
    const path = typeof source === "string" ? source : source.getName();
    const logger = loggers.get(path) ?? new Logger(path);
    loggers.set(path, logger);
    return logger;
  }

  static getRootLogger(): Logger {
    return Logger.getLogger("");
  }

  getName(): string {
    return this.path || "root";
  }

  getLevel(): Level {
    return this.level ?? (this.path ? Logger.getLogger(this.path.replace(/\.?[^.]*$/, "")).getLevel() : Level.WARN);
  }

  setLevel(level: Level | null): void {
    this.level = level;
  }

  trace(message: unknown): void {
    this.log(Level.TRACE, message);
  }

  debug(message: unknown): void {
    this.log(Level.DEBUG, message);
  }

  info(message: unknown): void {
    this.log(Level.INFO, message);
  }

  warn(message: unknown): void {
    this.log(Level.WARN, message);
  }

  error(message: unknown): void {
    this.log(Level.ERROR, message);
  }

  fatal(message: unknown): void {
    this.log(Level.FATAL, message);
  }

  private log(level: Level, message: unknown): void {
    if (level.isGreaterOrEqual(this.getLevel()))
      host.err(`${level} ${this.getName().split(".").at(-1)}: ${toText(message)}\n`);
  }
}

export const LogManager = { getLogger: Logger.getLogger, getRootLogger: Logger.getRootLogger };
