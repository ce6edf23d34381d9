/** Turns underscores, and what stands before an arrow, into the parameters of a lambda. */

import { IllegalSyntax } from "../syntax/illegal-syntax.ts";
import type { Expression, LambdaParam, Span, TypeTree } from "../syntax/tree.ts";

/** The underscores that no expression has bound yet. One is bound by the first expression that is more than itself. */
export class Placeholders {
  private readonly open: LambdaParam[] = [];
  private count = 0;

  /** Taken where an expression starts: those opened later are inside it. */
  get mark(): number {
    return this.open.length;
  }

  add(span: Span): Expression {
    const name = `_$${++this.count}`;
    this.open.push({ kind: "LambdaParam", name, ...span });
    return { kind: "Identifier", name, ...span };
  }

  private isBare(expression: Expression): boolean {
    if (expression.kind === "Ascription" || expression.kind === "Spread") return this.isBare(expression.value);
    if (expression.kind === "Parenthesized") return this.isBare(expression.inner);
    return expression.kind === "Identifier" && expression.name === this.open.at(-1)?.name;
  }

  /** `_: T` gives its parameter that type. */
  ascribe(expression: Expression, type: TypeTree): void {
    if (this.isBare(expression)) this.open.push({ ...this.open.splice(-1)[0], type });
  }

  bind(mark: number, body: Expression): Expression {
    if (this.open.length === mark || this.isBare(body)) return body;
    return { kind: "Lambda", params: this.open.splice(mark), body, start: body.start, end: body.end };
  }

  requireBound(mark: number): void {
    if (this.open.length === mark) return;
    const { start, end } = this.open[mark];
    throw new IllegalSyntax("this _ stands for nothing: it must be part of a larger expression", { start, end });
  }

  /** Reads what was parsed as an expression, before `=>` was seen, as parameters. */
  parametersFrom(mark: number, head: Expression): LambdaParam[] {
    const unused = new Set(this.open.splice(mark).map((param) => param.name));
    const parameter = (given: Expression): LambdaParam => {
      const { start, end } = given;
      const [named, type] = given.kind === "Ascription" ? [given.value, given.type] : [given, undefined];
      if (named.kind !== "Identifier")
        throw new IllegalSyntax("only parameter names can stand before =>", { start, end });
      return { kind: "LambdaParam", name: unused.has(named.name) ? "_" : named.name, type, start, end };
    };
    if (head.kind === "Literal" && head.constant.type === "Unit") return [];
    if (head.kind === "Tuple") return head.elements.map(parameter);
    return [parameter(head.kind === "Parenthesized" ? head.inner : head)];
  }
}
