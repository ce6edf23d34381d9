/** `kindling samples`: fills a folder with sample data and the scripts and notebooks that read it. */

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { platform } from "../platform/platform.ts";
import { SAMPLE_DATA } from "./sample-data.ts";

/** Gives the names of the files that it wrote. One that is there already may hold the user's changes, and is kept. */
export function writeSamples(folder: string): string[] {
  const copies = (source: string): { name: string; text(): string }[] =>
    readdirSync(source)
      .filter((name) => !name.startsWith("."))
      .map((name) => ({ name, text: () => readFileSync(join(source, name), "utf8") }));
  const files = [
    ...Object.entries(SAMPLE_DATA).map(([name, lines]) => ({ name, text: () => `${lines().join("\n")}\n` })),
    ...copies(join(__dirname, "../examples")),
    ...copies(join(__dirname, "../notebooks")),
  ].filter(({ name }) => !existsSync(join(folder, name)));
  platform().files.makeFolders(folder);
  for (const { name, text } of files) writeFileSync(join(folder, name), text());
  return files.map(({ name }) => name);
}
