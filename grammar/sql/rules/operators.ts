/** The rules of operators and predicates, from the loosest to the tightest. */
import { Numeral, type Spelling } from "../lexer/tokens.ts";
import type { Name, Ordering, Query, Term } from "../syntax/tree.ts";
import { BaseRules, type Rule, wordSet } from "./base.ts";

export const operator = (name: string, ...args: Term[]): Term => ({ kind: "operator", name, args });

const QUERY_STARTS = wordSet("SELECT WITH VALUES");

export abstract class OperatorRules extends BaseRules {
  protected abstract primary: Rule<Term>;
  protected abstract query: Rule<Query>;

  protected atSubquery(distance = 1): boolean {
    return this.peek(distance) === "(" && QUERY_STARTS.has(this.peek(distance + 1));
  }

  private leftAssociative(name: string, spellings: Spelling[], operand: () => Rule<Term>): Rule<Term> {
    return this.RULE(name, (): Term => {
      let left = this.sub(operand());
      this.MANY(() => {
        const spelling = this.oneOf(0, ...spellings);
        const right = this.sub(operand());
        left = this.ACTION(() => operator(spelling.toLowerCase(), left, right));
      });
      return left;
    });
  }

  protected expression: Rule<Term> = this.leftAssociative("expression", ["OR"], () => this.conjunction);
  private conjunction = this.leftAssociative("conjunction", ["AND"], () => this.negation);

  private negation: Rule<Term> = this.RULE("negation", () =>
    this.OR({
      ERR_MSG: "an expression",
      DEF: [
        { ALT: () => this.oneOf(1, "NOT", "!") && operator("not", this.sub(this.negation)) },
        { ALT: () => this.sub(this.predicated) },
      ],
    }),
  );

  private predicated = this.RULE("predicated", (): Term => {
    const value = this.sub(this.value);
    const predicate = this.OPTION(() =>
      this.OR([
        { ALT: () => this.SUBRULE(this.isTest, { ARGS: [value] }) },
        { ALT: () => this.take("NOT") && operator("not", this.SUBRULE(this.predicate, { ARGS: [value] })) },
        { ALT: () => this.SUBRULE(this.predicate, { ARGS: [value] }) },
      ]),
    );
    return predicate ?? value;
  });

  private isTest = this.RULE("isTest", (value: Term): Term => {
    this.take("IS");
    const verb = this.maybe(0, "NOT") ? "is not" : "is";
    const test = this.oneOf(0, "NULL", "TRUE", "FALSE", "UNKNOWN", "DISTINCT");
    const other = this.option(1, {
      GATE: () => test === "DISTINCT",
      DEF: () => this.take("FROM") && this.sub(this.value),
    });
    return this.ACTION(() => operator(`${verb} ${test.toLowerCase()}`, value, ...(other ? [other] : [])));
  });

  private predicate = this.RULE(
    "predicate",
    (value: Term): Term =>
      this.OR({
        ERR_MSG: "BETWEEN, IN or LIKE",
        DEF: [
          {
            ALT: () => {
              const lower = this.take("BETWEEN") && this.sub(this.value);
              const upper = this.take("AND") && this.sub(this.value);
              return operator("and", operator(">=", value, lower), operator("<=", value, upper));
            },
          },
          {
            GATE: () => this.atSubquery(2),
            ALT: () => {
              const query = this.take("IN") && this.parenthesized(() => this.sub(this.query));
              return { kind: "subquery", use: "in", query, values: value?.kind === "row" ? value.items : [value] };
            },
          },
          {
            ALT: () =>
              this.take("IN") && operator("in", value, ...this.parenthesized(() => this.list(0, this.expression))),
          },
          { ALT: () => this.oneOf(1, "RLIKE", "REGEXP") && operator("rlike", value, this.sub(this.value)) },
          { ALT: () => this.SUBRULE(this.like, { ARGS: [value] }) },
        ],
      }),
  );

  private like = this.RULE("like", (value: Term): Term => {
    const name = this.oneOf(0, "LIKE", "ILIKE") === "LIKE" ? "like" : "ilike";
    const quantified = this.OPTION(() => {
      const connective = this.oneOf(1, "ANY", "SOME", "ALL") === "ALL" ? "and" : "or";
      return this.parenthesized(() => this.list(0, this.expression))
        .map((pattern) => operator(name, value, pattern))
        .reduce((left, right) => operator(connective, left, right));
    });
    const plain = this.option(1, {
      GATE: () => !quantified,
      DEF: () => {
        const pattern = this.sub(this.value);
        const mark = this.after(2, ["ESCAPE"], (): Term => ({ kind: "string", value: this.sub(this.string) }));
        return operator(name, value, pattern, ...(mark ? [mark] : []));
      },
    });
    return quantified ?? plain ?? this.sub(this.value);
  });

  protected value: Rule<Term> = this.leftAssociative(
    "value",
    ["=", "==", "<=>", "<>", "!=", "<", "<=", ">", ">=", "!<", "!>"],
    () => this.bitOr,
  );
  private bitOr = this.leftAssociative("bitOr", ["|"], () => this.bitXor);
  private bitXor = this.leftAssociative("bitXor", ["^"], () => this.bitAnd);
  private bitAnd = this.leftAssociative("bitAnd", ["&"], () => this.sum);
  private sum = this.leftAssociative("sum", ["+", "-", "||"], () => this.product);
  private product = this.leftAssociative("product", ["*", "/", "%", "DIV"], () => this.unary);

  private unary: Rule<Term> = this.RULE("unary", () =>
    this.OR({
      ERR_MSG: "an expression",
      DEF: [
        {
          GATE: () => this.LA(2).tokenType === Numeral,
          ALT: () => ({ kind: "number", text: this.take("-").image + this.CONSUME(Numeral).image }),
        },
        { ALT: () => operator(`unary ${this.oneOf(1, "-", "+", "~")}`, this.sub(this.unary)) },
        { ALT: () => this.sub(this.postfix) },
      ],
    }),
  );

  private postfix = this.RULE("postfix", (): Term => {
    let term = this.sub(this.primary);
    this.MANY(() => {
      const child = term;
      term = this.OR<Term>([
        {
          ALT: () => {
            const key = this.take("[") && this.sub(this.value);
            return this.take("]") && operator("[]", child, key);
          },
        },
        {
          GATE: () => this.peek(2) === "*" && child.kind === "name",
          ALT: () => this.take(".", "*") && { kind: "star", parts: (child as { parts: Name }).parts },
        },
        {
          ALT: () => {
            const name = this.take(".") && this.sub(this.identifier);
            return child.kind === "name"
              ? { kind: "name", parts: [...child.parts, name] }
              : { kind: "field", child, name };
          },
        },
      ]);
    });
    return term;
  });

  protected namedExpression = this.RULE("namedExpression", (): Term => {
    const child = this.sub(this.expression);
    const names = this.OPTION({
      GATE: () => this.atAlias(),
      DEF: (): Name => {
        this.maybe(1, "AS");
        return this.OR({
          ERR_MSG: "a name",
          DEF: [{ ALT: () => [this.sub(this.identifier)] }, { ALT: () => this.sub(this.nameList) }],
        });
      },
    });
    return names ? { kind: "alias", child, names } : child;
  });

  protected ordering = this.RULE("ordering", (): Ordering => {
    const key = this.sub(this.expression);
    const ascending = this.OPTION(() => this.oneOf(0, "ASC", "DESC")) !== "DESC";
    const nullsFirst = this.after(1, ["NULLS"], () => this.oneOf(1, "FIRST", "LAST") === "FIRST") ?? ascending;
    return { key, ascending, nullsFirst };
  });
}
