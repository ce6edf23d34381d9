/** The grammar of statement lists, imports and packages: the top layer, and so the whole parser. */
import { EOF } from "chevrotain";
import { T, type Token } from "../lexer/tokens.ts";
import type { Import, ImportSelector, Statement } from "../syntax/tree.ts";
import type { ExpressionLocation, Rule } from "./base.ts";
import { DefinitionRules } from "./definitions.ts";
import { Placeholders } from "./placeholders.ts";
import { UnexpectedToken } from "./syntax-errors.ts";

export class ScalaParser extends DefinitionRules {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** Adds each top-level statement to `found` as it is read, so that those before an error are kept. */
  read(tokens: Token[], found: Statement[]): void {
    this.input = tokens;
    this.placeholders = new Placeholders();
    this.statements("template", found);
  }

  protected readonly statements: Rule<Statement[], [place: ExpressionLocation, found?: Statement[]]> = this.RULE(
    "statements",
    (place: ExpressionLocation, found: Statement[] = []): Statement[] => {
      this.MANY(() => this.SUBRULE(this.separator));
      this.MANY1(() => {
        const mark = this.placeholders.mark;
        const read = this.SUBRULE(this.statement, { ARGS: [place] });
        this.ACTION(() => {
          this.requireStatementEnd();
          this.placeholders.requireBound(mark);
          found.push(...read);
        });
        this.MANY2(() => this.SUBRULE1(this.separator));
      });
      return found;
    },
  );

  private requireStatementEnd(): void {
    if ([T.Newline, EOF, T.Semicolon, T.RightBrace, T.Case].some((type) => this.at(type))) return;
    throw new UnexpectedToken("the end of the statement", this.LA(1));
  }

  private readonly statement = this.RULE("statement", (place: ExpressionLocation): Statement[] =>
    this.OR<Statement[]>([
      {
        GATE: () => !this.at(T.Implicit) || this.at(T.Name, 2),
        ALT: () => [this.SUBRULE(this.expression, { ARGS: [place] })],
      },
      { ALT: () => this.SUBRULE(this.definitions) },
      { ALT: () => this.SUBRULE(this.imports) },
      { ALT: () => [this.SUBRULE(this.packageClause)] },
    ]),
  );

  private readonly imports = this.RULE("imports", (): Import[] => {
    const imports: Import[] = [];
    const keyword = this.CONSUME(T.Import);
    this.AT_LEAST_ONE_SEP({
      SEP: T.Comma,
      ERR_MSG: "a name",
      DEF: () => {
        const start = imports.length === 0 ? keyword.startOffset : this.here();
        const path: string[] = [];
        this.AT_LEAST_ONE({
          GATE: () => path.length === 0 || this.at(T.Dot, 2),
          DEF: () => {
            path.push(this.SUBRULE(this.pathStep));
            this.CONSUME(T.Dot);
          },
        });
        imports.push({ kind: "Import", path, selectors: this.SUBRULE(this.selectors), ...this.from(start) });
      },
    });
    return imports;
  });

  private readonly selectors = this.RULE("selectors", (): ImportSelector[] => {
    const selectors: ImportSelector[] = [];
    const add = (selector: ImportSelector): number => selectors.push(selector);
    this.OR({
      ERR_MSG: "a name",
      DEF: [
        { ALT: () => add(this.SUBRULE(this.selector, { ARGS: [false] })) },
        {
          ALT: () => {
            this.CONSUME(T.LeftBrace);
            this.AT_LEAST_ONE_SEP({
              SEP: T.Comma,
              ERR_MSG: "a name",
              DEF: () => add(this.SUBRULE1(this.selector, { ARGS: [true] })),
            });
            this.CONSUME(T.RightBrace);
          },
        },
      ],
    });
    return selectors;
  });

  private readonly selector = this.RULE("selector", (mayRename: boolean): ImportSelector => {
    const start = this.here();
    const name = this.SUBRULE(this.nameOrWildcard);
    const rename = this.OPTION({
      GATE: () => mayRename,
      DEF: () => {
        this.CONSUME(T.Arrow);
        return this.SUBRULE1(this.nameOrWildcard);
      },
    });
    return { kind: "ImportSelector", name, rename, ...this.from(start) };
  });

  private readonly packageClause = this.RULE("packageClause", (): Statement => {
    const start = this.CONSUME(T.Package).startOffset;
    return this.OR<Statement>({
      ERR_MSG: "a name",
      DEF: [
        {
          GATE: () => this.at(T.Object),
          ALT: () => this.SUBRULE(this.classDefinition, { ARGS: [{ modifiers: [], annotations: [] }, start] }),
        },
        {
          ALT: () => {
            const path: string[] = [];
            this.AT_LEAST_ONE_SEP({ SEP: T.Dot, DEF: () => path.push(this.SUBRULE(this.identifier)) });
            this.skipNewlineBefore(T.LeftBrace);
            const body = this.OPTION(() => this.SUBRULE(this.templateBody).body);
            return { kind: "Package", path, body, ...this.from(start) };
          },
        },
      ],
    });
  });
}
