/** Runs the Scala examples of the user's guide on the sample data, and compares their output with the page's. */
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { test } from "vitest";
import { bin, environment, removeFolder, scratchFolder } from "../support/kindling.ts";
import { codeBlocksOf, manualPages } from "./pages.ts";

const END = "-- end of the example --";

/** Each `scala` block, with the `text` block that shows its output before the next example, if there is one. */
function examplesOf(page) {
  const blocks = codeBlocksOf(page).filter(({ label }) => label === "scala" || label === "text");
  return blocks.flatMap(({ label, text }, i) =>
    label === "scala" ? [{ code: text, shown: blocks[i + 1]?.label === "text" ? blocks[i + 1].text : undefined }] : [],
  );
}

const isTranscript = ({ code }) => code.startsWith("scala> ");
const trimmed = (text) => text.replace(/ +$/gm, "").trimEnd();

/** Runs files in one session beside the sample data. Rejects, with the errors, if a statement fails. */
async function run(texts, flags = []) {
  const folder = scratchFolder();
  const kindling = (cwd, ...args) => promisify(execFile)(process.execPath, [bin, ...args], { cwd, env: environment });
  try {
    await kindling(folder, "samples");
    const cwd = join(folder, "sample-data");
    const names = texts.map((_, i) => `example-${i}.scala`);
    for (const [i, name] of names.entries()) writeFileSync(join(cwd, name), texts[i]);
    return (await kindling(cwd, "run", "--master", "local[2]", ...flags, ...names)).stdout;
  } finally {
    removeFolder(folder);
  }
}

const pages = manualPages.filter((page) => page.startsWith("docs/guide/") && examplesOf(page).length > 0);

test.concurrent.for(pages)("the examples of %s run and print what it shows", async (page, { expect }) => {
  const examples = examplesOf(page);
  for (const { code } of examples.filter(isTranscript)) {
    expect(trimmed(await run([code], ["--echo"]))).toBe(trimmed(code));
  }
  const scripts = examples.filter((example) => !isTranscript(example));
  if (scripts.length === 0) return;
  const printed = (await run(scripts.flatMap(({ code }) => [code, `println("${END}")`]))).split(`${END}\n`);
  expect(printed).toHaveLength(scripts.length + 1);
  for (const [i, { code, shown }] of scripts.entries()) {
    if (shown !== undefined) expect(trimmed(printed[i]), code).toBe(trimmed(shown));
  }
});
