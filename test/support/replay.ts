/** Replays a transcript of test/transcripts through the build, and fails on any statement that prints otherwise. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { kindling, root } from "./kindling.ts";
import { agreementByLine, agrees, readTranscript, toleranceOf } from "./transcript.ts";

const FLAGS = ["run", "--echo", "--seed", "42", "--master", "local[2]"];
/** A recording holds what Spark made of a file that is not UTF-8. */
const AS_SPARK = { KINDLING_GUESS_ENCODING: "0" };
const MOST_SHOWN = 12;

export const folder = join(root, "test/transcripts");

function difference({ input, output }, printed, tolerance) {
  const at = [...agreementByLine(output, printed, tolerance), false].indexOf(false);
  const excerpt = (lines, sign) => lines.slice(at, at + 4).map((line) => `  ${sign} ${line.slice(0, 240)}`);
  return [input[0].slice(0, 240), ...excerpt(output, "-"), ...excerpt(printed, "+")].join("\n");
}

/** `expect` is the test's own, as concurrent tests need. */
export async function replay(name, expect, flags = []) {
  const text = readFileSync(join(folder, name), "utf8");
  const [recorded, tolerance] = [readTranscript(text), toleranceOf(text)];
  const files = { "input.transcript": recorded.flatMap(({ input }) => input).join("\n") };
  const { code, stdout, stderr } = await kindling([...FLAGS, ...flags, "input.transcript"], { files, env: AS_SPARK });
  const replayed = readTranscript(stdout);
  expect([0, 1], `at ${replayed.at(-1)?.input[0]}\n${stderr.slice(-600)}`).toContain(code);
  expect(recorded.length).toBeGreaterThan(0);
  expect(replayed.length).toBe(recorded.length);
  const differences = recorded.flatMap((entry, i) =>
    agrees(entry, replayed[i].output, tolerance) ? [] : [difference(entry, replayed[i].output, tolerance)],
  );
  const summary = `${differences.length} of ${recorded.length} statements differ (- Spark, + Kindling)`;
  if (differences.length > 0) expect.fail([summary, ...differences.slice(0, MOST_SHOWN)].join("\n"));
}
