/** Turns rows of this process into an Arrow stream. */
import * as arrow from "@uwdata/flechette";
import type { Batch } from "../../sql/columns/batch.ts";
import { cellsOf } from "../../sql/columns/build.ts";
import type { Cell, MapCell } from "../../sql/columns/column.ts";
import { linearStorage } from "../../sql/io/common/linear-storage.ts";
import { ArrayType, type DataType, DecimalType, MapType } from "../../sql/types/data-type.ts";
import { IntervalType } from "../../sql/types/interval.ts";
import { StructType } from "../../sql/types/struct-type.ts";

/** `built` has the layout of `declared` and takes cells as they are: days and microseconds, and fields by position. */
interface Form {
  readonly declared: arrow.DataType;
  readonly built: arrow.DataType;
  value(cell: Cell): unknown;
}

const plain = (declared: arrow.DataType, built = declared): Form => ({ declared, built, value: (cell) => cell });

const ATOMIC: Readonly<Record<string, Form>> = {
  void: plain(arrow.nullType()),
  boolean: plain(arrow.bool()),
  byte: plain(arrow.int8()),
  short: plain(arrow.int16()),
  integer: plain(arrow.int32()),
  long: plain(arrow.int64()),
  float: plain(arrow.float32()),
  double: plain(arrow.float64()),
  string: plain(arrow.utf8()),
  binary: { ...plain(arrow.binary()), value: (cell) => new Uint8Array(cell as Int8Array) },
  date: plain(arrow.dateDay(), arrow.int32()),
  timestamp: plain(arrow.timestamp(arrow.TimeUnit.MICROSECOND, "UTC"), arrow.int64()),
};

const valueOf = (form: Form, cell: Cell): unknown => (cell === null ? null : form.value(cell));

function structForm({ fields }: StructType): Form {
  const forms = fields.map((field) => formOf(field.dataType));
  return {
    declared: arrow.struct(fields.map(({ name, nullable }, i) => arrow.field(name, forms[i].declared, nullable))),
    built: arrow.struct(forms.map((form, i) => arrow.field(String(i), form.built))),
    value: (cell) => (cell as Cell[]).map((field, i) => valueOf(forms[i], field)),
  };
}

function mapForm(type: MapType): Form {
  const [key, value] = [formOf(type.keyType), formOf(type.valueType)];
  const typed = (which: "declared" | "built"): arrow.DataType =>
    arrow.map(arrow.field("key", key[which], false), arrow.field("value", value[which], type.valueContainsNull));
  const entries = ({ keys, values }: MapCell): unknown =>
    keys.map((cell, i) => [valueOf(key, cell), valueOf(value, values[i])]);
  return { declared: typed("declared"), built: typed("built"), value: (cell) => entries(cell as MapCell) };
}

function formOf(type: DataType): Form {
  const storage = linearStorage(type);
  if (storage) {
    const stored = structForm(storage.struct);
    return { ...stored, value: (cell) => stored.value(storage.store(cell)) };
  }
  if (type instanceof StructType) return structForm(type);
  if (type instanceof MapType) return mapForm(type);
  if (type instanceof ArrayType) {
    const element = formOf(type.elementType);
    return {
      declared: arrow.list(arrow.field("element", element.declared, type.containsNull)),
      built: arrow.list(element.built),
      value: (cell) => (cell as Cell[]).map((item) => valueOf(element, item)),
    };
  }
  if (type instanceof DecimalType) return plain(arrow.decimal128(type.precision, type.scale));
  if (!(type instanceof IntervalType)) return ATOMIC[type.kind];
  if (type.inMonths) return { ...plain(arrow.interval(arrow.IntervalUnit.YEAR_MONTH)), value: Number };
  return plain(arrow.duration(arrow.TimeUnit.MICROSECOND));
}

export function arrowFromBatch(rows: Batch, { fields }: StructType): Uint8Array {
  const forms = fields.map((field) => formOf(field.dataType));
  const columns = forms.map((form, i) => {
    const values = cellsOf(rows.column(i)).map((cell) => valueOf(form, cell));
    return arrow.columnFromArray(values, form.built);
  });
  // The server takes the names from the schema that travels beside the stream.
  const declared = fields.map(({ nullable }, i) => arrow.field(`_${i}`, forms[i].declared, nullable));
  return arrow.tableToIPC(new arrow.Table({ fields: declared }, columns), { format: "stream" }) as Uint8Array;
}
