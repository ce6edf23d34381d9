/** The rules for names on Windows and macOS. */
import { expect, test } from "vitest";
import { caseFolded, windowsNameProblem } from "../../src/platform/file-names.ts";

test.each(["NUL", "con.csv", "Aux .tar.gz", "COM1", "lpt²", "out.", "out ", "a:b", "why?", "a\tb"])(
  "Windows cannot keep %j",
  (name) => expect(windowsNameProblem(name)).toContain(`"${name}"`),
);

test.each(["null", "console.txt", "com10", "k=NUL", ".con", " año 😀"])("Windows can keep %j", (name) =>
  expect(windowsNameProblem(name)).toBeUndefined(),
);

test("names fold across case and the encoding of accents, but keep the accents", () => {
  expect(caseFolded("JOSE\u0301")).toBe(caseFolded("jos\u00e9"));
  expect(caseFolded("jose")).not.toBe(caseFolded("jos\u00e9"));
});
