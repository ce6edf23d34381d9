/** SparkConf: the settings with which an application starts. */
import { type Option, optionOf } from "../scala/option.ts";
import { type Tuple2, tupleOf } from "../scala/tuples.ts";
import { NoSuchElementException } from "../scala/util/exceptions.ts";
import type { Builder } from "../sql/api/session.ts";
import { startingSettings } from "../sql/application.ts";

export class SparkConf {
  readonly settings: Map<string, string>;

  constructor(loadDefaults = true) {
    this.settings = new Map(loadDefaults ? startingSettings() : []);
  }

  set(key: string, value: string): this {
    this.settings.set(key, value);
    return this;
  }

  setIfMissing(key: string, value: string): this {
    return this.contains(key) ? this : this.set(key, value);
  }

  setMaster(master: string): this {
    return this.set("spark.master", master);
  }

  setAppName(name: string): this {
    return this.set("spark.app.name", name);
  }

  remove(key: string): this {
    this.settings.delete(key);
    return this;
  }

  contains(key: string): boolean {
    return this.settings.has(key);
  }

  get(key: string, fallback?: string): string {
    const value = this.settings.get(key) ?? fallback;
    if (value === undefined) throw new NoSuchElementException(key);
    return value;
  }

  getOption(key: string): Option<string> {
    return optionOf(this.settings.get(key));
  }

  getAll(): Tuple2[] {
    return Array.from(this.settings, ([key, value]) => tupleOf(key, value));
  }

  toDebugString(): string {
    return [...this.settings.keys()]
      .sort()
      .map((key) => `${key}=${this.get(key)}`)
      .join("\n");
  }
}

export const builderConf = {
  configAll(builder: Builder, conf: SparkConf): Builder {
    for (const [key, value] of conf.settings) builder.config(key, value);
    return builder;
  },
};
