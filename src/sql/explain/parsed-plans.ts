/**
 * The parsed plan: what analysis was given. For SQL that is the whole statement. A method of Dataset gives one new node, over
 * inputs that were analysed when their own Datasets were made. A tick marks each node that is not yet resolved.
 */

import { analyse, columnsOfPlan, resolverOfColumns } from "../analysis/analyse.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Attribute, newId } from "../expressions/attribute.ts";
import { alias, type Expression, sortOrder } from "../expressions/expression.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { constantText } from "../plan/printing/expression-parts.ts";
import { callForm } from "../plan/printing/function-forms.ts";
import { bracketed, type NodeArgument, wholeList } from "../plan/printing/lists.ts";
import { hasPart } from "../plan/rewriting.ts";
import { childrenOf, nodesOf } from "../plan/tree.ts";
import type { Plan, PlanOf } from "../plan/written.ts";
import { findFunction } from "../registry/registry.ts";
import { printedLogicalPlan } from "./logical-plans.ts";
import { isOuterGenerator, joinTypeText, repartitionNode, sampleArguments, setOperationNode } from "./node-parts.ts";
import type { SubqueryRuns } from "./physical-plans.ts";
import { type PrintedNode, printedNode } from "./printed-tree.ts";
import { isByName, type KnownColumns, writtenParts, writtenText } from "./written-expressions.ts";

type Line = [name: string, args: NodeArgument[]];

/** Spark prints here the function that will name the column. */
const NAMING_FUNCTION = "Some(org.apache.spark.sql.Column$$Lambda$generateAlias)";

function expressionsIn(plan: Plan): readonly Expression[] {
  const parts = plan as Partial<Record<string, Expression | readonly Expression[]>>;
  return ["groups", "columns", "condition", "order", "keys", "generator", "ids", "values"].flatMap(
    (field) => parts[field] ?? [],
  );
}

const needsAnalysis = (part: Expression): boolean =>
  ["name", "star", "subquery", "window"].includes(part.kind) || isByName(part);

/** `input` is absent in SQL, where no column is known yet. */
function knownColumns(analysed: LogicalPlan, input?: readonly Attribute[]): KnownColumns {
  const ids = new Map(
    [...nodesOf(analysed)].reverse().flatMap((node) => outputOf(node).map(({ name, id }) => [name, id] as const)),
  );
  const resolver = resolverOfColumns(input ?? []).within({ aggregated: { output: input ?? [] } });
  return {
    typeOf: (id) => input?.find((column) => column.id === id)?.dataType,
    idOf: (name) => ids.get(name) ?? newId(),
    typeIfResolved(expression) {
      if (writtenParts(expression).some(needsAnalysis)) return undefined;
      try {
        const value = resolver.resolve(expression.kind === "sortOrder" ? expression.child : expression);
        return hasPart(value, (part) => part.kind === "cast" && part.implicit === true) ? undefined : value.dataType;
      } catch (error) {
        // Such as a generator, or a column that only the nodes beneath have.
        if (error instanceof AnalysisException) return undefined;
        throw error;
      }
    },
  };
}

const isNamed = ({ kind }: Expression): boolean => ["name", "attribute", "star", "alias", "aliases"].includes(kind);

const isTicked = ({ name }: PrintedNode): boolean => name.startsWith("'");

class ParsedPrinter {
  /** The tables of WITH clauses, by their numbers. */
  readonly commonTables = new Map<number, readonly [name: string, definition: PrintedNode]>();

  constructor(
    private readonly known: KnownColumns,
    /** For a method of Dataset: its result's columns, and how its inputs print. */
    private readonly api?: { readonly output: readonly Attribute[]; printInput(plan: Plan): PrintedNode },
  ) {}

  print(plan: Plan): PrintedNode {
    if (plan.fromHint) {
      const { name, parameters, over } = plan.fromHint;
      const child = this.api?.printInput(over) ?? this.print(over);
      return printedNode(`${isTicked(child) ? "'" : ""}UnresolvedHint`, [name, this.texts(parameters)], [child]);
    }
    if (plan.kind === "hint") return this.print(plan.child);
    if (plan.kind !== "alias" || plan.commonId === undefined) return this.node(plan);
    if (!this.commonTables.has(plan.commonId)) this.commonTables.set(plan.commonId, [plan.name, this.node(plan)]);
    return printedNode("'UnresolvedRelation", [[plan.name], "[]", false]);
  }

  private node(plan: Plan): PrintedNode {
    const children = childrenOf(plan).map((child) => this.api?.printInput(child) ?? this.print(child));
    const expressions = expressionsIn(plan);
    const inner = expressions
      .flatMap(writtenParts)
      .flatMap((part) => (part.kind === "subquery" ? this.print(part.query as Plan) : []));
    const isUnresolved =
      ["table", "range", "local", "read", "having", "unpivot"].includes(plan.kind) ||
      (plan.kind === "join" && plan.using !== undefined) ||
      (plan.kind === "aggregate" && plan.sets !== undefined) ||
      (plan.kind === "project" && !plan.columns.every(isNamed)) ||
      children.some(isTicked) ||
      expressions.some((expression) => !this.known.typeIfResolved(expression));
    const ticked = ([name, args]: Line, below: readonly PrintedNode[]): PrintedNode =>
      printedNode(isUnresolved ? `'${name}` : name, args, below, inner);
    return ticked(
      this.lineOf(plan),
      plan.kind === "limit" ? [ticked(["LocalLimit", [plan.count]], children)] : children,
    );
  }

  private texts(expressions: readonly Expression[]): string[] {
    return expressions.map((expression) => writtenText(expression, this.known));
  }

