/** The progress bar among a statement's output, as a terminal emulator shows them. */
import xterm from "@xterm/headless";
import { expect, test, vi } from "vitest";
import { Output } from "../../src/repl/output.ts";

async function shown(canDraw, print) {
  const terminal = new xterm.Terminal({ convertEol: true, allowProposedApi: true });
  const write = vi.spyOn(process.stdout, "write").mockImplementation((text) => terminal.write(text));
  try {
    print(new Output(canDraw));
  } finally {
    write.mockRestore();
  }
  await new Promise((resolve) => terminal.write("", resolve));
  return [0, 1, 2].map((row) => terminal.buffer.active.getLine(row).translateToString().trimEnd());
}

function fit(output) {
  output.write("stdout", "fitting... ");
  for (const done of [1, 2]) output.showProgress({ label: "Trees", done, total: 4 });
}

test("the bar stands below an unfinished line, and leaves no trace", async () => {
  expect(await shown(true, fit)).toEqual(["fitting...", expect.stringMatching(/^Trees █+░+ 50%$/), ""]);
  const finish = (output) => {
    fit(output);
    output.write("stdout", "done\n");
  };
  expect(await shown(true, finish)).toEqual(["fitting... done", "", ""]);
});

test("a pipe gets no bar", async () => {
  expect(await shown(false, fit)).toEqual(["fitting...", "", ""]);
});
