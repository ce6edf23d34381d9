/** Says what each line would be if it is not the Scala that it stands among: prose, old output, damaged code. */
import { tokenize } from "../../../grammar/scala/lexer/lexer.ts";
import { reserved } from "../../../grammar/scala/lexer/tokens.ts";
import { withPlainCharacters } from "./characters.ts";
import type { Guess, LineReading } from "./guess.ts";
import { BULLET, definedNames, isDeclaration, isOutputLine } from "./old-output.ts";

/** Whether the session has a value of this name. */
export type IsDefined = (name: string) => boolean;

const MAGIC = /^(?:%%?[A-Za-z]|![a-z]+ +[-\w]|import +\$(?:ivy|repo|cp|dep)\b|interp\.(?:load|repositories)\b)/;
const RULER = /^([-=*_~.])\1{2,}$/;
const CALL = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*\(.*\)$|^[a-z]\w*(?:\. ?\w+)* ?\(/;
const NUMBERING = /^(?:[-*•>]+ +)?(?:\d+(?:\.\d+)*(?:[-.):]+ *| +(?=\p{Lu}))|[a-z]\) +)?(?:[¿¡]|\*\*)?/u;
const ONLY_WORDS = /^(?:[\p{L}\p{N}\s,:;'’"“”¿?¡!%/*#-]|\.(?!\p{L})|(?<= )\(|\))+$/u;
const OPENS_WITH_WORDS = /^(?:[\p{L}\p{N}'’]+[,:]? +){3}\p{L}/u;
/** Code with a wrong or misplaced keyword deserves an error, which can name the mend. */
const DAMAGED_CODE = /^(?:va[lr]|def) |^\w+ +\(.*\)$|^\S+ va[lr]\b|^[^=]{0,40}=.*[("]|^\S+ +\w+ *\. *\w+ *\. *\w/i;
/** `5.seconds` is no numbered instruction. */
const MEMBER_OF_NUMBER = /^\d+(?:\.\d+)?\.[a-z]\w*(?:$|\s*[-+*/<>=;,)])/;

/** The indexes of the lines that start inside a string or a comment. */
export function quotedLines(lines: string[]): Set<number> {
  const text = lines.join("\n");
  const quoted = new Set<number>();
  let index = 0;
  let lineEnd = lines[0]?.length ?? 0;
  for (const { startOffset, image } of tokenize(text)) {
    while (lineEnd < startOffset + image.length && index + 1 < lines.length) {
      if (lineEnd >= startOffset) quoted.add(index + 1);
      lineEnd += lines[++index].length + 1;
    }
  }
  return quoted;
}

function isProse(line: string, isName: IsDefined): boolean {
  const sentence = line.replace(NUMBERING, "");
  const isListed = sentence !== line && !/^[-*] /.test(line);
  const first = /^\p{L}[\p{L}\p{N}_]*/u.exec(sentence)?.[0];
  if (first === undefined || DAMAGED_CODE.test(sentence) || MEMBER_OF_NUMBER.test(line)) return false;
  const fewest = isListed || /^\p{Lu}.*:$/u.test(sentence) ? 1 : /^\p{Lu}/u.test(first) ? 2 : 3;
  const isWords = ONLY_WORDS.test(sentence) && sentence.split(/\s+/).length >= fewest;
  return (isWords || OPENS_WITH_WORDS.test(sentence)) && (isListed || !(reserved.has(first) || isName(first)));
}

function strayKind(line: string, above: string, below: string, isName: IsDefined): Guess | undefined {
  if (/^#(?!::)/.test(line)) return "remark";
  if (MAGIC.test(line)) return "magic";
  // A parameter on a line of its own looks like an echo, and an argument may look like words.
  if (/[,(]\s*(?:\/\/.*)?$/.test(above)) return undefined;
  if (line === "root" ? below.includes("|--") : isOutputLine(line)) return "output";
  return RULER.test(line) || isProse(line, isName) ? "prose" : undefined;
}

export function readingsOf(lines: string[], knows: IsDefined): LineReading[] {
  const quoted = quotedLines(lines);
  const defined = definedNames(lines);
  // Sentences open with `List` or `Map` more often than statements do.
  const isName = (word: string): boolean => defined.has(word) || (/^\p{Ll}/u.test(word) && knows(word));
  const isAlone = lines.filter((line) => line.trim() !== "").length === 1;
  let above = "";
  return lines.map((line, index): LineReading => {
    if (quoted.has(index) || line === "") return { text: line, guesses: [] };
    let reading = withPlainCharacters(line);
    const item = reading.text.replace(BULLET, "");
    if (
      item !== reading.text &&
      (isDeclaration(item) || (/^\S/.test(line) && (CALL.test(item) || DAMAGED_CODE.test(item))))
    )
      reading = { text: item, guesses: [...reading.guesses, "bullet"] };
    const kind = strayKind(reading.text.trim(), above, lines[index + 1] ?? "", isName);
    // One line by itself was typed as code, however it looks.
    if (kind && (!isAlone || kind === "magic" || kind === "remark")) return { text: "", guesses: [kind] };
    if (!/^\s*(?:\/\/|$)/.test(reading.text)) above = reading.text;
    return reading;
  });
}
