/** Turns a plan as it was written into a logical plan. Each mistake of the user's that needs no rows to show is found here. */

import { notSupported, requireThat } from "../../scala/runtime/exceptions.ts";
import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { castNode } from "../evaluation/calls.ts";
import { type Attribute, newAttribute } from "../expressions/attribute.ts";
import { sortOrder } from "../expressions/expression.ts";
import { textOf } from "../plan/column-names.ts";
import { JOIN_HINTS } from "../plan/hints.ts";
import { type JoinHint, type LogicalOf, type LogicalPlan, limited, outputOf, projected } from "../plan/logical.ts";
import { aliasNode, attributeNode, orderNode, type Resolved, type ResolvedOrder } from "../plan/resolved.ts";
import type { Plan, PlanOf } from "../plan/written.ts";
import { LongType } from "../types/data-type.ts";
import type { StructType } from "../types/struct-type.ts";
import { atOrdinal, GroupedSelection, isAll } from "./aggregation.ts";
import { type PlanAnalyser, Resolver } from "./expressions.ts";
import { filesOf } from "./files.ts";
import { drawnBeneath } from "./grouping.ts";
import { joinOf } from "./joins.ts";
import { spreadOf } from "./pivot-spread.ts";
import { columnsBeneath, narrowedTo, supplying } from "./reachable-columns.ts";
import { type OuterNames, scopeOver } from "./scope.ts";
import {
  hasAggregate,
  projectionOf,
  type ResolverOver,
  resolveGenerator,
  resolveSelection,
  selectedValues,
} from "./selection.ts";
import { comparedTables, unionOf } from "./set-operations.ts";
import { overTimeWindows } from "./time-windows.ts";
import { unpivotOf } from "./unpivot.ts";

const ROUNDING_SLACK = 1e-6;
const MAX_MEAN_COPIES = 40;

const attributesOf = ({ fields }: StructType): Attribute[] => fields.map(newAttribute);

function requireCount(what: string, count: number): number {
  if (count >= 0) return count;
  throw new AnalysisException(`${what} cannot be negative, and this one is ${count}`);
}

function requireOrderable(keys: readonly Resolved[], complaint: (key: string, type: string) => string): void {
  const unfit = keys.find(({ dataType }) => !isOrderable(dataType));
  if (unfit)
    throw new AnalysisException(
      complaint(textOf(unfit.kind === "sortOrder" ? unfit.child : unfit), unfit.dataType.simpleString()),
    );
}

function checkSample({ lower, upper, withReplacement }: PlanOf<"sample">): void {
  const fraction = upper - lower;
  if (withReplacement) {
    requireThat(fraction >= -ROUNDING_SLACK, `Cannot sample a share of ${fraction}. Give 0 or more.`);
    if (fraction >= MAX_MEAN_COPIES) throw notSupported(`A sampling fraction of ${MAX_MEAN_COPIES} or more`);
  } else
    requireThat(
      fraction >= -ROUNDING_SLACK && fraction <= 1 + ROUNDING_SLACK,
      `Cannot sample a share of ${fraction}. Give 0 to 1, such as 0.1 for a tenth, or more with replacement.`,
    );
}

/** The aggregations that were made of written nodes, for the filter or the sort that may follow. */
const groupings = new WeakMap<LogicalPlan, GroupedSelection>();

class Analyser {
  private readonly known = new WeakMap<Plan, LogicalPlan>();

  /** The plan of a subquery has an analyser of its own, which knows the queries around it. */
  constructor(private readonly outer?: OuterNames) {}

  /** A node is analysed once, so its columns keep their ids in every plan that is built on it. */
  analyse(written: Plan): LogicalPlan {
    let plan = this.known.get(written);
    if (!plan) {
      plan = this.node(written);
      this.known.set(written, plan);
    }
    return plan;
  }

  readonly resolverOver: ResolverOver = (input) => new Resolver(scopeOver(input, this.outer), analyseSubquery);

