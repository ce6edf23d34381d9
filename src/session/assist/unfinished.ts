/** Reads the brackets and quotes that are still open at the end of some code. */

export interface OpenBracket {
  /** A bracket, a quote, or `${` for code inside an interpolated string. */
  readonly mark: string;
  readonly at: number;
  readonly isInterpolated?: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "${": "}",
  '"': '"',
  '"""': '"""',
  "//": "\n",
  "/*": "*/",
};

export const closingText = (open: readonly OpenBracket[]): string =>
  open
    .map(({ mark }) => CLOSERS[mark])
    .reverse()
    .join("");

/** The outermost first. */
export function openAtEnd(code: string): OpenBracket[] {
  const open: OpenBracket[] = [];
  for (let at = 0; at < code.length; at++) {
    const inner = open.at(-1);
    const starts = (text: string): boolean => code.startsWith(text, at);
    if (inner && (starts(CLOSERS[inner.mark]) || (inner.mark === '"' && code[at] === "\n"))) {
      at += CLOSERS[inner.mark].length - 1;
      open.pop();
    } else if (inner && /^["/]/.test(inner.mark)) {
      if (inner.isInterpolated && starts("${")) open.push({ mark: "${", at: at++ });
      else if (inner.mark === '"' && code[at] === "\\") at++;
    } else if (/^'(?:\\.|[^'\\])'/.test(code.slice(at, at + 4))) {
      at = code.indexOf("'", at + (code[at + 1] === "\\" ? 3 : 2));
    } else {
      const mark = ['"""', "//", "/*", '"', "(", "[", "{"].find(starts);
      if (mark) open.push({ mark, at, isInterpolated: mark[0] === '"' && /\w/.test(code[at - 1] ?? "") });
      at += (mark?.length ?? 1) - 1;
    }
  }
  return open;
}
