/** How a cell's progress reaches Jupyter. Real progress depends on the clock, so its events are given here. */
import { expect, test } from "vitest";
import { Cell } from "../../src/kernel/cell.ts";
import { CellOutput } from "../../src/kernel/cell-output.ts";

function published(...events) {
  const messages = [];
  const cell = new Cell(new CellOutput((type, content) => messages.push({ type, ...content })));
  for (const event of events) cell.on(event);
  cell.end();
  return messages;
}

const progress = (done, detail) => ({ kind: "progress", label: "Fitting", done, total: 4, detail });

test("all of a cell's progress is one display, left empty even by a job that never ends", () => {
  const messages = published(progress(1), progress(2, "loss 0.5"), { kind: "progressEnd" }, progress(3));
  expect(messages.map(({ type, data }) => [type, data["text/plain"]])).toEqual([
    ["display_data", "Fitting  25%"],
    ["update_display_data", "Fitting  50%  loss 0.5"],
    ["update_display_data", ""],
    ["update_display_data", "Fitting  75%"],
    ["update_display_data", ""],
  ]);
  expect(new Set(messages.map(({ transient }) => transient.display_id)).size).toBe(1);
});

test("progress gets a new display after the output is cleared", () => {
  const types = published(progress(1), { kind: "clear" }, progress(2)).map(({ type }) => type);
  expect(types).toEqual(["display_data", "clear_output", "display_data", "update_display_data"]);
});

test("a file's name stays text in the bar", () => {
  expect(published(progress(1, "<i>.csv"))[0].data["text/html"]).toContain("&#60;i&#62;.csv");
});
