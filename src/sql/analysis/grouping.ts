/** The keys of an aggregation, and what may be computed above them. A rollup or a cube repeats each row for each of its sets. */

import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { castNode, makeCall, scalarCall } from "../evaluation/calls.ts";
import { type Attribute, newId } from "../expressions/attribute.ts";
import { ownName, textOf } from "../plan/column-names.ts";
import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../plan/logical.ts";
import {
  type Alias,
  aliasNode,
  attributeNode,
  attributeOf,
  literalNode,
  type Named,
  type Resolved,
  type ResolvedCall,
} from "../plan/resolved.ts";
import { argumentsOf, replaceParts, transformUp } from "../plan/rewriting.ts";
import { distinctExpressions, expressionKey } from "../plan/same-plan.ts";
import { ByteType, IntegerType, LongType } from "../types/data-type.ts";
import { isGroupingCall } from "./expressions.ts";
import { hasAggregate } from "./selection.ts";
import { hasWindow } from "./windows.ts";

interface ExpandedKeys {
  readonly rows: LogicalPlan;
  /** The keys as columns, each null where a set leaves it out. */
  readonly columns: readonly Attribute[];
  readonly setId: Attribute;
  /** Tells apart sets that are listed twice. */
  readonly position?: Attribute;
}

function expandedKeys(
  input: LogicalPlan,
  keys: readonly Resolved[],
  sets: readonly (readonly number[])[],
): ExpandedKeys {
  const passed = outputOf(input);
  const aliases = keys.map((key) => aliasNode(key, ownName(key) ?? textOf(key)));
  const columns = aliases.map(
    (key, i): Attribute => ({
      ...(keys[i].kind === "attribute" ? keys[i] : attributeOf(key)),
      id: newId(),
      nullable: true,
    }),
  );
  const ids = sets.map((set) => keys.reduce((id, _, key) => 2n * id + (set.includes(key) ? 0n : 1n), 0n));
  const setId = attributeNode("spark_grouping_id", LongType, false);
  const position = new Set(ids).size < ids.length ? attributeNode("_gen_grouping_pos", IntegerType, false) : undefined;
  const projections = sets.map((set, i) => [
    ...passed,
    ...aliases.map((key, place) => (set.includes(place) ? attributeOf(key) : literalNode(null, key.dataType))),
    literalNode(ids[i], LongType),
    ...(position ? [literalNode(i, IntegerType)] : []),
  ]);
  const output = [...passed, ...columns, setId, ...(position ? [position] : [])];
  return {
    rows: { kind: "expand", child: projected(input, [...passed, ...aliases]), projections, output },
    columns,
    setId,
    position,
  };
}

export class Grouping {
  private readonly input: LogicalPlan;
  private readonly keys: readonly Resolved[];
  private readonly keyTexts: readonly string[];
  private readonly expanded?: ExpandedKeys;

  /** Each of `sets` lists places in `keys`. */
  constructor(input: LogicalPlan, keys: readonly Resolved[], sets?: readonly (readonly number[])[]) {
    const unfit = keys.find(({ dataType }) => !isOrderable(dataType));
    if (unfit) throw new AnalysisException(`Cannot group by ${textOf(unfit)}, a ${unfit.dataType.simpleString()}`);
    const aggregated = keys.find((key) => hasAggregate(key) || hasWindow(key));
    if (aggregated)
      throw new AnalysisException(`Cannot group by ${textOf(aggregated)}, which is itself computed over rows`);
    const own = sets ? distinctExpressions(keys) : keys;
    this.keyTexts = own.map(expressionKey);
    [this.input, this.keys] = drawnBeneath(input, own);
    const places = sets?.map((set) => set.map((place) => this.placeOf(keys[place])));
    this.expanded = places && expandedKeys(this.input, this.keys, places);
  }

  /** A value of the input's rows, as one of the groups. It may read the input only through the keys and within aggregates. */
  lifted(value: Resolved): Resolved {
    const overKeys = replaceParts(value, (part) => {
      if (part.kind === "alias") return undefined;
      if (part.kind === "aggregate") return part;
      if (isGroupingCall(part)) return this.groupingCall(part as ResolvedCall);
      const place = this.placeOf(part);
      const key = place < 0 ? undefined : (this.expanded?.columns ?? this.keys)[place];
      if (key) return key.kind === "attribute" && part.kind === "attribute" ? { ...key, name: part.name } : key;
      if (part.kind !== "attribute") return undefined;
      throw new AnalysisException(`\`${part.name}\` is neither grouped by nor inside an aggregate function`).$withHint(
        `Group by it too, or take one of its values with first(${part.name}).`,
      );
    });
    return this.expanded ? transformUp(overKeys, withOwnNullability) : overKeys;
  }

  isKey(value: Resolved): boolean {
    return this.placeOf(value) >= 0;
  }

  aggregate(columns: readonly Named[]): LogicalOf<"aggregate"> {
    const { expanded } = this;
    const groups = expanded
      ? [...expanded.columns, expanded.setId, ...(expanded.position ? [expanded.position] : [])]
      : this.keys;
    return {
      kind: "aggregate",
      child: expanded?.rows ?? this.input,
      groups,
      columns: columns.map((column) => this.lifted(column) as Named),
    };
  }

  private placeOf(value: Resolved): number {
    return this.keyTexts.indexOf(expressionKey(value));
  }

  private groupingCall({ name, args, text }: ResolvedCall): Resolved {
    if (!this.expanded) throw new AnalysisException(`${text} needs a rollup, a cube or grouping sets`);
    const { setId } = this.expanded;
    const places = args.map((arg) => this.placeOf(arg));
    if (name === "grouping_id") {
      if (places.length > 0 && (places.length !== this.keys.length || places.some((place, i) => place !== i)))
        throw new AnalysisException(`${text} must name all the grouping columns in order, or none`);
      return setId;
    }
    if (places.length !== 1 || places[0] < 0) throw new AnalysisException(`${text} must name one grouping column`);
    const shifted = makeCall("shiftright", setId, literalNode(this.keys.length - 1 - places[0], IntegerType));
    return castNode(makeCall("&", shifted, literalNode(1n, LongType)), ByteType);
  }
}

/** A key is null outside its set, so what was computed from it as never null is typed again. */
function withOwnNullability(value: Resolved): Resolved | undefined {
  if (value.nullable || (value.kind !== "call" && value.kind !== "cast")) return undefined;
  const args = argumentsOf(value);
  if (!args.some((arg) => arg.nullable)) return undefined;
  const isPlain = value.kind === "call" && !value.origin && args.every(({ kind }) => kind !== "lambda");
  return !isPlain || scalarCall(value, args).nullable ? { ...value, nullable: true } : undefined;
}

/** A key that draws random numbers becomes a column beneath, so that each row's is drawn once and in its own partition. */
export function drawnBeneath<Key extends Resolved>(
  input: LogicalPlan,
  keys: readonly Key[],
): [LogicalPlan, readonly Key[]] {
  const draws: Alias[] = [];
  const fixed = keys.map((key) =>
    replaceParts(key, (part) => {
      if (part.kind !== "call" || !part.stateful) return undefined;
      draws.push(aliasNode(part, "_nondeterministic"));
      return attributeOf(draws[draws.length - 1]);
    }),
  );
  return draws.length === 0 ? [input, keys] : [projected(input, [...outputOf(input), ...draws]), fixed as Key[]];
}
