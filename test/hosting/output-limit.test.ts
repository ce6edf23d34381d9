/** What a notebook's cell shows of a flood. */
import { expect, test, vi } from "vitest";
import { OutputLimit } from "../../src/hosting/output-limit.ts";

const text = (text, stream = "stdout") => ({ kind: "output", stream, text });
const numbered = (from, to) => Array.from({ length: to - from }, (_, i) => `${from + i}\n`).join("");
const printed = (events) => events.map((event) => (event.kind === "output" ? event.text : "")).join("");
const note = (amounts) => `note: too much output; left out here: ${amounts}\n`;

function shown(events) {
  const passed = [];
  const limit = new OutputLimit("notebook", (event) => passed.push(event));
  for (const event of events) limit.on(event);
  limit.release();
  return passed;
}

test.each([7, 4096, 1e6])("the start, the count and the end do not depend on pieces of %i characters", (size) => {
  const pieces = numbered(0, 30_000).match(new RegExp(`.{1,${size}}`, "gs"));
  expect(printed(shown(pieces.map((piece) => text(piece))))).toBe(
    numbered(0, 10_000) + note("19,900 lines, 119,400 characters") + numbered(29_900, 30_000),
  );
});

test("output that is only just too long is whole", () => {
  expect(printed(shown([text(numbered(0, 10_100))]))).toBe(numbered(0, 10_100));
});

test("one long line is cut between characters", () => {
  const all = printed(shown([text(`a${"😀".repeat(400_000)}b`)]));
  expect(all).toBe(`a${"😀".repeat(24_999)}\n${note("730,004 characters")}${"😀".repeat(9999)}b`);
});

test("displays, and streams that take turns, stay few", () => {
  const displays = shown(Array.from({ length: 5000 }, (_, i) => ({ kind: "display", data: { "text/plain": `${i}` } })));
  expect(printed(displays)).toBe(note("3,990 displays"));
  expect(displays.at(-1).data["text/plain"]).toBe("4999");
  const turns = shown(Array.from({ length: 5000 }, (_, i) => text("x\n", i % 2 ? "stderr" : "stdout")));
  expect(printed(turns)).toBe("x\n".repeat(1000) + note("3,990 lines, 7,980 characters") + "x\n".repeat(10));
});

test("the end of a flood comes before its statement's outcome, and later statements still print", () => {
  const events = shown([text(numbered(0, 30_000)), { kind: "outcome" }, text("after\n")]);
  const at = events.findIndex(({ kind }) => kind === "outcome");
  expect([printed(events.slice(0, at)).slice(-6), printed(events.slice(at))]).toEqual(["29999\n", "after\n"]);
});

test("the latest lines show while the flood lasts", () => {
  vi.useFakeTimers();
  const passed = [];
  new OutputLimit("notebook", (event) => passed.push(event)).on(text(numbered(0, 10_101)));
  vi.runAllTimers();
  vi.useRealTimers();
  expect(passed.at(-1).kind).toBe("overflow");
  expect(passed.at(-1).text).toMatch(new RegExp(`^note: too much output.*\\n${numbered(10_091, 10_101)}$`));
});

test("a note from the part that is left out is still shown", () => {
  const events = [text(numbered(0, 20_000)), text("note: a guess\n", "stderr"), text(numbered(0, 200))];
  expect(printed(shown(events))).toContain(`characters\nnote: a guess\n${numbered(100, 200)}`);
});
