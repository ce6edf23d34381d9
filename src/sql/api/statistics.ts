/** `df.stat`: correlations, quantiles, frequency tables and stratified samples. */

import type { Tuple2 } from "../../scala/core/tuples.ts";
import { unbox } from "../../scala/runtime/boxes.ts";
import { equals } from "../../scala/runtime/equality.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { toText } from "../../scala/runtime/text.ts";
import { frequentItems } from "../aggregates/frequent-items.ts";
import { QuantileSummary } from "../aggregates/quantile-summary.ts";
import { Batch } from "../columns/batch.ts";
import type { NumberColumn } from "../columns/column.ts";
import { alias, call, type Expression, literal, named } from "../expressions/expression.ts";
import { allRows } from "../query/rows.ts";
import { ArrayType, DoubleType, isNumeric, LongType, StringType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { codecOf } from "../values/codecs.ts";
import { Column, columnOrName, operand } from "./column.ts";
import { filterComputed, readColumns, readPartitions } from "./column-access.ts";
import { type Dataset, dataFrame } from "./dataset.ts";
import { datasetGrouping } from "./grouping.ts";
import { DataFrameNaFunctions } from "./missing-values.ts";
import type { Derivation } from "./server.ts";

const isShare = (value: number): boolean => value >= 0 && value <= 1;

const knownNumbers = ({ values, valid }: NumberColumn): Float64Array =>
  values.filter((value, row) => !Number.isNaN(value) && (valid === null || valid[row] === 1));

export class DataFrameStatFunctions {
  constructor(private readonly dataset: Dataset) {}

  corr(first: string, second: string, method = "pearson"): number {
    requireThat(method === "pearson", () => `the only method is "pearson", not "${method}"`);
    return this.ofPair("corr", first, second) ?? Number.NaN;
  }

  cov(first: string, second: string): number {
    return this.ofPair("covar_samp", first, second) ?? 0;
  }

  crosstab(first: string, second: string): Dataset {
    const label = (name: string): Expression =>
      call("when", call("isnull", named(name)), literal("null", StringType), {
        kind: "cast",
        child: named(name),
        dataType: StringType,
      });
    const rows = datasetGrouping.groupBy(this.dataset, [new Column(alias(label(first), `${first}_${second}`))]);
    return new DataFrameNaFunctions(rows.pivot(new Column(label(second))).count()).fill(0n);
  }

  approxQuantile(name: string, probabilities: Float64Array, error: number): Float64Array {
    return this.approxQuantiles([name], probabilities, error)[0];
  }

  approxQuantiles(names: readonly string[], probabilities: Float64Array, error: number): Float64Array[] {
    requireThat(error >= 0, () => `the relative error cannot be negative, and this one is ${error}`);
    requireThat(probabilities.every(isShare), () => "Give probabilities from 0 to 1, such as 0.5 for the median.");
    const inputs = names.map((name) => this.asDouble(name));
    const served = this.derived({ kind: "quantiles", names, shares: [...probabilities], error });
    if (served) return (allRows(served.plan).column(0).get(0) as number[][]).map((row) => Float64Array.from(row));
    const partitions = readPartitions(this.dataset, inputs);
    return names.map((_, i) => {
      const values = partitions.map(({ columns }) => knownNumbers(columns[i] as NumberColumn));
      return Float64Array.from(QuantileSummary.of(values, error).quantiles([...probabilities]) ?? []);
    });
  }

  freqItems(listed: Iterable<string>, support = 0.01): Dataset {
    requireThat(support >= 1e-4 && support <= 1, () => `the support must be from 0.0001 to 1, not ${support}`);
    const names = [...listed];
    const served = this.derived({ kind: "frequentItems", names, support });
    if (served) return served;
    const types = names
      .map((name) => this.dataset.resolve(named(name)))
      .map(({ dataType, nullable }) => new ArrayType(dataType, nullable));
    const compute = (): Batch[] => {
      const partitions = readPartitions(this.dataset, names);
      const items = types.map(({ elementType }, i) =>
        frequentItems(
          partitions.map(({ columns }) => columns[i]),
          elementType,
          Math.floor(1 / support),
        ),
      );
      return [Batch.ofRows(types, [items])];
    };
    const schema = new StructType(names.map((name, i) => new StructField(`${name}_freqItems`, types[i], false)));
    return dataFrame({ kind: "partitioned", schema, partitions: () => [compute] });
  }

  sampleBy(column: string | Column, fractions: Iterable<Tuple2>, seed: bigint): Dataset {
    const strata = [...fractions];
    requireThat(
      strata.every((pair) => isShare(unbox(pair._2))),
      () => `Give sampleBy a share from 0 to 1 for each key, not ${toText(fractions)}.`,
    );
    const stratum = columnOrName(column);
    const draw = call("rand", literal(seed, LongType));
    if (this.dataset.server) {
      const branches = strata.flatMap((pair) => [
        call("<=>", stratum, operand(pair._1)),
        literal(unbox(pair._2), DoubleType),
      ]);
      const fraction = branches.length > 0 ? call("when", ...branches, literal(0, DoubleType)) : literal(0, DoubleType);
      return dataFrame({ kind: "filter", child: this.dataset.plan, condition: call("<", draw, fraction) });
    }
    const { toValue } = codecOf(this.dataset.resolve(stratum).dataType);
    const fractionOf = (value: unknown): number => unbox(strata.find((pair) => equals(pair._1, value))?._2 ?? 0);
    return filterComputed(this.dataset, [stratum, draw], ([keys, draws]) =>
      Uint8Array.from((draws as NumberColumn).values, (drawn, row) =>
        Number(drawn < fractionOf(toValue(keys.get(row)))),
      ),
    );
  }

  private derived(derivation: Derivation): Dataset | undefined {
    const { plan, server } = this.dataset;
    return server && dataFrame(server.derive(plan, derivation));
  }

  private asDouble(name: string): Expression {
    const { dataType } = this.dataset.resolve(named(name));
    requireThat(isNumeric(dataType), () => `\`${name}\` must be numeric, and it is of type ${dataType.simpleString()}`);
    return { kind: "cast", child: named(name), dataType: DoubleType };
  }

  private ofPair(aggregate: string, ...names: string[]): number | null {
    const inputs = names.map((name) => call("coalesce", this.asDouble(name), literal(0, DoubleType)));
    return readColumns(this.dataset, [call(aggregate, ...inputs)]).columns[0].get(0) as number | null;
  }
}

export const datasetStatistics = {
  stat: (dataset: Dataset): DataFrameStatFunctions => new DataFrameStatFunctions(dataset),
};
