/** The syntax tree of Spark SQL: plain data, in which types and numbers are still text. */

export type Name = readonly string[];

export type Term =
  | { kind: "name"; parts: Name }
  | { kind: "star"; parts: Name }
  | { kind: "number"; text: string }
  | { kind: "string"; value: string }
  | { kind: "constant"; value: boolean | null }
  /** As in `DATE '2020-01-31'`. */
  | { kind: "typed"; type: string; value: string }
  /** The amounts and units after INTERVAL, as in `1 day 2 hours` or `1-2 year to month`. */
  | { kind: "interval"; text: string }
  /** A `?` has its position among the others as its name. */
  | { kind: "parameter"; name: string }
  /** A keyword operator is in lower case, with spaces between its words. */
  | { kind: "operator"; name: string; args: Term[] }
  | Call
  | { kind: "cast"; child: Term; type: string; lenient: boolean }
  | { kind: "field"; child: Term; name: string }
  | { kind: "row"; items: Term[] }
  | { kind: "lambda"; parameters: Name; body: Term }
  | { kind: "alias"; child: Term; names: Name }
  | Subquery;

export interface Call {
  kind: "call";
  name: string;
  args: Term[];
  distinct?: boolean;
  filter?: Term;
  ignoreNulls?: boolean;
  over?: Window | string;
}

export interface Subquery {
  kind: "subquery";
  use: "scalar" | "exists" | "in";
  query: Query;
  /** What IN looks for. */
  values: Term[];
}

export interface Ordering {
  key: Term;
  ascending: boolean;
  nullsFirst: boolean;
}

export interface FrameBound {
  side: "preceding" | "current" | "following";
  /** Absent if unbounded. */
  distance?: Term;
}

export interface Window {
  partitionBy: Term[];
  orderBy: Ordering[];
  frame?: { unit: "rows" | "range"; start: FrameBound; end: FrameBound };
}

export interface Grouping {
  form: "plain" | "rollup" | "cube" | "sets";
  /** The keys; of a rollup, a cube or grouping sets, each may be a row of several. */
  items: Term[];
}

export interface Select {
  kind: "select";
  /** The text of the hint comments that follow SELECT. */
  hints?: string;
  distinct: boolean;
  columns: Term[];
  from?: Query;
  where?: Term;
  groupBy?: Grouping[];
  having?: Term;
  windows: [string, Window][];
}

export interface OrderedQuery {
  kind: "ordered";
  child: Query;
  orderBy?: Ordering[];
  distributeBy?: Term[];
  sortBy?: Ordering[];
  limit?: Term;
  offset?: Term;
}

export interface Join {
  kind: "join";
  left: Query;
  right: Query;
  /** As the Dataset API spells it. */
  type: string;
  natural?: boolean;
  on?: Term;
  using?: Name;
}

export interface Aliased {
  kind: "aliased";
  child: Query;
  name: string;
  columns?: Name;
}

/** Anything that gives rows. */
export type Query =
  | Select
  | OrderedQuery
  | Join
  | Aliased
  | { kind: "table"; name: Name }
  | { kind: "tableFunction"; name: string; args: Term[] }
  | { kind: "values"; rows: Term[] }
  | { kind: "with"; tables: Aliased[]; body: Query }
  | { kind: "setOperation"; operator: "union" | "intersect" | "except"; all: boolean; left: Query; right: Query }
  | { kind: "lateralView"; child: Query; outer: boolean; generator: Call; name: string; columns?: Name }
  | { kind: "pivot"; child: Query; aggregates: Term[]; column: Term; values: Term[] };

export interface ColumnDefinition {
  name: string;
  type?: string;
  comment?: string;
}

/** What CREATE TABLE and CREATE VIEW say after the name. */
export interface Definition {
  columns?: ColumnDefinition[];
  format?: string;
  options: [string, string][];
  partitionBy?: ColumnDefinition[];
  comment?: string;
  query?: Query;
}

export type ObjectKind = "table" | "view" | "database";

export interface Create extends Definition {
  kind: "create";
  object: ObjectKind;
  name: Name;
  lifetime: "lasting" | "temporary" | "global";
  replace: boolean;
  ifAbsent: boolean;
}

export type Statement =
  | Create
  | { kind: "query"; query: Query }
  | { kind: "drop"; object: ObjectKind; name: Name; ifPresent: boolean; cascade: boolean }
  | { kind: "insert"; name: Name; overwrite: boolean; columns?: Name; query: Query }
  | { kind: "show"; object: ObjectKind; database?: Name; pattern?: string }
  | { kind: "describe"; query: Query }
  | { kind: "explain"; query: Query; mode?: string }
  | { kind: "cache"; name: Name; lazy: boolean; query?: Query }
  | { kind: "uncache"; name: Name; ifPresent: boolean }
  | { kind: "use" | "showColumns" | "truncate" | "refresh"; name: Name }
  | { kind: "set" | "reset"; text: string }
  | { kind: "clearCache" };

export interface Problem {
  message: string;
  start: number;
  end: number;
  /** The text is Spark SQL that this grammar leaves out, and `message` names the construct. */
  unsupported?: boolean;
}

export type Parsed<Tree> = { tree: Tree; problem?: undefined } | { tree?: undefined; problem: Problem };
