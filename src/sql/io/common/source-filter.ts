/** A condition that a scan hands to its source. The kinds are named as `PushedFilters` prints them. */
import type { Cell } from "../../columns/column.ts";

export type ComparisonKind =
  "EqualTo" | "EqualNullSafe" | "LessThan" | "LessThanOrEqual" | "GreaterThan" | "GreaterThanOrEqual";

/** A column's name as the source's schema spells it, then the names of the fields within it, if it is a struct. */
export type ColumnPath = readonly string[];

/** A value is a cell of its column's type: days for a date, the unscaled bigint for a decimal. */
export type SourceFilter =
  | { readonly kind: "IsNull" | "IsNotNull"; readonly column: ColumnPath }
  | { readonly kind: ComparisonKind; readonly column: ColumnPath; readonly value: Cell }
  | { readonly kind: "In"; readonly column: ColumnPath; readonly values: readonly Cell[] }
  | {
      readonly kind: "StringStartsWith" | "StringEndsWith" | "StringContains";
      readonly column: ColumnPath;
      readonly value: string;
    }
  | { readonly kind: "And" | "Or"; readonly left: SourceFilter; readonly right: SourceFilter }
  | { readonly kind: "Not"; readonly child: SourceFilter };
