/** Notes about a data file, each said once for as long as the file stands. */
import { basename } from "../../../platform/paths.ts";
import { host } from "../../../scala/runtime/host.ts";
import type { DataFile } from "./files.ts";

const said = new Set<string>();

/** `text` follows the file's name, and is worked out only if nothing was said on this topic yet. */
export function noteOnce(file: DataFile, topic: string, text: () => string | undefined): void {
  const key = JSON.stringify([file.path, file.size, file.modified, topic]);
  const note = said.has(key) ? undefined : text();
  if (note === undefined) return;
  said.add(key);
  host.note(`${basename(file.path)} ${note}`);
}

const MAX_QUOTED = 60;

/** A piece of the file, cut short and with no character that a terminal would obey. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text).replace(/\p{Cc}/gu, "?");

export const optionCall = (name: string, value: string | boolean): string =>
  `.option("${name}", ${JSON.stringify(value)})`;