  private node(written: Plan): LogicalPlan {
    switch (written.kind) {
      case "local":
        return { kind: "local", output: attributesOf(written.schema), rows: written.rows };
      case "oneRow":
        return { kind: "oneRow" };
      case "partitioned":
        return { kind: "external", output: attributesOf(written.schema), partitions: written.partitions };
      case "served":
        return this.served(written);
      case "range":
        requireThat(written.step !== 0n, "A range with a step of 0 would never end.");
        requireThat(
          written.slices === undefined || written.slices > 0,
          `Ask for 1 or more partitions, not ${written.slices}.`,
        );
        return {
          ...written,
          output: [attributeNode("id", LongType, false)],
        };
      case "read":
        return filesOf(written);
      case "table": {
        const child = analyse(written.definition);
        return {
          kind: "alias",
          name: written.name,
          child: written.isView ? { kind: "view", name: written.name, child } : child,
        };
      }
      case "join":
        return joinOf(written, this.analyse(written.left), this.analyse(written.right), this.resolverOver);
      case "union":
        return unionOf(written.children.map((child) => this.analyse(child)));
      case "intersect":
      case "except":
        return comparedTables(written, [this.analyse(written.left), this.analyse(written.right)]);
      case "aggregate":
        if (written.spread) return spreadOf(this.analyse(written.child), written.groups.length, written.spread);
        return this.grouped(this.groupedSelection(written));
      case "having":
        return this.groupedSelection(written.child).plan(written.condition);
      default:
        return this.unary(written, this.analyse(written.child));
    }
  }

  private unary(
    written: Exclude<Extract<Plan, { child: Plan }>, PlanOf<"aggregate"> | PlanOf<"having">>,
    child: LogicalPlan,
  ): LogicalPlan {
    switch (written.kind) {
      case "project": {
        const rows = this.resolverOver(child);
        const selection = resolveSelection(written.columns, rows);
        const aggregates = selectedValues(selection).some(hasAggregate);
        return aggregates ? this.grouped(new GroupedSelection(selection, rows)) : projectionOf(selection, child);
      }
      case "filter":
        return this.above(
          child,
          (resolver) => [resolver.condition(written.condition, "A filter")],
          (input, [condition]) => ({ kind: "filter", child: input, condition }),
        );
      case "sort":
        return this.sort(written, child);
      case "repartition":
        return this.repartition(written, child);
      case "distinct": {
        const keys = written.keys && (this.resolverOver(child).resolveAll(written.keys) as Attribute[]);
        requireOrderable(keys ?? outputOf(child), (key, type) => `Cannot group by ${key}, a ${type}`);
        return { kind: "distinct", child, keys };
      }
      case "unpivot":
        return unpivotOf(written, child, this.resolverOver(child));
      case "lateralView": {
        const { generator, generated } = resolveGenerator(written.generator, this.resolverOver(child));
        const qualified = generated.map((column) => ({ ...column, qualifier: written.name }));
        return { kind: "generate", child, generator, generated: qualified, dropped: [] };
      }
      case "rename": {
        const { names, owner } = written;
        const output = outputOf(child);
        if (names.length === output.length)
          return projected(
            child,
            output.map((column, i) =>
              aliasNode(
                written.recasts ? castNode(column, column.dataType) : column,
                names[i],
                undefined,
                column.metadata,
              ),
            ),
          );
        throw new AnalysisException(
          `${owner} has ${output.length} columns, and ${names.length} names are given for them`,
        );
      }
      case "limit":
        return limited(child, requireCount("A limit", written.count));
      case "offset":
        return { kind: "offset", child, count: requireCount("An offset", written.count) };
      case "sample":
        checkSample(written);
        return { ...written, child };
      case "alias":
        return { kind: "alias", child, name: written.name, commonId: written.commonId };
      case "hint":
        return { kind: "hint", child, hint: JOIN_HINTS.get(written.name.toLowerCase()) as JoinHint };
    }
  }

