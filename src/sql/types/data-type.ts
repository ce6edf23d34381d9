/** The types of columns, apart from structs. */

import { stringHash } from "../../scala/runtime/equality.ts";
import { CaseClass } from "../../scala/runtime/product.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { prettyJson } from "./pretty-json.ts";

type NumericKind = "byte" | "short" | "integer" | "long" | "float" | "double" | "decimal";
type OtherAtomicKind = "void" | "boolean" | "string" | "binary" | "date" | "timestamp" | "interval";
export type TypeKind = NumericKind | OtherAtomicKind | "array" | "map" | "struct" | "vector" | "matrix";

export abstract class DataType extends CaseClass {
  abstract readonly kind: TypeKind;
  abstract simpleString(): string;

  typeName(): string {
    return this.kind;
  }

  catalogString(): string {
    return this.simpleString();
  }

  sql(): string {
    return this.simpleString().toUpperCase();
  }

  json(): string {
    return JSON.stringify(this.typeName());
  }

  prettyJson(): string {
    return prettyJson(this.json());
  }

  /** Equality that ignores nullability and metadata. */
  sameType(that: DataType): boolean {
    return this === that || this.catalogString() === that.catalogString();
  }
}

class AtomicType extends DataType {
  constructor(
    readonly kind: TypeKind,
    private readonly objectName: string,
    private readonly sqlName: string = kind,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [];
  }

  productPrefix(): string {
    return this.objectName;
  }

  simpleString(): string {
    return this.sqlName;
  }

  override equals(that: unknown): boolean {
    return this === that;
  }

  override toString(): string {
    return this.objectName;
  }
}

export const NullType: DataType = new AtomicType("void", "NullType");
export const BooleanType: DataType = new AtomicType("boolean", "BooleanType");
export const ByteType: DataType = new AtomicType("byte", "ByteType", "tinyint");
export const ShortType: DataType = new AtomicType("short", "ShortType", "smallint");
export const IntegerType: DataType = new AtomicType("integer", "IntegerType", "int");
export const LongType: DataType = new AtomicType("long", "LongType", "bigint");
export const FloatType: DataType = new AtomicType("float", "FloatType");
export const DoubleType: DataType = new AtomicType("double", "DoubleType");
export const StringType: DataType = new AtomicType("string", "StringType");
export const BinaryType: DataType = new AtomicType("binary", "BinaryType");
export const DateType: DataType = new AtomicType("date", "DateType");
export const TimestampType: DataType = new AtomicType("timestamp", "TimestampType");

export const MAX_PRECISION = 38;

export class DecimalType extends DataType {
  readonly kind = "decimal";

  constructor(
    readonly precision = 10,
    readonly scale = 0,
  ) {
    super();
    if (precision > MAX_PRECISION || scale > precision || scale < 0)
      throw new AnalysisException(`decimal(${precision},${scale}) needs 0 <= scale <= precision <= ${MAX_PRECISION}`);
  }

  $fields(): unknown[] {
    return [this.precision, this.scale];
  }

  productPrefix(): string {
    return "DecimalType";
  }

  simpleString(): string {
    return `decimal(${this.precision},${this.scale})`;
  }

  override typeName(): string {
    return this.simpleString();
  }
}

export class ArrayType extends DataType {
  readonly kind = "array";

  constructor(
    readonly elementType: DataType,
    readonly containsNull = true,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.elementType, this.containsNull];
  }

  productPrefix(): string {
    return "ArrayType";
  }

  simpleString(): string {
    return `array<${this.elementType.simpleString()}>`;
  }

  override catalogString(): string {
    return `array<${this.elementType.catalogString()}>`;
  }

  override sql(): string {
    return `ARRAY<${this.elementType.sql()}>`;
  }

  override json(): string {
    return `{"type":"array","elementType":${this.elementType.json()},"containsNull":${this.containsNull}}`;
  }
}

export class MapType extends DataType {
  readonly kind = "map";

