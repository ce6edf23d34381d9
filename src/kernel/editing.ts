/** Answers what a client asks about code that is being typed. Jupyter counts code points, and the session UTF-16 units. */
import type { Session } from "../session/interface/session.ts";
import type { Content } from "./wire.ts";

function codeAndCursor(request: Content): [code: string, cursor: number] {
  const code = String(request.code ?? "");
  if (typeof request.cursor_pos !== "number") return [code, code.length];
  return [code, [...code].slice(0, Math.max(0, request.cursor_pos)).join("").length];
}

export async function complete(session: Session, request: Content): Promise<Content> {
  const [code, cursor] = codeAndCursor(request);
  const found = await session.complete(code, cursor);
  const [start, end] = [found.start, found.end].map((offset) => [...code.slice(0, offset)].length);
  // JupyterLab and VS Code take each match's icon and signature from this field.
  const types = found.items.map(({ text, kind, detail }) => ({ start, end, text, type: kind, signature: detail }));
  return {
    matches: found.items.map(({ text }) => text),
    cursor_start: start,
    cursor_end: end,
    metadata: { _jupyter_types_experimental: types },
  };
}

export async function inspect(session: Session, request: Content): Promise<Content> {
  const text = await session.inspect(...codeAndCursor(request));
  return { found: Boolean(text), data: text ? { "text/plain": text } : {}, metadata: {} };
}

export async function completeness(request: Content): Promise<Content> {
  const code = String(request.code ?? "");
  const { parse } = await import("../../grammar/scala/parse.ts");
  const { isIncomplete } = await import("../../grammar/scala/split.ts");
  // A command or a magic is no Scala, and a cell magic takes lines until an empty one.
  if (/^\s*%%/.test(code) && !/\n\s*$/.test(code)) return { status: "incomplete", indent: "" };
  if (/^\s*(?::|%%?)[a-z]/i.test(code)) return { status: "complete" };
  if (isIncomplete(code)) return { status: "incomplete", indent: "  " };
  return { status: parse(code).problems.length > 0 ? "invalid" : "complete" };
}
