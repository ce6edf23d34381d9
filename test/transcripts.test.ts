/** Replays every transcript under test/transcripts through the build. For some: `npm run transcripts -- ml/`. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { kindling, root } from "./support/kindling.ts";
import { agrees, lineAgrees, readTranscript, toleranceOf } from "./support/transcript.ts";

const FLAGS = ["run", "--echo", "--seed", "42", "--master", "local[2]"];
/** A recording holds what Spark made of a file that is not UTF-8. */
const AS_SPARK = { KINDLING_GUESS_ENCODING: "0" };
const MOST_SHOWN = 12;

const folder = join(root, "test/transcripts");
const names = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".transcript"))
  .map((name) => name.replaceAll("\\", "/"))
  .sort();

function difference({ input, output }, printed, tolerance) {
  const differs = (line, i) => i >= printed.length || !lineAgrees(line, printed[i], tolerance);
  const at = output.some(differs) ? output.findIndex(differs) : output.length;
  const excerpt = (lines, sign) => lines.slice(at, at + 4).map((line) => `  ${sign} ${line.slice(0, 240)}`);
  return [input[0].slice(0, 240), ...excerpt(output, "-"), ...excerpt(printed, "+")].join("\n");
}

for (const name of names) {
  test.concurrent(name, async ({ expect }) => {
    const text = readFileSync(join(folder, name), "utf8");
    const [recorded, tolerance] = [readTranscript(text), toleranceOf(text)];
    const files = { "input.transcript": recorded.flatMap(({ input }) => input).join("\n") };
    const { code, stdout, stderr } = await kindling([...FLAGS, "input.transcript"], { files, env: AS_SPARK });
    const replayed = readTranscript(stdout);
    expect([0, 1], `at ${replayed.at(-1)?.input[0]}\n${stderr.slice(-600)}`).toContain(code);
    expect(recorded.length).toBeGreaterThan(0);
    expect(replayed.length).toBe(recorded.length);
    const differences = recorded.flatMap((entry, i) =>
      agrees(entry, replayed[i].output, tolerance) ? [] : [difference(entry, replayed[i].output, tolerance)],
    );
    const summary = `${differences.length} of ${recorded.length} statements differ (- Spark, + Kindling)`;
    if (differences.length > 0) expect.fail([summary, ...differences.slice(0, MOST_SHOWN)].join("\n"));
  });
}