  /** Only its columns are known here. */
  private served({ schema, children, extendsChild }: PlanOf<"served">): LogicalPlan {
    const passed = extendsChild ? outputOf(this.analyse(children[0])) : [];
    const output = schema.fields.map((field, i) =>
      passed[i]?.name === field.name ? { ...passed[i], metadata: field.metadata } : newAttribute(field),
    );
    return { kind: "external", output, partitions: () => [] };
  }

  private groupedSelection(given: PlanOf<"aggregate">): GroupedSelection {
    const written = overTimeWindows(given) ?? given;
    return GroupedSelection.of(written, this.resolverOver(this.analyse(written.child)));
  }

  private grouped(selection: GroupedSelection): LogicalPlan {
    const plan = selection.plan();
    if (plan.kind === "aggregate") groupings.set(plan, selection);
    return plan;
  }

  /** A node that keeps its child's columns, and whose expressions may reach for more than those. */
  private above<Value extends Resolved>(
    child: LogicalPlan,
    resolve: (resolver: Resolver) => readonly Value[],
    make: (input: LogicalPlan, values: readonly Value[]) => LogicalPlan,
  ): LogicalPlan {
    const grouping = groupings.get(child);
    const values = resolve(
      grouping?.resolverOver(child) ?? this.resolverOver(child).within({ beneath: () => columnsBeneath(child) }),
    );
    const [input, over] = grouping?.supplying(child as LogicalOf<"aggregate">, values) ?? [
      supplying(child, values),
      values,
    ];
    return narrowedTo(make(input, over), outputOf(child));
  }

  private sort({ order, global, reuse }: PlanOf<"sort">, child: LogicalPlan): LogicalPlan {
    const output = outputOf(child);
    const sortsByAll = isAll(
      order.map((key) => key.child),
      output,
    );
    const resolve = (resolver: Resolver): ResolvedOrder[] =>
      order.flatMap((key) => {
        const columns = sortsByAll ? output : [atOrdinal(key.child, output, "ORDER BY") ?? resolver.value(key.child)];
        return columns.map((column) => orderNode(column, key.ascending, key.nullsFirst));
      });
    return this.above(child, resolve, (rows, keys) => {
      requireOrderable(keys, (key, type) => `Cannot sort by ${key}: a ${type} has no order`);
      const [input, fixed] = drawnBeneath(rows, keys);
      return fixed.length > 0 ? { kind: "sort", child: input, order: fixed, global, reuse } : input;
    });
  }

  private repartition({ method, keys, count }: PlanOf<"repartition">, child: LogicalPlan): LogicalPlan {
    requireThat(count === undefined || count > 0, `Ask for 1 or more partitions, not ${count}.`);
    requireThat(method !== "range" || keys.length > 0, "repartitionByRange needs a column to order the rows by.");
    const resolve = (resolver: Resolver): Resolved[] =>
      keys.map((key) =>
        method !== "range" ? resolver.value(key) : resolver.order(key.kind === "sortOrder" ? key : sortOrder(key)),
      );
    return this.above(child, resolve, (input, resolved) => {
      requireOrderable(resolved, (key, type) => `Cannot partition by ${key}, a ${type}`);
      return { kind: "repartition", child: input, method, keys: resolved, count };
    });
  }
}

const analyseSubquery: PlanAnalyser = (plan, outer) => new Analyser(outer).analyse(plan);

const outermost = new Analyser();

export const analyse = (written: Plan): LogicalPlan => outermost.analyse(written);

export const columnsOfPlan = (written: Plan): readonly Attribute[] => outputOf(analyse(written));

/** Resolves expressions over a plan's rows, or with no plan over none. */
export const resolverFor = (written: Plan = { kind: "oneRow" }): Resolver => outermost.resolverOver(analyse(written));

export const resolverOfColumns = (output: readonly Attribute[]): Resolver => new Resolver({ output }, analyseSubquery);
