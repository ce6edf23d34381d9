/** Reads the options that several formats share. */
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { application } from "../../application/application.ts";
import type { Options } from "./format.ts";

const MODES = ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"] as const;
export type ParseMode = (typeof MODES)[number];

export const textOption = (options: Options, name: string): string | undefined => options.get(name.toLowerCase());

export function flagOption(options: Options, name: string, usual = false): boolean {
  const value = textOption(options, name)?.toLowerCase() ?? String(usual);
  if (value !== "true" && value !== "false")
    throw new IllegalArgumentException(`${name} must be true or false, not ${value}`);
  return value === "true";
}

/** Refuses the options whose values are not among those that are implemented. */
export function limitOptions(options: Options, limits: Record<string, RegExp>): void {
  for (const [name, allowed] of Object.entries(limits)) {
    const value = textOption(options, name);
    if (value !== undefined && !allowed.test(value)) throw notSupported(`The option ${name} = ${value}`);
  }
}

export function parseModeOf(options: Options): ParseMode {
  const name = options.get("mode") ?? "PERMISSIVE";
  const mode = MODES.find((known) => known === name.toUpperCase());
  if (!mode) host.note(`${name} is none of the modes ${MODES.join(", ")}; using PERMISSIVE, as Spark does`);
  return mode ?? "PERMISSIVE";
}

export const corruptColumnOf = (options: Options): string =>
  textOption(options, "columnNameOfCorruptRecord") ??
  application().setting("spark.sql.columnNameOfCorruptRecord") ??
  "_corrupt_record";

export function lineSeparatorOf(options: Options): string | undefined {
  const separator = textOption(options, "lineSep");
  if (separator === "") throw new IllegalArgumentException("Give lineSep a character, or leave the option out");
  return separator;
}

export const encodingOf = (options: Options): string | undefined => options.get("encoding") ?? options.get("charset");
