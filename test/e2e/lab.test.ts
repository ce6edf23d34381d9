/** The kernel as a person meets it: JupyterLab in Chromium, by keyboard and mouse. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { startJupyter } from "./jupyter-server.ts";
import { pythonWith } from "./python.ts";

const python = pythonWith("jupyterlab");
const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

const notebookOf = (cells) =>
  JSON.stringify({
    cells: cells.map((source) => ({ cell_type: "code", source, metadata: {}, outputs: [], execution_count: null })),
    metadata: { kernelspec: { name: "kindling", display_name: "Kindling" } },
    nbformat: 4,
    nbformat_minor: 4,
  });

async function openNotebook(cells, skip) {
  skip(!python || !(executablePath || process.env.CI), "needs jupyterlab, and chromium on the path or in CHROMIUM");
  const jupyter = await startJupyter(python, { "lab.ipynb": notebookOf(cells) });
  onTestFinished(() => jupyter.stop(), 60_000);
  // No name resolves, so the browser can reach only the server.
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close(), 60_000);
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  page.setDefaultTimeout(90_000);
  const { baseUrl, token } = jupyter.serverSettings;
  await page.goto(`${baseUrl}lab/tree/lab.ipynb?token=${token}`);

  const cell = (index) => page.locator(".jp-Notebook .jp-CodeCell").nth(index);
  const editor = (index) => cell(index).locator(".cm-content");
  const runUntil = async (index, text) => {
    await editor(index).click();
    await page.keyboard.press("Shift+Enter");
    await cell(index).locator(".jp-OutputArea", { hasText: text }).waitFor();
  };
  const stop = () => page.locator('.jp-NotebookPanel-toolbar [data-command="notebook:interrupt-kernel"]').click();
  await page.getByText("Kindling (Spark, Scala) | Idle").waitFor();
  return { page, cell, editor, runUntil, stop, fileUrl: `${baseUrl}api/contents/lab.ipynb?token=${token}` };
}

test("JupyterLab runs a cell, interrupts, completes and inspects", { timeout: 180_000 }, async ({ skip }) => {
  const cells = ["val temperature = 6 * 7", '{ println("looping"); while (true) {} }', "temperature + 1", ""];
  const { page, cell, editor, runUntil, stop } = await openNotebook(cells, skip);
  await runUntil(0, "temperature: Int = 42");
  await runUntil(1, "looping");
  await stop();
  await cell(1).locator(".jp-OutputArea", { hasText: "Interrupted" }).waitFor();
  await cell(1).locator(".jp-InputPrompt", { hasText: "[2]" }).waitFor();
  await runUntil(2, "Int = 43");

  await editor(3).click();
  await page.keyboard.type("temperature.toDou");
  await page.keyboard.press("Tab");
  await page.locator(".jp-Completer-item", { hasText: "toDouble" }).click();
  await editor(3).filter({ hasText: "temperature.toDouble" }).waitFor();

  await editor(3).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+Tab");
  expect(await page.locator(".jp-Tooltip").innerText()).toMatch(/toDouble.*Double/);
});

test("JupyterLab stops a flood, shows both its ends, and saves half of an emoji", { timeout: 240_000 }, async ({
  skip,
}) => {
  const floods = ['while (true) println("x")', 'while (true) print("日本語 ")'];
  const { page, cell, runUntil, stop, fileUrl } = await openNotebook([...floods, 'println("😀".take(1) + "!")'], skip);
  for (const index of floods.keys()) {
    await runUntil(index, "too much output");
    await stop();
    await cell(index).locator(".jp-OutputArea", { hasText: "Interrupted" }).waitFor({ state: "attached" });
  }
  await runUntil(2, "?!");

  const saving = page.waitForResponse(
    (response) => response.request().method() === "PUT" && response.url().includes("contents/lab.ipynb"),
  );
  await page.keyboard.press("ControlOrMeta+s");
  expect((await saving).status()).toBe(200);
  const saved = await (await page.request.get(fileUrl)).json();
  const [lines, characters] = saved.content.cells.map(({ outputs }) => outputs.map(({ text }) => text ?? "").join(""));
  expect(lines).toMatch(
    /^(x\n){10000}note: too much output; left out here: [\d,]+ lines, [\d,]+ characters\n(x\n){100}$/,
  );
  expect(characters).toMatch(
    /^[日本語 ]{50000}\nnote: too much output; left out here: [\d,]+ characters\n[日本語 ]{20000}$/,
  );
});
