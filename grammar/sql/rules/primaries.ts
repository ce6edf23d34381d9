/** The rules of what operators apply to: literals, names, calls, windows, CASE and CAST. */
import { Identifier, Numeral, Text } from "../lexer/tokens.ts";
import type { Call, FrameBound, Term, Window } from "../syntax/tree.ts";
import { type Rule, wordSet } from "./base.ts";
import { OperatorRules, operator } from "./operators.ts";

const TIME_UNIT = /^(YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|(MILLI|MICRO)?SECOND)S?$/;
const TRIMS: Readonly<Record<string, string>> = { BOTH: "trim", LEADING: "ltrim", TRAILING: "rtrim" };
const LITERAL_TYPES = wordSet("DATE TIMESTAMP TIMESTAMP_LTZ TIMESTAMP_NTZ X");

const call = (name: string, ...args: (Term | undefined)[]): Call => ({
  kind: "call",
  name,
  args: args.filter((arg) => arg !== undefined),
});

export abstract class PrimaryRules extends OperatorRules {
  protected positionalParameters = 0;

  private atLambda(): boolean {
    if (this.peek() !== "(") return this.peek(2) === "->";
    let last = 2;
    while (this.isName(last) && this.peek(last + 1) === ",") last += 2;
    return this.peek(last + 1) === ")" && this.peek(last + 2) === "->";
  }

  private atAmount(distance: number): boolean {
    const { tokenType } = this.LA(["-", "+"].includes(this.peek(distance)) ? distance + 1 : distance);
    return tokenType === Numeral || tokenType === Text;
  }

  /** Whether a call of one of these functions comes next, with this word between its own parentheses. */
  private atCallWith(names: string[], word: string): boolean {
    if (!names.includes(this.peek()) || this.peek(2) !== "(") return false;
    for (let distance = 3, depth = 1; depth > 0 && this.peek(distance) !== ""; distance++) {
      const next = this.peek(distance);
      if (depth === 1 && next === word) return true;
      depth += Number(next === "(") - Number(next === ")");
    }
    return false;
  }

  protected primary: Rule<Term> = this.RULE("primary", () =>
    this.OR<Term>([
      { ALT: () => ({ kind: "number", text: this.CONSUME(Numeral).image }) },
      { ALT: () => ({ kind: "string", value: this.sub(this.string) }) },
      { ALT: () => this.take("NULL") && { kind: "constant", value: null } },
      { ALT: () => ({ kind: "constant", value: this.oneOf(1, "TRUE", "FALSE") === "TRUE" }) },
      { ALT: () => this.take("*") && { kind: "star", parts: [] } },
      { ALT: () => this.take("?") && { kind: "parameter", name: String(this.positionalParameters++) } },
      { ALT: () => this.take(":") && { kind: "parameter", name: this.sub(this.identifier) } },
      { GATE: () => this.atLambda(), ALT: () => this.sub(this.lambda) },
      { GATE: () => this.atSubquery(this.peek() === "EXISTS" ? 2 : 1), ALT: () => this.sub(this.subquery) },
      {
        ALT: () => {
          const items = this.parenthesized(() => this.option(0, () => this.list(0, this.namedExpression))) ?? [];
          return items.length === 1 ? items[0] : { kind: "row", items };
        },
      },
      { GATE: () => !["", ",", ")", "=", "FROM"].includes(this.peek(2)), ALT: () => this.sub(this.caseWhen) },
      { GATE: () => this.peek(2) === "(", ALT: () => this.sub(this.cast) },
      { GATE: () => this.atAmount(2), ALT: () => this.sub(this.interval) },
      {
        GATE: () => LITERAL_TYPES.has(this.peek()) && this.LA(2).tokenType === Text,
        ALT: () => ({ kind: "typed", type: this.sub(this.identifier), value: this.sub(this.string) }),
      },
      { GATE: () => this.atCallWith(["TRIM"], "FROM"), ALT: () => this.sub(this.trim) },
      { GATE: () => this.atCallWith(["EXTRACT"], "FROM"), ALT: () => this.sub(this.extract) },
      { GATE: () => this.atCallWith(["SUBSTRING", "SUBSTR", "OVERLAY"], "FROM"), ALT: () => this.sub(this.substring) },
      { GATE: () => this.atCallWith(["POSITION"], "IN"), ALT: () => this.sub(this.position) },
      { GATE: () => this.peek(2) === "(", ALT: () => this.sub(this.call) },
      { ALT: () => ({ kind: "name", parts: [this.sub(this.identifier)] }) },
    ]),
  );

  private lambda = this.RULE("lambda", (): Term => {
    const parameters = this.OR([{ ALT: () => this.sub(this.nameList) }, { ALT: () => [this.sub(this.identifier)] }]);
    return { kind: "lambda", parameters, body: this.take("->") && this.sub(this.expression) };
  });

  private subquery = this.RULE("subquery", (): Term => {
    const use = this.maybe(0, "EXISTS") ? "exists" : "scalar";
    return { kind: "subquery", use, query: this.parenthesized(() => this.sub(this.query)), values: [] };
  });

