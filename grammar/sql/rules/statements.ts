/** The rules of commands, and the whole parser. */
import { EOF, type IToken } from "chevrotain";
import { Numeral } from "../lexer/tokens.ts";
import type { ColumnDefinition, Definition, ObjectKind, Statement, Term } from "../syntax/tree.ts";
import { QueryRules } from "./queries.ts";

const OBJECTS = {
  TABLE: "table",
  TABLES: "table",
  VIEW: "view",
  VIEWS: "view",
  DATABASE: "database",
  DATABASES: "database",
  SCHEMA: "database",
  SCHEMAS: "database",
  NAMESPACES: "database",
} as const;

export class SqlParser extends QueryRules {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  start(source: string, tokens: IToken[]): void {
    this.source = source;
    this.input = tokens;
    this.positionalParameters = 0;
  }

  wholeExpression = this.RULE("wholeExpression", (): Term => this.sub(this.namedExpression));

  wholeStatement = this.RULE("wholeStatement", (): Statement => {
    const statement = this.OR<Statement>({
      ERR_MSG: "SELECT or a command",
      DEF: [
        { ALT: () => ({ kind: "query", query: this.sub(this.query) }) },
        { ALT: () => this.sub(this.create) },
        { ALT: () => this.sub(this.drop) },
        { ALT: () => this.sub(this.insert) },
        { ALT: () => this.sub(this.show) },
        { ALT: () => this.sub(this.describe) },
        { ALT: () => this.sub(this.caching) },
        { ALT: () => this.sub(this.setting) },
        {
          ALT: () => {
            this.take("EXPLAIN");
            const mode = this.OPTION1(() => this.oneOf(2, "EXTENDED", "FORMATTED", "CODEGEN", "COST"));
            return { kind: "explain", mode, query: this.sub(this.query) };
          },
        },
        { ALT: () => this.take("TRUNCATE", "TABLE") && { kind: "truncate", name: this.sub(this.qualifiedName) } },
        { ALT: () => this.take("REFRESH", "TABLE") && { kind: "refresh", name: this.sub(this.qualifiedName) } },
        {
          ALT: () => {
            this.take("USE");
            this.OPTION({ GATE: () => this.isName(2), DEF: () => this.oneOf(1, "DATABASE", "SCHEMA") });
            return { kind: "use", name: this.sub(this.qualifiedName) };
          },
        },
      ],
    });
    this.MANY(() => this.take(";"));
    return statement;
  });

  private objectKind(): ObjectKind {
    return OBJECTS[this.oneOf(9, "TABLE", "VIEW", "DATABASE", "SCHEMA")];
  }

  private create = this.RULE("create", (): Statement => {
    this.take("CREATE");
    const replace = this.maybe(0, "OR", "REPLACE");
    const global = this.maybe(1, "GLOBAL");
    const temporary = this.option(2, () => this.oneOf(0, "TEMP", "TEMPORARY"));
    this.maybe(3, "EXTERNAL");
    const object = this.objectKind();
    const ifAbsent = this.maybe(4, "IF", "NOT", "EXISTS");
    const name = this.sub(this.qualifiedName);
    const lifetime = global ? "global" : temporary ? "temporary" : "lasting";
    return { kind: "create", object, name, lifetime, replace, ifAbsent, ...this.sub(this.definition) };
  });

  private definition = this.RULE("definition", (): Definition => {
    const columns = (site: number): ColumnDefinition[] => this.parenthesized(() => this.list(site, this.column));
    const definition: Definition = {
      columns: this.OPTION({ GATE: () => !this.atSubquery(), DEF: () => columns(0) }),
      format: this.after(1, ["USING"], () => this.list(1, this.identifier, ".").join(".")),
      options: [],
    };
    const { options } = definition;
    this.many(2, () =>
      this.OR<unknown>([
        { ALT: () => this.take("OPTIONS") && options.push(...this.parenthesized(() => this.list(3, this.property))) },
        { ALT: () => this.take("LOCATION") && options.push(["path", this.sub(this.string)]) },
        { ALT: () => Object.assign(definition, { partitionBy: this.take("PARTITIONED", "BY") && columns(4) }) },
        { ALT: () => Object.assign(definition, { comment: this.take("COMMENT") && this.sub(this.string) }) },
      ]),
    );
    definition.query = this.option(2, () => {
      this.maybe(3, "AS");
      return this.sub(this.query);
    });
    return definition;
  });

