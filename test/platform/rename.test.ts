/** A rename that Windows refuses while another program holds the file. */
import { renameSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { renameWhenFree } from "../../src/platform/node/files.ts";

// The set-up has already loaded the module, with the real disk.
vi.hoisted(() => vi.resetModules());
vi.mock("node:fs");
beforeEach(() => void vi.resetAllMocks());

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test("on Windows it is tried again until the file is free", () => {
  renameSync.mockImplementationOnce(failing("EPERM")).mockImplementationOnce(failing("EBUSY"));
  renameWhenFree("a", "b", "win32");
  expect(renameSync).toHaveBeenCalledTimes(3);
});

test.each([
  ["ENOENT", "win32"],
  ["EPERM", "linux"],
])("%s on %s fails at once", (code, platform) => {
  renameSync.mockImplementation(failing(code));
  expect(() => renameWhenFree("a", "b", platform)).toThrow(code);
  expect(renameSync).toHaveBeenCalledTimes(1);
});