  constructor(
    readonly keyType: DataType,
    readonly valueType: DataType,
    readonly valueContainsNull = true,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.keyType, this.valueType, this.valueContainsNull];
  }

  productPrefix(): string {
    return "MapType";
  }

  simpleString(): string {
    return `map<${this.keyType.simpleString()},${this.valueType.simpleString()}>`;
  }

  override catalogString(): string {
    return `map<${this.keyType.catalogString()},${this.valueType.catalogString()}>`;
  }

  override sql(): string {
    return `MAP<${this.keyType.sql()}, ${this.valueType.sql()}>`;
  }

  override json(): string {
    const types = `"keyType":${this.keyType.json()},"valueType":${this.valueType.json()}`;
    return `{"type":"map",${types},"valueContainsNull":${this.valueContainsNull}}`;
  }
}

function udtJson(className: string, stored: readonly [name: string, type: DataType, nullable: boolean][]): string {
  const fields = stored.map(
    ([name, type, nullable]) => `{"name":"${name}","type":${type.json()},"nullable":${nullable},"metadata":{}}`,
  );
  const classes = `"class":"${className}","pyClass":"${className.replace("org.apache.spark", "pyspark")}"`;
  return `{"type":"udt",${classes},"sqlType":{"type":"struct","fields":[${fields}]}}`;
}

export class VectorUDT extends DataType {
  readonly kind = "vector";

  constructor(readonly packageName: string) {
    super();
  }

  $fields(): unknown[] {
    return [this.packageName];
  }

  productPrefix(): string {
    return "VectorUDT";
  }

  simpleString(): string {
    return "vector";
  }

  override catalogString(): string {
    return "struct<type:tinyint,size:int,indices:array<int>,values:array<double>>";
  }

  override sameType(that: DataType): boolean {
    return this.equals(that);
  }

  override json(): string {
    return udtJson(`${this.packageName}.VectorUDT`, [
      ["type", ByteType, false],
      ["size", IntegerType, true],
      ["indices", new ArrayType(IntegerType, false), true],
      ["values", new ArrayType(DoubleType, false), true],
    ]);
  }

  override hashCode(): number {
    return stringHash(`${this.packageName}.VectorUDT`);
  }

  override toString(): string {
    return `${this.packageName}.VectorUDT@${(this.hashCode() >>> 0).toString(16)}`;
  }
}

export const VectorType = new VectorUDT("org.apache.spark.ml.linalg");
export const OldVectorType = new VectorUDT("org.apache.spark.mllib.linalg");

/** A cell of this type is the matrix itself: nothing computes on a column of them. */
export class MatrixUDT extends DataType {
  readonly kind = "matrix";

  constructor(readonly packageName: string) {
    super();
  }

  $fields(): unknown[] {
    return [this.packageName];
  }

  productPrefix(): string {
    return "MatrixUDT";
  }

  simpleString(): string {
    return "matrix";
  }

  override catalogString(): string {
    const arrays = "colPtrs:array<int>,rowIndices:array<int>,values:array<double>";
    return `struct<type:tinyint,numRows:int,numCols:int,${arrays},isTransposed:boolean>`;
  }

  override json(): string {
    return udtJson(`${this.packageName}.MatrixUDT`, [
      ["type", ByteType, false],
      ["numRows", IntegerType, false],
      ["numCols", IntegerType, false],
      ["colPtrs", new ArrayType(IntegerType, false), true],
      ["rowIndices", new ArrayType(IntegerType, false), true],
      ["values", new ArrayType(DoubleType, false), true],
      ["isTransposed", BooleanType, false],
    ]);
  }

  override sameType(that: DataType): boolean {
    return this.equals(that);
  }

  override hashCode(): number {
    return stringHash(`${this.packageName}.MatrixUDT`);
  }

  override toString(): string {
    return `${this.packageName}.MatrixUDT@${(this.hashCode() >>> 0).toString(16)}`;
  }
}

export const MatrixType = new MatrixUDT("org.apache.spark.ml.linalg");
export const OldMatrixType = new MatrixUDT("org.apache.spark.mllib.linalg");

export const isIntegral = ({ kind }: DataType): boolean =>
  kind === "integer" || kind === "long" || kind === "short" || kind === "byte";

export const isNumeric = (type: DataType): boolean =>
  type.kind === "double" || type.kind === "float" || type.kind === "decimal" || isIntegral(type);

export const isAtomic = ({ kind }: DataType): boolean =>
  kind !== "array" && kind !== "map" && kind !== "struct" && kind !== "vector" && kind !== "matrix";