  private column = this.RULE(
    "column",
    (): ColumnDefinition => ({
      name: this.sub(this.identifier),
      type: this.OPTION({ GATE: () => this.peek() !== "COMMENT", DEF: () => this.sub(this.dataType) }),
      comment: this.after(1, ["COMMENT"], () => this.sub(this.string)),
    }),
  );

  private property = this.RULE("property", (): [string, string] => {
    const text = (site: number): string =>
      this.or(site, [
        { ALT: () => this.list(site, this.identifier, ".").join(".") },
        { ALT: () => this.CONSUME(Numeral).image },
        { ALT: () => this.sub(this.singleString) },
      ]);
    const key = text(0);
    this.maybe(0, "=");
    return [key, text(1)];
  });

  private drop = this.RULE(
    "drop",
    (): Statement => ({
      kind: "drop",
      object: this.take("DROP") && this.objectKind(),
      ifPresent: this.maybe(0, "IF", "EXISTS"),
      name: this.sub(this.qualifiedName),
      cascade: this.option(1, () => this.oneOf(0, "CASCADE", "RESTRICT")) === "CASCADE",
    }),
  );

  private insert = this.RULE("insert", (): Statement => {
    const overwrite = this.take("INSERT") && this.oneOf(0, "INTO", "OVERWRITE") === "OVERWRITE";
    this.maybe(0, "TABLE");
    const name = this.sub(this.qualifiedName);
    const columns = this.option(1, { GATE: () => !this.atSubquery(), DEF: () => this.sub(this.nameList) });
    return { kind: "insert", name, overwrite, columns, query: this.sub(this.query) };
  });

  private show = this.RULE("show", (): Statement => {
    this.take("SHOW");
    return this.OR<Statement>([
      {
        ALT: () =>
          this.take("COLUMNS") &&
          this.oneOf(1, "IN", "FROM") && { kind: "showColumns", name: this.sub(this.qualifiedName) },
      },
      {
        ALT: () => {
          const object = OBJECTS[this.oneOf(2, "TABLES", "VIEWS", "DATABASES", "SCHEMAS", "NAMESPACES")];
          const database = this.OPTION(() => this.oneOf(3, "IN", "FROM") && this.sub(this.qualifiedName));
          this.maybe(1, "LIKE");
          return { kind: "show", object, database, pattern: this.option(2, () => this.sub(this.string)) };
        },
      },
    ]);
  });

  private describe = this.RULE("describe", (): Statement => {
    this.oneOf(0, "DESCRIBE", "DESC");
    this.maybe(0, "QUERY");
    const query = this.option(1, () => this.sub(this.query));
    const name = this.option(2, { GATE: () => !query, DEF: () => this.sub(this.qualifiedName) });
    return { kind: "describe", query: query ?? { kind: "table", name: name ?? this.sub(this.qualifiedName) } };
  });

  private caching = this.RULE(
    "caching",
    (): Statement =>
      this.OR<Statement>([
        { ALT: () => this.take("CLEAR", "CACHE") && { kind: "clearCache" } },
        {
          ALT: () =>
            this.take("UNCACHE", "TABLE") && {
              kind: "uncache",
              ifPresent: this.maybe(0, "IF", "EXISTS"),
              name: this.sub(this.qualifiedName),
            },
        },
        {
          ALT: () => {
            this.take("CACHE");
            const lazy = this.maybe(1, "LAZY");
            const name = this.take("TABLE") && this.sub(this.qualifiedName);
            this.maybe(2, "AS");
            return { kind: "cache", name, lazy, query: this.option(3, () => this.sub(this.query)) };
          },
        },
      ]),
  );

  /** A setting's key and value are any text at all. */
  private setting = this.RULE("setting", (): Statement => {
    const kind = this.oneOf(0, "SET", "RESET") === "SET" ? "set" : "reset";
    return this.ACTION(() => {
      const start = this.LA(0).startOffset + kind.length;
      while (this.LA(1).tokenType !== EOF) this.SKIP_TOKEN();
      return {
        kind,
        text: this.source
          .slice(start)
          .replace(/[\s;]+$/, "")
          .trim(),
      };
    });
  });
}
