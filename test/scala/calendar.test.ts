/** The calendar against JavaScript's, and patterns against themselves. */
import { expect, test } from "vitest";
import { civilOf, dayOfWeek, daysOf } from "../../src/scala/time/calendar.ts";
import { patternFormatter } from "../../src/scala/time/pattern-format.ts";
import { patternParser } from "../../src/scala/time/pattern-parse.ts";
import { zoneNamed } from "../../src/scala/time/zone.ts";

test("days and dates agree with Date over five thousand years", () => {
  for (let days = -1_000_000; days < 1_000_000; days += 367) {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect([civilOf(days), daysOf(year, month, day), dayOfWeek(days) % 7]).toEqual([
      { year, month, day },
      days,
      date.getUTCDay(),
    ]);
  }
});

test.each(["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "EEEE, d MMMM yy h:mm:ss.SSS a Z", "yyyyDDD[ kkmmssSSS]xx"])(
  "%s reads what it writes",
  (pattern) => {
    const [write, read] = [patternFormatter(pattern), patternParser(pattern)];
    for (let seconds = 1e9; seconds < 2e9; seconds += 9_999_991) {
      const text = write(zoneNamed("America/St_Johns").momentAt(seconds, 25e7));
      expect(zoneNamed("UTC").microsOf(read(text))).toBe(BigInt(seconds) * 1_000_000n + 250_000n);
    }
  },
);
