/** Groups a run of infix operations by Scala's precedence and associativity. */

import { isLetter, isOperatorCharacter } from "../lexer/characters.ts";
import { endOf, nameOf, type Token } from "../lexer/tokens.ts";
import { IllegalSyntax } from "../syntax/illegal-syntax.ts";

const LEVELS = ["|", "^", "&", "=!", "<>", ":", "+-", "*/%"];

function precedence(name: string): number {
  const first = name.codePointAt(0) ?? 0;
  const isAssignment = name.endsWith("=") && !name.startsWith("=") && !["<=", ">=", "!="].includes(name);
  if (isAssignment && isOperatorCharacter(first)) return 0;
  if (isLetter(first)) return 1;
  const level = LEVELS.findIndex((characters) => characters.includes(name[0]));
  return 2 + (level < 0 ? LEVELS.length : level);
}

/** `operators[i]` stands between `operands[i]` and `operands[i + 1]`. Infix types all share one precedence. */
export function groupOperations<Operand>(
  operands: Operand[],
  operators: Token[],
  combine: (left: Operand, operator: Token, right: Operand) => Operand,
  levelOf: (name: string) => number = precedence,
): Operand {
  const values = [operands[0]];
  const waiting: { token: Token; level: number; toRight: boolean }[] = [];
  const reduce = (): void => {
    const [left, right] = values.splice(-2);
    values.push(combine(left, waiting.splice(-1)[0].token, right));
  };
  operators.forEach((token, index) => {
    const level = levelOf(nameOf(token));
    const toRight = nameOf(token).endsWith(":");
    for (let top = waiting.at(-1); top && top.level >= level; top = waiting.at(-1)) {
      if (top.level === level && top.toRight !== toRight) {
        const message = `'${top.token.image}' and '${token.image}' group in opposite directions; add parentheses`;
        throw new IllegalSyntax(message, { start: token.startOffset, end: endOf(token) });
      }
      if (top.level === level && toRight) break;
      reduce();
    }
    waiting.push({ token, level, toRight });
    values.push(operands[index + 1]);
  });
  while (waiting.length > 0) reduce();
  return values[0];
}
