/** `spark.implicits`: encoders, `toDF`, and the short ways to name a column. */

import type { ScalaSymbol } from "../../scala/core/symbol.ts";
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { ColumnName } from "./column.ts";
import { Dataset } from "./dataset.ts";
import { Encoder } from "./encoder.ts";

export function localDataset(values: Iterable<unknown>, encoder: Encoder): Dataset {
  return new Dataset({ kind: "local", schema: encoder.schema(), rows: encoder.encode(values) }, encoder);
}

export class DatasetHolder {
  constructor(private readonly dataset: Dataset) {}

  toDS(): Dataset {
    return this.dataset;
  }

  toDF(names?: string[]): Dataset {
    return this.dataset.toDF(names);
  }
}

interface Interpolator {
  s(args: unknown[]): string;
}

export class StringToColumn {
  constructor(private readonly context: Interpolator) {}

  $(args: unknown[]): ColumnName {
    return new ColumnName(this.context.s(args));
  }
}

export class SQLImplicits {
  newEncoder(type: RuntimeType): Encoder {
    return Encoder.of(type);
  }

  localSeqToDatasetHolder(values: Iterable<unknown>, encoder: Encoder): DatasetHolder {
    return new DatasetHolder(localDataset(values, encoder));
  }

  StringToColumn(context: Interpolator): StringToColumn {
    return new StringToColumn(context);
  }

  symbolToColumn(symbol: ScalaSymbol): ColumnName {
    return new ColumnName(symbol.name);
  }
}