  private caseWhen = this.RULE("caseWhen", (): Term => {
    this.take("CASE");
    const subject = this.OPTION({ GATE: () => this.peek() !== "WHEN", DEF: () => this.sub(this.expression) });
    const args: Term[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "WHEN",
      DEF: () => {
        const test = this.take("WHEN") && this.sub(this.expression);
        args.push(subject ? operator("=", subject, test) : test, this.take("THEN") && this.sub(this.expression));
      },
    });
    this.after(1, ["ELSE"], () => args.push(this.sub(this.expression)));
    return this.take("END") && operator("when", ...args);
  });

  private cast = this.RULE("cast", (): Term => {
    const lenient = this.oneOf(0, "CAST", "TRY_CAST") === "TRY_CAST";
    return this.parenthesized(() => {
      const child = this.sub(this.expression);
      return { kind: "cast", child, type: this.take("AS") && this.sub(this.dataType), lenient };
    });
  });

  private interval = this.RULE("interval", (): Term => {
    const words: string[] = [];
    this.take("INTERVAL");
    this.AT_LEAST_ONE({
      GATE: () => words.length === 0 || (this.atAmount(1) && [2, 3].some((at) => TIME_UNIT.test(this.peek(at)))),
      DEF: () => {
        const sign = this.OPTION(() => this.oneOf(1, "-", "+")) === "-" ? "-" : "";
        const amount = this.OR([{ ALT: () => this.CONSUME(Numeral).image }, { ALT: () => this.sub(this.string) }]);
        words.push(`${sign}${amount}`.replace(/^--/, ""));
        this.option(1, { GATE: () => TIME_UNIT.test(this.peek()), DEF: () => words.push(this.sub(this.identifier)) });
      },
    });
    this.after(2, ["TO"], () => words.push("to", this.sub(this.identifier)));
    return { kind: "interval", text: words.join(" ") };
  });

  private trim = this.RULE("trim", (): Term => {
    this.sub(this.identifier);
    return this.parenthesized(() => {
      const name = this.ACTION(() => TRIMS[this.peek()] ?? "trim");
      this.OPTION({ GATE: () => this.peek() in TRIMS, DEF: () => this.sub(this.identifier) });
      const characters = this.option(1, { GATE: () => this.peek() !== "FROM", DEF: () => this.sub(this.value) });
      return call(name, characters, this.take("FROM") && this.sub(this.value));
    });
  });

  private extract = this.RULE("extract", (): Term => {
    this.sub(this.identifier);
    return this.parenthesized(() => {
      const field: Term = { kind: "string", value: this.sub(this.identifier) };
      return call("extract", field, this.take("FROM") && this.sub(this.value));
    });
  });

  /** `SUBSTRING(text FROM start FOR length)`, and OVERLAY, which adds `PLACING other`. */
  private substring = this.RULE("substring", (): Term => {
    const name = this.ACTION(() => (this.peek() === "OVERLAY" ? "overlay" : "substring"));
    this.sub(this.identifier);
    return this.parenthesized(() =>
      call(
        name,
        this.sub(this.value),
        this.OPTION({
          GATE: () => this.peek() === "PLACING",
          DEF: () => this.CONSUME(Identifier) && this.sub(this.value),
        }),
        this.take("FROM") && this.sub(this.value),
        this.after(1, ["FOR"], () => this.sub(this.value)),
      ),
    );
  });

  private position = this.RULE("position", (): Term => {
    this.sub(this.identifier);
    return this.parenthesized(() => call("locate", this.sub(this.value), this.take("IN") && this.sub(this.value)));
  });

  protected call = this.RULE("call", (): Call => {
    const name = this.sub(this.identifier);
    this.take("(");
    const distinct =
      this.OPTION({ GATE: () => this.peek(2) !== ")", DEF: () => this.oneOf(0, "DISTINCT", "ALL") }) === "DISTINCT";
    const args = this.option(1, () => this.list(0, this.namedExpression)) ?? [];
    this.take(")");
    const filter = this.after(2, ["FILTER", "(", "WHERE"], () => this.sub(this.expression));
    this.option(3, { GATE: () => filter !== undefined, DEF: () => this.take(")") });
    const ignoreNulls = this.maybe(4, "IGNORE", "NULLS");
    this.maybe(5, "RESPECT", "NULLS");
    const over = this.after(6, ["OVER"], () =>
      this.or<Window | string>(1, [{ ALT: () => this.sub(this.window) }, { ALT: () => this.sub(this.identifier) }]),
    );
    return { kind: "call", name, args, distinct, filter, ignoreNulls, over };
  });

  protected window = this.RULE("window", (): Window => {
    this.take("(");
    const partitionBy = this.OPTION(
      () => this.oneOf(0, "PARTITION", "DISTRIBUTE") && this.take("BY") && this.list(0, this.expression),
    );
    const orderBy = this.option(
      1,
      () => this.oneOf(1, "ORDER", "SORT") && this.take("BY") && this.list(1, this.ordering),
    );
    const frame = this.option(2, (): Window["frame"] => {
      const unit = this.oneOf(2, "ROWS", "RANGE") === "ROWS" ? "rows" : "range";
      this.maybe(3, "BETWEEN");
      const start = this.sub(this.frameBound);
      return { unit, start, end: this.after(4, ["AND"], () => this.sub(this.frameBound)) ?? { side: "current" } };
    });
    this.take(")");
    return { partitionBy: partitionBy ?? [], orderBy: orderBy ?? [], frame };
  });

  private frameBound = this.RULE("frameBound", (): FrameBound => {
    const side = (site: number): FrameBound["side"] =>
      this.oneOf(site, "PRECEDING", "FOLLOWING") === "PRECEDING" ? "preceding" : "following";
    return this.OR<FrameBound>([
      { ALT: () => this.take("CURRENT", "ROW") && { side: "current" } },
      { ALT: () => this.take("UNBOUNDED") && { side: side(1) } },
      { ALT: () => ({ distance: this.sub(this.value), side: side(2) }) },
    ]);
  });
}
