/** What all rules share: short forms of Chevrotain's calls, names and types. A `site` numbers a decision within its rule. */
import { EmbeddedActionsParser, type IToken, type ParserMethod, tokenMatcher } from "chevrotain";
import { FirstTokenLookahead } from "../../first-token-lookahead.ts";
import { Identifier, Numeral, nameOf, type Spelling, Text, textOf, tokenOf, VOCABULARY } from "../lexer/tokens.ts";
import type { Name } from "../syntax/tree.ts";

export type Rule<T> = ParserMethod<[], T>;

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Words that go on with a statement, and so are an alias only after AS. */
const CLAUSE_WORDS =
  wordSet(`FROM WHERE GROUP HAVING ORDER SORT CLUSTER DISTRIBUTE LIMIT OFFSET WINDOW UNION EXCEPT MINUS
  INTERSECT JOIN INNER CROSS LEFT RIGHT FULL SEMI ANTI NATURAL ON USING LATERAL PIVOT UNPIVOT TABLESAMPLE FOR SELECT`);

export abstract class BaseRules extends EmbeddedActionsParser {
  protected source = "";

  constructor() {
    super(VOCABULARY, {
      lookaheadStrategy: new FirstTokenLookahead(),
      skipValidations: true,
      // Chevrotain lists every path of this length whenever it reports an error.
      maxLookahead: 1,
      errorMessageProvider: {
        buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
        buildNotAllInputParsedMessage: () => "",
        buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "",
        buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "",
      },
    });
  }

  /** The spelling of a token ahead, in upper case. */
  protected peek(distance = 1): string {
    return this.LA(distance).image.toUpperCase();
  }

  protected isName(distance: number): boolean {
    return tokenMatcher(this.LA(distance), Identifier);
  }

  protected take(...spellings: Spelling[]): IToken {
    return spellings.map((spelling) => this.CONSUME(tokenOf(spelling)))[0];
  }

  protected sub<T>(rule: Rule<T>): T {
    return this.SUBRULE(rule);
  }

  /** Reads `body` if these words come first. */
  protected after<T>(site: number, spellings: Spelling[], body: () => T): T | undefined {
    return this.option(site, {
      GATE: () => spellings.every((spelling, i) => this.peek(i + 1) === spelling),
      DEF: () => {
        this.take(...spellings);
        return body();
      },
    });
  }

  protected maybe(site: number, ...spellings: Spelling[]): boolean {
    return this.after(site, spellings, () => true) ?? false;
  }

  protected oneOf<S extends Spelling>(site: number, ...spellings: S[]): S {
    const DEF = spellings.map((spelling) => ({ ALT: () => this.take(spelling) && spelling }));
    return this.or(site, { DEF, ERR_MSG: spellings.join(" or ") });
  }

  protected list<T>(site: number, rule: Rule<T>, separator: Spelling = ","): T[] {
    const items = [this.sub(rule)];
    this.many(site, () => {
      this.take(separator);
      items.push(this.sub(rule));
    });
    return items;
  }

  protected parenthesized<T>(body: () => T): T {
    this.take("(");
    const result = body();
    this.take(")");
    return result;
  }

  /** The source from this token to the last one read. */
  protected textFrom(first: IToken): string {
    return this.ACTION(() => this.source.slice(first.startOffset, this.LA(0).startOffset + this.LA(0).image.length));
  }

  protected atAlias(): boolean {
    return !CLAUSE_WORDS.has(this.peek()) || ["", ",", ")", "FROM"].includes(this.peek(2));
  }

  protected identifier = this.RULE("identifier", (): string => nameOf(this.CONSUME(Identifier).image));

  protected qualifiedName = this.RULE("qualifiedName", (): Name => this.list(0, this.identifier, "."));

  protected nameList = this.RULE("nameList", (): Name => this.parenthesized(() => this.list(0, this.identifier)));

  protected singleString = this.RULE("singleString", (): string => textOf(this.CONSUME(Text).image));

  /** Adjacent strings are one. */
  protected string = this.RULE("string", (): string => {
    let value = "";
    this.AT_LEAST_ONE({ ERR_MSG: "a string", DEF: () => (value += textOf(this.CONSUME(Text).image)) });
    return value;
  });

  protected dataType: Rule<string> = this.RULE("dataType", (): string => {
    const first = this.CONSUME(Identifier);
    this.after(0, ["("], () => {
      this.AT_LEAST_ONE_SEP({ SEP: tokenOf(","), DEF: () => this.CONSUME(Numeral) });
      this.take(")");
    });
    this.after(1, ["<"], () => {
      this.list(0, this.typeArgument);
      this.take(">");
    });
    return this.textFrom(first);
  });

  /** A type, or a struct's field, whose name reads as a type does. */
  private typeArgument = this.RULE("typeArgument", (): void => {
    this.sub(this.dataType);
    this.maybe(0, ":");
    this.option(1, () => this.sub(this.dataType));
    this.maybe(2, "NOT", "NULL");
  });
}
