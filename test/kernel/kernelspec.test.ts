/** Where each system's Jupyter looks for a user's kernels. */
import { expect, test } from "vitest";
import { userDataFolder } from "../../src/kernel/kernelspec.ts";

test.for([
  ["linux", {}, "/home/u", "/home/u/.local/share/jupyter"],
  ["linux", { XDG_DATA_HOME: "/data" }, "/home/u", "/data/jupyter"],
  ["darwin", { XDG_DATA_HOME: "/data" }, "/Users/u", "/Users/u/Library/Jupyter"],
  ["darwin", { JUPYTER_DATA_DIR: "/chosen" }, "/Users/u", "/chosen"],
  ["win32", { APPDATA: "D:\\Roaming" }, "C:\\Users\\u", "D:\\Roaming\\jupyter"],
  ["win32", {}, "C:\\Users\\u", "C:\\Users\\u\\.jupyter\\data"],
])("on %s with %j", ([platform, env, home, folder]) => {
  expect(userDataFolder(platform, env, home)).toBe(folder);
});
