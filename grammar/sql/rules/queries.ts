/** The rules of queries and of what follows FROM. */
import type { Aliased, Grouping, Join, Query, Term, Window } from "../syntax/tree.ts";
import type { Rule } from "./base.ts";
import { PrimaryRules } from "./primaries.ts";

export abstract class QueryRules extends PrimaryRules {
  protected query: Rule<Query> = this.RULE("query", (): Query => {
    const tables = this.after(0, ["WITH"], () => this.list(0, this.commonTable));
    const child = this.sub(this.union);
    const orderBy = this.after(1, ["ORDER", "BY"], () => this.list(1, this.ordering));
    const clusterBy = this.after(2, ["CLUSTER", "BY"], () => this.list(2, this.expression));
    const distributeBy = this.after(3, ["DISTRIBUTE", "BY"], () => this.list(3, this.expression)) ?? clusterBy;
    const sortBy = this.after(4, ["SORT", "BY"], () => this.list(4, this.ordering));
    this.option(5, { GATE: () => child.kind === "select", DEF: () => this.SUBRULE(this.windows, { ARGS: [child] }) });
    this.maybe(6, "LIMIT", "ALL");
    const limit = this.after(7, ["LIMIT"], () => this.sub(this.expression));
    const offset = this.after(8, ["OFFSET"], () => this.sub(this.expression));
    return this.ACTION((): Query => {
      const sorted = sortBy ?? clusterBy?.map((key) => ({ key, ascending: true, nullsFirst: true }));
      const body: Query = { kind: "ordered", child, orderBy, distributeBy, sortBy: sorted, limit, offset };
      return tables ? { kind: "with", tables, body } : body;
    });
  });

  private commonTable = this.RULE("commonTable", (): Aliased => {
    const name = this.sub(this.identifier);
    const columns = this.OPTION({ GATE: () => !this.atSubquery(), DEF: () => this.sub(this.nameList) });
    this.maybe(1, "AS");
    return { kind: "aliased", name, columns, child: this.parenthesized(() => this.sub(this.query)) };
  });

  private keepsDuplicates(): boolean {
    return this.option(9, () => this.oneOf(9, "ALL", "DISTINCT")) === "ALL";
  }

  private union = this.RULE("union", (): Query => {
    let left = this.sub(this.intersection);
    this.MANY(() => {
      const operator = this.oneOf(0, "UNION", "EXCEPT", "MINUS") === "UNION" ? "union" : "except";
      left = { kind: "setOperation", operator, all: this.keepsDuplicates(), left, right: this.sub(this.intersection) };
    });
    return left;
  });

  private intersection = this.RULE("intersection", (): Query => {
    let left = this.sub(this.simpleQuery);
    this.MANY(() => {
      this.take("INTERSECT");
      left = {
        kind: "setOperation",
        operator: "intersect",
        all: this.keepsDuplicates(),
        left,
        right: this.sub(this.simpleQuery),
      };
    });
    return left;
  });

  private simpleQuery = this.RULE(
    "simpleQuery",
    (): Query =>
      this.OR<Query>({
        ERR_MSG: "SELECT",
        DEF: [
          { ALT: () => this.sub(this.select) },
          { ALT: () => this.take("TABLE") && { kind: "table", name: this.sub(this.qualifiedName) } },
          { ALT: () => this.SUBRULE(this.tableAlias, { ARGS: [this.sub(this.values)] }) },
          { ALT: () => this.parenthesized(() => this.sub(this.query)) },
        ],
      }),
  );

  private values = this.RULE(
    "values",
    (): Query => this.take("VALUES") && { kind: "values", rows: this.list(0, this.expression) },
  );

  private select = this.RULE("select", (): Query => {
    const keyword = this.take("SELECT");
    const select: Query = {
      kind: "select",
      hints: keyword.payload,
      distinct: this.OPTION(() => this.oneOf(0, "DISTINCT", "ALL")) === "DISTINCT",
      columns: this.list(0, this.namedExpression),
      from: this.after(1, ["FROM"], () => this.sub(this.from)),
      where: this.after(2, ["WHERE"], () => this.sub(this.expression)),
      groupBy: this.after(3, ["GROUP", "BY"], () => this.sub(this.groupBy)),
      having: this.after(4, ["HAVING"], () => this.sub(this.expression)),
      windows: [],
    };
    this.option(5, () => this.SUBRULE(this.windows, { ARGS: [select] }));
    return select;
  });

  private windows = this.RULE("windows", (owner: Query): void => {
    const windows = this.take("WINDOW") && this.list(0, this.namedWindow);
    this.ACTION(() => owner.kind === "select" && owner.windows.push(...windows));
  });

  private namedWindow = this.RULE("namedWindow", (): [string, Window] => [
    this.sub(this.identifier),
    this.take("AS") && this.sub(this.window),
  ]);

