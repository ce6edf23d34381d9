/** The error for text that fits the grammar's shape but is not allowed, such as an unknown escape. */
import type { Span } from "./tree.ts";

export class IllegalSyntax {
  constructor(
    readonly message: string,
    readonly span: Span,
  ) {}
}
