/**
 * Recognises what a machine translator or a word processor does to code. The rules read tokens, so strings and comments
 * are safe, and they are asked only about a line that the compiler has rejected.
 */
import { canEndStatement } from "../../../grammar/scala/lexer/layout.ts";
import { tokenize } from "../../../grammar/scala/lexer/lexer.ts";
import { endOf, reserved, T, type Token } from "../../../grammar/scala/lexer/tokens.ts";
import type { Diagnostic } from "../../compiler/model/diagnostics.ts";

/** The code of one line from some token on, with what the compiler said about that line. */
interface Site {
  readonly before: Token | undefined;
  readonly startsStatement: boolean;
  readonly tokens: readonly Token[];
  /** The text from the first of `tokens` to the end of the line. */
  readonly rest: string;
  readonly complaints: readonly Diagnostic[];
}

/** `from` is the start of the site's `rest`. */
type Rule = (site: Site) => { from: string; to: string; message: string } | undefined;

const TRANSLATED: Record<string, RegExp> = {
  import: /^(?:importar|importa|importe|importer|importieren|importaci[oó]n|importação)$/,
  new: /^(?:nuev[oa]|nov[oa]|nouveau|nouvelle|neue?[rs]?)$/,
  val: /^(?:valor|valeur)$/,
  true: /^(?:verdadero|verdadeiro|vrai)$/,
  false: /^(?:falso|faux)$/,
};