  private groupBy = this.RULE("groupBy", (): Grouping[] => {
    const groupings = this.list(0, this.grouping);
    const form = this.after(0, ["WITH"], () => (this.oneOf(0, "ROLLUP", "CUBE") === "CUBE" ? "cube" : "rollup"));
    const sets = this.option(1, { GATE: () => this.peek() === "GROUPING", DEF: () => this.sub(this.grouping) });
    return this.ACTION(() =>
      form ? [{ form, items: groupings.flatMap(({ items }) => items) }] : sets ? [sets] : groupings,
    );
  });

  private grouping = this.RULE("grouping", (): Grouping => {
    const items = (site: number): Term[] => this.parenthesized(() => this.list(site, this.expression));
    return this.OR<Grouping>([
      {
        GATE: () => this.peek(2) === "(",
        ALT: () => ({ form: this.oneOf(1, "ROLLUP", "CUBE") === "CUBE" ? "cube" : "rollup", items: items(0) }),
      },
      {
        GATE: () => this.peek(2) === "SETS",
        ALT: () => this.take("GROUPING", "SETS") && { form: "sets", items: items(1) },
      },
      { ALT: () => ({ form: "plain", items: [this.sub(this.expression)] }) },
    ]);
  });

  private from = this.RULE("from", (): Query => {
    let from = this.list(0, this.joined).reduce((left, right) => ({ kind: "join", left, right, type: "inner" }));
    this.many(1, () => {
      this.take("LATERAL", "VIEW");
      const outer = this.maybe(0, "OUTER");
      const generator = this.sub(this.call);
      const name = this.option(1, { GATE: () => this.peek() !== "AS", DEF: () => this.sub(this.identifier) }) ?? "";
      const columns = this.option(2, {
        GATE: () => this.atAlias(),
        DEF: () => {
          this.maybe(3, "AS");
          return this.list(2, this.identifier);
        },
      });
      from = { kind: "lateralView", child: from, outer, generator, name, columns };
    });
    return this.option(4, () => this.SUBRULE(this.pivot, { ARGS: [from] })) ?? from;
  });

  private pivot = this.RULE("pivot", (child: Query): Query => {
    this.take("PIVOT");
    return this.parenthesized(() => ({
      kind: "pivot",
      child,
      aggregates: this.list(0, this.namedExpression),
      column: this.take("FOR") && this.sub(this.value),
      values: this.take("IN") && this.parenthesized(() => this.list(1, this.namedExpression)),
    }));
  });

  private joined: Rule<Query> = this.RULE("joined", (): Query => {
    let left = this.sub(this.relation);
    this.MANY(() => {
      const natural = this.maybe(0, "NATURAL");
      const type = this.option(1, () => this.sub(this.joinType)) ?? "inner";
      const join: Join = { kind: "join", left, type, natural, right: this.take("JOIN") && this.sub(this.relation) };
      join.on = this.after(2, ["ON"], () => this.sub(this.expression));
      join.using = this.after(3, ["USING"], () => this.sub(this.nameList));
      left = join;
    });
    return left;
  });

  private joinType = this.RULE("joinType", (): string => {
    const side = this.oneOf(0, "INNER", "CROSS", "LEFT", "RIGHT", "FULL", "SEMI", "ANTI");
    const filtering = this.OPTION({ GATE: () => side === "LEFT", DEF: () => this.oneOf(1, "SEMI", "ANTI") });
    this.maybe(1, "OUTER");
    return this.ACTION(() => (filtering ?? side).toLowerCase());
  });

  private atNestedQuery(): boolean {
    let distance = 1;
    while (this.peek(distance + 1) === "(") distance++;
    return this.atSubquery(distance);
  }

  private relation = this.RULE("relation", (): Query => {
    const relation = this.OR<Query>({
      ERR_MSG: "a table",
      DEF: [
        { GATE: () => this.atNestedQuery(), ALT: () => this.parenthesized(() => this.sub(this.query)) },
        { ALT: () => this.parenthesized(() => this.sub(this.joined)) },
        { ALT: () => this.sub(this.values) },
        {
          GATE: () => this.peek(2) === "(",
          ALT: () => {
            const { name, args } = this.sub(this.call);
            return { kind: "tableFunction", name, args };
          },
        },
        { ALT: () => ({ kind: "table", name: this.sub(this.qualifiedName) }) },
      ],
    });
    return this.SUBRULE(this.tableAlias, { ARGS: [relation] });
  });

  private tableAlias = this.RULE("tableAlias", (child: Query): Query => {
    const aliased = this.OPTION({
      GATE: () => this.atAlias(),
      DEF: (): Query => {
        this.maybe(1, "AS");
        return {
          kind: "aliased",
          child,
          name: this.sub(this.identifier),
          columns: this.option(2, () => this.sub(this.nameList)),
        };
      },
    });
    return aliased ?? child;
  });
}
