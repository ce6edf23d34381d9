/** Reads transcripts, and decides whether Kindling's output agrees with a recorded one (see docs/contributing/testing.md). */

const DECIMAL = /(-?\d+\.\d+(?:E-?\d+)?)/;
const COMPILE_ERROR = /^\S+:\d+(?::\d+)?: error: /;
const EXCEPTION = /^(?:(?:[a-z]\w*\.)+|<\*>)[\w$]*(?:Exception|Error)\b/;
/** Failing where Spark fails does not count when the reason is Kindling's own. */
const OWN_FAULT = /internal|not (?:supported|implemented)|\b(?:Type|Reference|Range|Syntax)Error\b/i;

/** Each statement as `{ input, output }`, both lists of lines; the input keeps its prompts. */
export function readTranscript(text) {
  const entries = [];
  for (const line of text.split(/\r?\n/)) {
    const entry = entries.at(-1);
    if (line.startsWith("scala> ")) entries.push({ input: [line], output: [] });
    else if (entry?.output.length === 0 && line.startsWith("     |")) entry.input.push(line);
    else entry?.output.push(line.replace(/[ \t]+$/, ""));
  }
  return entries.map(({ input, output }) => ({ input, output: withoutBlankEnd(output) }));
}

export function toleranceOf(text) {
  return Number(/^\/\/ tolerance: (\S+)/.exec(text)?.[1] ?? 1e-6);
}

function withoutBlankEnd(lines) {
  return lines.slice(0, lines.findLastIndex((line) => line !== "") + 1);
}

/** Equal, with `<*>` standing for any text. */
function fits(expected, actual) {
  const [first, ...rest] = expected.split("<*>");
  if (rest.length === 0) return expected === actual;
  const last = rest.pop();
  let at = actual.startsWith(first) ? first.length : -1;
  for (const piece of rest) {
    const found = at < 0 ? -1 : actual.indexOf(piece, at);
    at = found < 0 ? -1 : found + piece.length;
  }
  return at >= 0 && actual.endsWith(last) && at <= actual.length - last.length;
}

/** The same value in another notation is a difference. */
function isNear(expected, actual, tolerance) {
  const gap = Math.abs(Number(expected) - Number(actual));
  return expected === actual || (gap > 0 && gap <= tolerance * Math.max(Math.abs(Number(expected)), 1e-3));
}

/** Whether padding has a reason to differ: a decimal of another length, or text that `<*>` hides. */
function hasOtherWidths(expected, actual) {
  const widths = (lines) =>
    lines.flatMap((line) => line.split(DECIMAL).filter((_, i) => i % 2 === 1)).map((d) => d.length);
  return String(widths(expected)) !== String(widths(actual)) || expected.some((line) => line.includes("<*>"));
}

/** Other last digits move the place where a long line is cut and, when `isShifted`, a table's borders. */
function isNearLine(expected, actual, tolerance, isShifted) {
  let pair = [expected, actual];
  if (isShifted && /^\+[-+]+\+$/.test(expected)) return expected.replace(/-+/g, "-") === actual.replace(/-+/g, "-");
  const whole = Math.min(...pair.map((line) => (line.endsWith("...") ? line.split(",").length - 1 : 0)));
  if (whole > 0) pair = pair.map((line) => line.split(",").slice(0, whole).join(","));
  const [wanted, found] = pair.map((line) => {
    const pieces = line
      .replace(/^res\d+:/, "res:")
      .replace(/,[-\d.E]*\.\.\./g, "...")
      .split(DECIMAL);
    return { frame: pieces.filter((_, i) => i % 2 === 0).join("#"), numbers: pieces.filter((_, i) => i % 2 === 1) };
  });
  const unpadded = (frame) => frame.replace(/ *\| */g, "|").replace(/# +/g, "# ");
  const frames = [wanted, found].map(({ frame }) => (isShifted ? unpadded(frame) : frame));
  return (
    fits(frames[0], frames[1]) &&
    wanted.numbers.length === found.numbers.length &&
    wanted.numbers.every((number, i) => isNear(number, found.numbers[i], tolerance))
  );
}

/** For each expected line, whether the line printed in its place agrees. */
export function agreementByLine(expected, actual, tolerance) {
  const isShifted = hasOtherWidths(expected, actual);
  return expected.map(
    (line, i) =>
      i < actual.length &&
      (fits(line, actual[i]) || (tolerance > 0 && isNearLine(line, actual[i], tolerance, isShifted))),
  );
}

function linesAgree(expected, actual, tolerance) {
  return expected.length === actual.length && agreementByLine(expected, actual, tolerance).every(Boolean);
}

function failureIn(lines) {
  const at = lines.findIndex((line) => COMPILE_ERROR.test(line) || EXCEPTION.test(line));
  if (at < 0) return undefined;
  const name = COMPILE_ERROR.test(lines[at]) ? "a compile error" : EXCEPTION.exec(lines[at])[0];
  return { name, before: withoutBlankEnd(lines.slice(0, at)) };
}

/** The same output first, then the same kind of failure, in any words. */
function failsAlike(expected, actual, tolerance) {
  const wanted = failureIn(expected);
  if (OWN_FAULT.test(actual.join("\n")) && !OWN_FAULT.test(expected.join("\n"))) return false;
  if (wanted.name.startsWith("<*>")) {
    const at = actual.findIndex((line) => fits(`${wanted.name}<*>`.replaceAll("$", "<*>"), line.split(" ")[0]));
    return at >= 0 && linesAgree(wanted.before, withoutBlankEnd(actual.slice(0, at)), tolerance);
  }
  const found = failureIn(actual);
  return found?.name === wanted.name && linesAgree(wanted.before, found.before, tolerance);
}

export function agrees({ input, output }, printed, tolerance) {
  if (output.join("\n") === "<varies>") return printed.length > 0 && !failureIn(printed);
  const compared = output.length > 1 && output.at(-1) === "<...>" ? output.length - 1 : Infinity;
  const [expected, actual] = [output.slice(0, compared), printed.slice(0, compared)];
  if (failureIn(expected)) return linesAgree(expected, actual, 0) || failsAlike(expected, actual, tolerance);
  if (linesAgree(expected, actual, tolerance)) return true;
  // Spark's own `foreach` prints its partitions in any order.
  const isUnordered = tolerance > 0 && input.some((line) => line.includes("foreach"));
  return isUnordered && expected.toSorted().join("\n") === actual.toSorted().join("\n");
}
