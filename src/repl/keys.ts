/** Decodes what a terminal sends into keys, typed text and pastes. */

export interface Key {
  /** "text" or "paste", which carry text; else a name such as "up", "ctrl-a" or "alt-left". */
  readonly name: string;
  readonly text: string;
}

export const PASTE_START = "\x1b[200~";
export const PASTE_END = "\x1b[201~";
const ESCAPE = "\x1b";

const SINGLE: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\b": "backspace",
  "\x7f": "backspace",
  "\x1f": "ctrl-_",
  [ESCAPE]: "escape",
};
const BY_LETTER: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  P: "f1",
  Z: "shift-tab",
  "[A": "f1",
};
const BY_NUMBER: Record<string, string> = { 1: "home", 3: "delete", 4: "end", 7: "home", 8: "end", 11: "f1" };

/** These two match what follows an escape. */
const SEQUENCE = /^(?:\[|O)(\d*)(?:;(\d+))?[\d;]*(\[[A-E]|[@-~])/;
const HALF_SEQUENCE = /^\[[\d;]*$/;
const TEXT = /^[\t\n\r -~\u0080-\uffff]+/;

export const key = (name: string, text = ""): Key => ({ name, text });

const withNewlines = (text: string): string => text.replace(/\r\n?/g, "\n");

function nameOf(character: string): string {
  return (
    SINGLE[character] ?? (character < " " ? `ctrl-${String.fromCharCode(character.charCodeAt(0) + 96)}` : character)
  );
}

/** Nobody types on after Enter or Tab within one burst, so such text was pasted by a terminal that marks no pastes. */
function keysOfText(burst: string): Key[] {
  const text = withNewlines(burst);
  let end = text.length;
  while (end > 0 && "\t\n".includes(text[end - 1])) end--;
  const body = text.slice(0, end);
  if (/[\t\n]/.test(body))
    return text.endsWith("\n") ? [key("paste", text.slice(0, -1)), key("enter")] : [key("paste", text)];
  const ending = [...text.slice(end)].map((character) => key(nameOf(character)));
  return body === "" ? ending : [key("text", body), ...ending];
}

/** The key that an escape starts, and how many characters after the escape belong to it. */
function escaped(after: string): [Key, number] {
  const sequence = SEQUENCE.exec(after);
  if (!sequence) {
    const standsAlone = after === "" || after[0] === ESCAPE || after[0] === "\x03";
    return standsAlone ? [key("escape"), 0] : [key(`alt-${nameOf(after[0])}`), 1];
  }
  const [whole, number, modifiers = "1", last] = sequence;
  const name = (last === "~" ? BY_NUMBER[number] : BY_LETTER[last]) ?? "unknown";
  // Ctrl and Alt both make a cursor key move by words.
  return [key(Number(modifiers) > 2 ? `alt-${name}` : name), whole.length];
}

/** `rest` is a paste or a sequence whose end is still to come. */
export function decode(input: string): { keys: Key[]; rest: string } {
  const keys: Key[] = [];
  let rest = input;
  while (rest !== "") {
    let length = 1;
    if (rest.startsWith(PASTE_START)) {
      const end = rest.indexOf(PASTE_END);
      // Ctrl-C is the way out of a paste whose end was lost.
      length = end >= 0 ? end + PASTE_END.length : rest.indexOf("\x03");
      if (length < 0) break;
      if (end >= 0) keys.push(key("paste", withNewlines(rest.slice(PASTE_START.length, end))));
    } else if (rest[0] === ESCAPE) {
      if (HALF_SEQUENCE.test(rest.slice(1))) break;
      const [found, more] = escaped(rest.slice(1));
      keys.push(found);
      length += more;
    } else {
      const text = TEXT.exec(rest)?.[0];
      for (const each of text ? keysOfText(text) : [key(nameOf(rest[0]))]) keys.push(each);
      length = text?.length ?? 1;
    }
    rest = rest.slice(length);
  }
  return { keys, rest };
}