const DEFINITION = /^\s+(?:[\p{L}_][\p{L}\d_]*\s*)?(?:\([^=]*\)\s*)?(?::[^=]+)?=/u;
const TYPE_DEFINITION = /^\s+\p{L}[\p{L}\d_]*\s*(?:[({[]|extends\b)/u;
/** What has to follow a word for it to be taken as this keyword. */
const FOLLOWS: Record<string, RegExp> = {
  import: /^\s+\p{L}+\s*\./u,
  new: /^\s+\p{Lu}/u,
  val: DEFINITION,
  var: DEFINITION,
  def: /^\s+\p{L}[\p{L}\d_]*\s*[([:=]/u,
  class: TYPE_DEFINITION,
  object: TYPE_DEFINITION,
  case: /^\s+(?:class\b|.*=>)/,
};

const startsExpression = ({ before }: Site): boolean =>
  !before || (before.tokenType !== T.Dot && !canEndStatement(before));

const keyword: Rule = (site) => {
  const [{ image: from, tokenType }] = site.tokens;
  if (tokenType !== T.Name) return undefined;
  const word = from.toLowerCase();
  const to = reserved.has(word) ? word : Object.keys(TRANSLATED).find((key) => TRANSLATED[key].test(word));
  if (to === undefined || to === from) return undefined;
  const isUnknown = site.complaints.some(({ missingName }) => missingName === from);
  const fits = FOLLOWS[to]
    ? startsExpression(site) && FOLLOWS[to].test(site.rest.slice(from.length))
    : isUnknown && /^(?:true|false|null|if|for|while)$/.test(to);
  const cause = word === to ? "keywords are written in lower case" : "keywords are never translated";
  return fits ? { from, to, message: `${from} should be ${to}: ${cause}` } : undefined;
};

const swappedDefinition: Rule = ({ before, rest }) => {
  const found = !before && /^([\p{L}_][\p{L}\d_]*)\s+(va[lr])(?=\s*=)/iu.exec(rest);
  if (!found || reserved.has(found[1])) return undefined;
  const word = found[2].toLowerCase();
  return { from: found[0], to: `${word} ${found[1]}`, message: `${word} comes before the name that it defines` };
};

const closeSplices = (text: string): string => text.replace(/(?<!\$)\$ +(?=[{\p{L}])/gu, "$");

const detachedInterpolator: Rule = (site) => {
  const [name, string] = site.tokens;
  if (!/^(?:s|f|raw|\$)$/.test(name.image) || name.tokenType !== T.Name || string?.tokenType !== T.Text)
    return undefined;
  // In `a f "b"` the name is a method, but nobody calls one `$`.
  if (name.image !== "$" && !startsExpression(site)) return undefined;
  return {
    from: site.rest.slice(0, endOf(string) - name.startOffset),
    to: name.image + (name.image === "$" ? string.image : closeSplices(string.image)),
    message: `no space may stand between ${name.image} and its string`,
  };
};

const detachedSplice: Rule = ({ tokens, rest }) => {
  const found = tokens[0].tokenType === T.Invalid && /^\$ +(?=\{)/.exec(rest);
  return found ? { from: found[0], to: "$", message: "no space may stand between $ and {" } : undefined;
};

/** No expression can hold these, with a space inside. */
const SPLIT_OPERATOR = /^(?:= *! *=|= *= *=|[=!<>+*/-] +=|= +>|& +&|\| +\|)(?![=>])/;

const splitOperator: Rule = ({ before, tokens, rest }) => {
  const isInString = tokens[0].tokenType === T.InterpolationText;
  if (!before || isInString || before.tokenType === T.Def) return undefined;
  const from = SPLIT_OPERATOR.exec(rest)?.[0];
  if (!from?.includes(" ")) return undefined;
  const to = from.replaceAll(" ", "");
  return { from, to, message: `${to} is written without spaces` };
};

/** Anywhere but after the variable of a `for`, this is "less than minus". */
const splitGenerator: Rule = ({ tokens, rest }) => {
  const found = tokens[0].tokenType === T.For && /^(for *[({] *(?:[\p{L}\d_]+|\([^()]*\)) *)< +-/u.exec(rest);
  return found ? { from: found[0], to: `${found[1]}<-`, message: "<- is written without spaces" } : undefined;
};

/** Spaces round the dot of a selection are legal, so only those in a number are damage. */
const splitNumber: Rule = ({ tokens, rest }) => {
  const from = tokens[0].tokenType === T.Number && /^\d+(?: +\. *|\. +)\d+/.exec(rest)?.[0];
  return from ? { from, to: from.replaceAll(" ", ""), message: "a number has no spaces round its dot" } : undefined;
};

const trailingRemark: Rule = ({ before, tokens, rest, complaints }) => {
  const [mark] = tokens;
  if (!before || !canEndStatement(before) || mark.tokenType === T.InterpolationText) return undefined;
  if (!/^(?:-{2,}>?|={2,}>|<-{2,}|#+|→)$/.test(mark.image)) return undefined;
  const remark = rest.slice(mark.image.length).trim();
  const isNoMethod = complaints.some(({ message }) => message.endsWith(` has no member ${mark.image}`));
  const isProse =
    /^\p{L}+,? +\p{L}/u.test(remark) &&
    complaints.some(({ isSyntax, span }) => isSyntax && span.end > mark.startOffset);
  const isHashComment = mark.tokenType === T.Hash && /^# /.test(rest);
  if (!isNoMethod && !isProse && !isHashComment) return undefined;
  return { from: rest, to: `// ${remark}`, message: "a remark after code has to start with //" };
};

/** Pasting drops the mark before sound code, but damaged code still has it. */
const listMark: Rule = ({ tokens, rest, startsStatement }) => {
  const from = startsStatement && tokens.length > 2 && /^[*•] +/.exec(rest)?.[0];
  return from ? { from, to: "", message: "a list mark is not part of the code" } : undefined;
};

const RULES = [
  listMark,
  swappedDefinition,
  keyword,
  detachedInterpolator,
  detachedSplice,
  splitGenerator,
  splitOperator,
  splitNumber,
  trailingRemark,
];

function damageOnLine(text: string, all: readonly Token[], start: number, complaints: Diagnostic[]): Diagnostic[] {
  const end = `${text}\n`.indexOf("\n", start);
  const tokens = all.filter(({ startOffset }) => startOffset >= start && startOffset < end);
  const found: Diagnostic[] = [];
  tokens.forEach(({ startOffset }, i) => {
    if (startOffset < (found.at(-1)?.span.end ?? 0)) return;
    const startsStatement = tokens[i] === all[0];
    const site = {
      before: tokens[i - 1],
      startsStatement,
      tokens: tokens.slice(i),
      rest: text.slice(startOffset, end),
      complaints,
    };
    const damage = RULES.map((rule) => rule(site)).find(Boolean);
    if (!damage) return;
    const { message, ...edit } = damage;
    found.push({ span: { start: startOffset, end: startOffset + edit.from.length }, message, edit });
  });
  return found;
}

/** The damage on the lines that `diagnostics` point at, each with the edit that undoes it. */
export function findDamage(text: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const tokens = tokenize(text).filter(({ tokenType }) => tokenType !== T.Comment);
  const lineStart = ({ span }: Diagnostic): number => text.slice(0, span.start ?? 0).lastIndexOf("\n") + 1;
  return [...new Set(diagnostics.map(lineStart))].flatMap((start) =>
    damageOnLine(
      text,
      tokens,
      start,
      diagnostics.filter((diagnostic) => lineStart(diagnostic) === start),
    ),
  );
}
