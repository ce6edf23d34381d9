/** SparkConf: the settings with which an application starts. */

import { type Option, optionOf } from "../../scala/core/option.ts";
import { type Tuple2, tupleOf } from "../../scala/core/tuples.ts";
import { NoSuchElementException } from "../../scala/core/util-exceptions.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { parseDouble, parseLong, parseInt as parseWhole } from "../../scala/text/parse-number.ts";
import type { Builder } from "../../sql/api/session.ts";
import { startingSettings } from "../../sql/application/application.ts";

export class SparkConf {
  readonly settings: Map<string, string>;

  constructor(loadDefaults = true) {
    this.settings = new Map(loadDefaults ? startingSettings() : []);
  }

  set(key: string, value: string): this {
    this.settings.set(key, value);
    return this;
  }

  setAll(settings: Iterable<Tuple2<string, string>>): this {
    for (const { _1: key, _2: value } of settings) this.set(key, value);
    return this;
  }

  registerKryoClasses(classes: readonly { getName(): string }[]): this {
    const key = "spark.kryo.classesToRegister";
    const names = new Set([...this.get(key, "").split(","), ...classes.map((type) => type.getName())]);
    names.delete("");
    return this.set(key, [...names].join(",")).set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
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

  getInt(key: string, fallback: number): number {
    return parseWhole(this.get(key, String(fallback)));
  }

  getLong(key: string, fallback: bigint): bigint {
    return parseLong(this.get(key, String(fallback)));
  }

  getDouble(key: string, fallback: number): number {
    return this.contains(key) ? parseDouble(this.get(key)) : fallback;
  }

  getBoolean(key: string, fallback: boolean): boolean {
    const text = this.get(key, String(fallback));
    if (!/^(?:true|false)$/i.test(text))
      throw new IllegalArgumentException(`${key} must be true or false, not ${text}`);
    return text.toLowerCase() === "true";
  }

  getAll(): Tuple2[] {
    return this.getAllWithPrefix("");
  }

  getAllWithPrefix(prefix: string): Tuple2[] {
    const found = [...this.settings].filter(([key]) => key.startsWith(prefix));
    return found.map(([key, value]) => tupleOf(key.slice(prefix.length), value));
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
