/** Output that cannot be written, through the build. */
import { spawnSync } from "node:child_process";
import { afterAll, describe, expect, test } from "vitest";
import { bin, environment, removeFolder, scratchFolder } from "./support/kindling.ts";

describe.runIf(process.platform === "linux")("unwritable output", () => {
  const cwd = scratchFolder({
    "long.scala": 'print("x" * 5000)',
    "quiet.scala": "val a = 1",
    "endless.scala": 'while (true) println("x")',
  });
  afterAll(() => removeFolder(cwd));

  function shell(line) {
    const script = `set -o pipefail; kindling() { "${process.execPath}" "${bin}" "$@"; }; ${line}`;
    const { status, stderr } = spawnSync("bash", ["-c", script], { cwd, env: environment, encoding: "utf8" });
    return { status, stderr };
  }

  test.each(["kindling run long.scala", "echo 1 | kindling", "kindling --help", "kindling samples"])(
    "%s says that the disk is full",
    (command) => {
      const stderr = "error: cannot write the output: the disk is full\n";
      expect(shell(`${command} > /dev/full`)).toEqual({ status: 2, stderr });
    },
  );

  test("a last write that fits only in part is an error too", () => {
    const stderr = "error: cannot write the output: the file is too large\n";
    expect(shell("ulimit -f 1; kindling run long.scala > out.txt")).toEqual({ status: 2, stderr });
  });

  test("a run that prints nothing needs no room", () => {
    expect(shell("kindling run quiet.scala > /dev/full")).toEqual({ status: 0, stderr: "" });
  });

  test("a closed pipe ends the run in silence", () => {
    expect(shell("kindling run endless.scala | head -1")).toEqual({ status: 141, stderr: "" });
  });
});
