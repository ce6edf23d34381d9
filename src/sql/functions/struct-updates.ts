/** Changes to the fields of a struct, behind `Column.withField` and `Column.dropFields`. */

import { type Cell, ObjectColumn } from "../columns/column.ts";
import { sameName } from "../expressions/attribute.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { named } from "../expressions/expression.ts";
import type { DataType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { ArgumentMismatch, columnwise, expectArguments, type Family } from "./definition.ts";

interface Update {
  readonly dataType: StructType;
  apply(struct: Cell, value: Cell): Cell;
}

/** Sets the field at the end of a path to a value, or drops it if there is none. */
function updateOf(type: DataType, [name, ...deeper]: readonly string[], value?: Bound): Update {
  if (!(type instanceof StructType)) throw new ArgumentMismatch("a struct");
  type Part = { field: StructField; cell(cells: readonly Cell[], value: Cell): Cell };
  const given = value
    ? [{ field: new StructField(name, value.dataType, value.nullable), cell: (_: unknown, cell: Cell) => cell }]
    : [];
  const parts = type.fields.flatMap((field, i): Part[] => {
    if (!sameName(name, field.name)) return [{ field, cell: (cells) => cells[i] }];
    if (deeper.length === 0) return given;
    const inner = updateOf(field.dataType, deeper, value);
    return [
      {
        field: new StructField(name, inner.dataType, field.nullable),
        cell: (cells, cell) => inner.apply(cells[i], cell),
      },
    ];
  });
  if (!type.fields.some((field) => sameName(name, field.name))) {
    if (deeper.length > 0) throw new ArgumentMismatch(`a struct with a field named ${name}`);
    parts.push(...given);
  }
  if (parts.length === 0) throw new ArgumentMismatch("to keep at least one field");
  return {
    dataType: new StructType(parts.map((part) => part.field)),
    apply: (struct, cell) => (struct === null ? null : parts.map((part) => part.cell(struct as Cell[], cell))),
  };
}

function updateFields(args: readonly Bound[]): Computation {
  expectArguments(args, 2, 3);
  const [struct, path, value] = args;
  const name = typeof path.constant === "string" ? named(path.constant) : undefined;
  if (name?.kind !== "name") throw new ArgumentMismatch("the name of a field");
  const { dataType, apply } = updateOf(struct.dataType, name.parts, value);
  return columnwise(
    [struct, value ?? path],
    dataType,
    (structs, values) =>
      new ObjectColumn(Array.from({ length: structs.length }, (_, row) => apply(structs.get(row), values.get(row)))),
    struct.nullable,
  );
}

export const structUpdates: Family = {
  update_fields: {
    doc: "A struct with the named field set to a value, or dropped if no value is given.",
    text: ([struct, , value]) =>
      `update_fields(${struct}, ${value === undefined ? "dropfield()" : `WithField(${value})`})`,
    bind: updateFields,
  },
};