  private selected(column: Expression): string {
    const [text] = this.texts([column]);
    if (isNamed(column)) return text;
    if (column.kind === "call" && !column.byName && findFunction(column.name)?.generate) return `${text} AS ()`;
    const keepsName = column.kind === "cast" && isNamed(column.child);
    return `unresolvedalias(${text}, ${this.api && !keepsName ? NAMING_FUNCTION : "None"})`;
  }

  private aggregateLine({ groups, columns, sets }: PlanOf<"aggregate">): Line {
    const result = (column: Expression, i: number): string => {
      const name = isNamed(column) || isByName(column) ? undefined : this.api?.output[i]?.name;
      if (name !== undefined) return this.texts([alias(column, name)])[0];
      return isNamed(column) ? this.selected(column) : `unresolvedalias(${this.texts([column])}, None)`;
    };
    const keys = this.texts(groups);
    const form =
      sets?.length === groups.length + 1 ? "rollup" : sets?.length === 2 ** groups.length ? "cube" : "groupingsets";
    const places =
      (form === "groupingsets" ? sets : groups.map((_, i) => [i]))?.map((set) => `Vector(${set.join(", ")})`) ?? [];
    return ["Aggregate", [sets ? [callForm(form, [...places, ...keys])] : keys, columns.map(result)]];
  }

  private lineOf(plan: Plan): Line {
    switch (plan.kind) {
      case "table":
        return ["UnresolvedRelation", [[plan.name], "[]", false]];
      case "read":
        return ["UnresolvedRelation", [plan.tableName ? [plan.tableName] : [plan.format, ...plan.paths], "[]", false]];
      case "range":
        return [
          "UnresolvedTableValuedFunction",
          [
            ["range"],
            (plan.step !== 1n
              ? [plan.start, plan.end, plan.step]
              : plan.start !== 0n
                ? [plan.start, plan.end]
                : [plan.end]
            ).map(String),
          ],
        ];
      case "local": {
        const { schema, rows } = plan;
        const rowText = (_: unknown, row: number): string =>
          bracketed(schema.fields.map(({ dataType }, i) => constantText(rows.column(i).get(row), dataType)));
        return ["UnresolvedInlineTable", [schema.fieldNames(), Array.from({ length: rows.length }, rowText)]];
      }
      case "project":
        return ["Project", [plan.columns.map((column) => this.selected(column))]];
      case "filter":
        return ["Filter", this.texts([plan.condition])];
      case "having":
        return ["UnresolvedHaving", this.texts([plan.condition])];
      case "sort":
        return ["Sort", [this.texts(plan.order), plan.global]];
      case "aggregate":
        return this.aggregateLine(plan);
      case "distinct":
        return ["Distinct", []];
      case "unpivot":
        return [
          "Unpivot",
          [
            `ArraySeq(${this.texts(plan.ids).join(", ")})`,
            plan.values &&
              `ArraySeq(${this.texts(plan.values)
                .map((text) => `List(${text})`)
                .join(", ")})`,
            plan.variableName,
            [plan.valueName],
          ],
        ];
      case "lateralView": {
        const { generator } = plan;
        const [call, names] =
          generator.kind === "alias"
            ? [generator.child, [generator.name]]
            : generator.kind === "aliases"
              ? [generator.child, generator.names]
              : [generator, []];
        return [
          "Generate",
          [
            ...this.texts([call]),
            call.kind === "call" && isOuterGenerator(call.name),
            plan.name,
            names.map((name) => `'${name}`),
          ],
        ];
      }
      case "rename":
        return ["UnresolvedSubqueryColumnAliases", [plan.names]];
      case "limit":
        return ["GlobalLimit", [plan.count]];
      case "offset":
        return ["Offset", [plan.count]];
      case "sample":
        return ["Sample", sampleArguments(plan)];
      case "alias":
        return ["SubqueryAlias", [plan.name]];
      case "join": {
        const { using, condition } = plan;
        const type = joinTypeText(plan);
        return [
          "Join",
          [
            using === "natural" ? `NaturalJoin(${type})` : using ? `UsingJoin(${type}, ${wholeList(using)})` : type,
            ...this.texts(condition ? [condition] : []),
          ],
        ];
      }
      case "union":
        return ["Union", [false, false]];
      case "intersect":
      case "except":
        return setOperationNode(plan);
      case "repartition":
        return repartitionNode(
          plan,
          this.texts(
            plan.keys.map((key) => (plan.method === "range" && key.kind !== "sortOrder" ? sortOrder(key) : key)),
          ),
        );
      default:
        return ["OneRowRelation", []];
    }
  }
}

/** Whether the method of Dataset leaves its node's names to analysis. The others resolve them themselves. */
const leavesNames = (plan: Plan): boolean =>
  plan.kind === "join"
    ? plan.using !== undefined
    : ["project", "filter", "sort", "aggregate", "repartition", "unpivot", "table"].includes(plan.kind);

export function printedParsedPlan(written: Plan, subqueryRuns: SubqueryRuns): PrintedNode {
  const analysed = analyse(written);
  const printInput = (plan: Plan): PrintedNode => printedLogicalPlan(analyse(plan), subqueryRuns);
  if (!written.isStatement) {
    if (!written.fromHint && !leavesNames(written)) return printInput(written);
    const known = knownColumns(analysed, childrenOf(written).flatMap(columnsOfPlan));
    return new ParsedPrinter(known, { output: outputOf(analysed), printInput }).print(written);
  }
  const printer = new ParsedPrinter(knownColumns(analysed));
  const query = printer.print(written);
  const tables = [...printer.commonTables].sort(([a], [b]) => a - b).map(([, table]) => table);
  return tables.length > 0
    ? printedNode(
        "CTE",
        [tables.map(([name]) => name)],
        [query],
        tables.map(([, definition]) => definition),
      )
    : query;
}
