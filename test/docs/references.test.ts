/** Checks that what the manual points to exists: its links, their anchors, and the paths that it names. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/kindling.ts";
import { manualPages, proseOf, read } from "./pages.ts";

const FOLDERS = [".ci", "assembly", "bench", "docs", "examples", "grammar", "notebooks", "scripts", "src", "test"];
/** Folders that the contributor's pages name, and that only a build or a set-up script makes. */
const GENERATED = /^(dist|\.windows)\//;

/** Every file and folder, each with a slash before it, and a folder with one after it too. */
const projectPaths = [
  ...readdirSync(root),
  ...FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
  ),
]
  .filter((path) => existsSync(join(root, path)))
  .map((path) => `/${path.replaceAll("\\", "/")}${statSync(join(root, path)).isDirectory() ? "/" : ""}`);

/** GitHub's anchors for the headings of a page. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function linksOf(page) {
  const targets = [
    ...proseOf(page)
      .replace(/``.*?``|`[^`]*`/g, "")
      .matchAll(/\]\(([^)\s]+)\)/g),
  ].map(([, target]) => target);
  return targets
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split("#");
      return { path: path ? posix.join(posix.dirname(page), path) : page, anchor };
    });
}

/** Compared as text, so that a name in the wrong case fails on every disk. */
const exists = (path) => projectPaths.includes(`/${path}`) || projectPaths.includes(`/${path}/`);

/** A path from the root must exist as it is. A shorter one, such as `typer/` or `typed.ts`, must be the end of one. */
function isMissing(name, page) {
  if (name.includes("/") && FOLDERS.includes(name.split("/")[0])) return !exists(name);
  // Other folders in the user's guide are the user's own.
  const isShortPath = name.endsWith(".ts") || (name.endsWith("/") && !page.startsWith("docs/guide/"));
  return isShortPath && !GENERATED.test(name) && !projectPaths.some((path) => path.endsWith(`/${name}`));
}

describe.each(["README.md", "CONTRIBUTING.md", ...manualPages])("%s", (page) => {
  test("links only to files and headings that exist", () => {
    const broken = linksOf(page).filter(
      ({ path, anchor }) => !exists(path) || (anchor && !anchorsOf(path).includes(anchor)),
    );
    expect(broken).toEqual([]);
  });

  test("names only paths that exist", () => {
    const names = [...proseOf(page).matchAll(/`([\w.][\w./-]*)`/g)].map(([, name]) => name);
    expect(names.filter((name) => isMissing(name, page))).toEqual([]);
  });
});

test("the index lists every page", () => {
  const listed = linksOf("docs/README.md").map(({ path }) => path);
  expect(manualPages.filter((page) => page !== "docs/README.md" && !listed.includes(page))).toEqual([]);
});

test("every page has an example before its first section", () => {
  expect(manualPages.filter((page) => !read(page).split("\n## ")[0].includes("\n```"))).toEqual([]);
});
