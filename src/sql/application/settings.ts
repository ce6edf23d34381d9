/** The settings that the engine obeys: each with its name, its default, how it is read, and which stage obeys it. */

import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";

interface Setting<Value> {
  /** Absent if Spark has no fixed one. */
  readonly fallback?: string;
  readonly obeyedBy: "analysis" | "optimizer" | "planner" | "execution" | "explain" | "files";
  /** What a value must look like, and how it is read. Undefined is a bad one. */
  readonly form: readonly [description: string, read: (text: string) => Value | undefined];
}

const FLAG: Setting<boolean>["form"] = [
  "true or false",
  (text) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined),
];
const COUNT: Setting<number>["form"] = [
  "a positive whole number",
  (text) => (/^\+?0*[1-9]\d*$/.test(text) ? Number(text) : undefined),
];
const TEXT: Setting<string>["form"] = ["text", (text) => text];
const BYTES: Setting<number>["form"] = [
  "a size such as 64m",
  (text) => {
    const [, amount, unit] = /^(-?\d+)([kmgt]?)b?$/i.exec(text) ?? [];
    return amount === undefined
      ? undefined
      : Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0);
  },
];

const SETTINGS = {
  "spark.sql.pivotMaxValues": { fallback: "10000", form: COUNT, obeyedBy: "analysis" },
  "spark.sql.optimizer.excludedRules": { form: TEXT, obeyedBy: "optimizer" },
  "spark.sql.autoBroadcastJoinThreshold": { fallback: "10485760b", form: BYTES, obeyedBy: "planner" },
  "spark.sql.shuffle.partitions": { fallback: "200", form: COUNT, obeyedBy: "planner" },
  "spark.sql.adaptive.enabled": { fallback: "true", form: FLAG, obeyedBy: "planner" },
  "spark.sql.adaptive.autoBroadcastJoinThreshold": { form: BYTES, obeyedBy: "planner" },
  "spark.sql.adaptive.advisoryPartitionSizeInBytes": { fallback: "67108864b", form: BYTES, obeyedBy: "planner" },
  "spark.sql.adaptive.coalescePartitions.enabled": { fallback: "true", form: FLAG, obeyedBy: "planner" },
  "spark.sql.adaptive.coalescePartitions.initialPartitionNum": { form: COUNT, obeyedBy: "planner" },
  "spark.sql.adaptive.coalescePartitions.minPartitionNum": { form: COUNT, obeyedBy: "planner" },
  "spark.sql.adaptive.coalescePartitions.minPartitionSize": { fallback: "1048576b", form: BYTES, obeyedBy: "planner" },
  "spark.sql.adaptive.coalescePartitions.parallelismFirst": { fallback: "true", form: FLAG, obeyedBy: "planner" },
  "spark.sql.adaptive.localShuffleReader.enabled": { fallback: "true", form: FLAG, obeyedBy: "planner" },
  "spark.sql.exchange.reuse": { fallback: "true", form: FLAG, obeyedBy: "planner" },
  "spark.sql.execution.topKSortFallbackThreshold": { fallback: "2147483632", form: COUNT, obeyedBy: "planner" },
  "spark.sql.join.preferSortMergeJoin": { fallback: "true", form: FLAG, obeyedBy: "planner" },
  "spark.sql.codegen.wholeStage": { fallback: "true", form: FLAG, obeyedBy: "explain" },
  "spark.sql.debug.maxToStringFields": { fallback: "25", form: COUNT, obeyedBy: "explain" },
  "spark.sql.maxMetadataStringLength": { fallback: "100", form: COUNT, obeyedBy: "explain" },
  "spark.sql.files.maxPartitionBytes": { fallback: "134217728b", form: BYTES, obeyedBy: "files" },
  "spark.sql.files.openCostInBytes": { fallback: "4194304b", form: BYTES, obeyedBy: "files" },
  "spark.sql.sources.default": { fallback: "parquet", form: TEXT, obeyedBy: "files" },
} as const satisfies Record<string, Setting<unknown>>;

export type SettingName = keyof typeof SETTINGS;

export type SettingValue<Name extends SettingName> =
  | NonNullable<ReturnType<(typeof SETTINGS)[Name]["form"][1]>>
  | ((typeof SETTINGS)[Name] extends { fallback: string } ? never : undefined);

/** Settings that would change results, and of which only the default is implemented. */
export const FIXED_SETTINGS: ReadonlyMap<string, string> = new Map([
  ["spark.sql.ansi.enabled", "false"],
  ["spark.sql.caseSensitive", "false"],
]);

export const defaultSetting = (name: string): string | undefined =>
  Object.hasOwn(SETTINGS, name)
    ? (SETTINGS[name as SettingName] as Setting<unknown>).fallback
    : FIXED_SETTINGS.get(name);

export function readSetting<Name extends SettingName>(name: Name, text: string | undefined): SettingValue<Name> {
  const [description, read] = (SETTINGS[name] as Setting<unknown>).form;
  const value = text === undefined ? undefined : read(text.trim());
  if (text !== undefined && value === undefined)
    throw new IllegalArgumentException(`${name} must be ${description}, not ${text}`);
  return value as SettingValue<Name>;
}
