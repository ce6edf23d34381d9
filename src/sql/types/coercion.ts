/** Which type two values meet in, with ANSI mode off. */
import {
  ArrayType,
  type DataType,
  DecimalType,
  DoubleType,
  FloatType,
  isAtomic,
  isNumeric,
  MAX_PRECISION,
  StringType,
  TimestampType,
} from "./data-type.ts";

const WIDENING_ORDER = ["byte", "short", "integer", "long", "float", "double"];
const DIGITS: Record<string, number> = { byte: 3, short: 5, integer: 10, long: 20 };

/** The decimal type that holds every value of a decimal or whole-number type. */
export const asDecimal = (type: DataType): DecimalType =>
  type instanceof DecimalType ? type : new DecimalType(DIGITS[type.kind], 0);

function widerNumber(left: DataType, right: DataType): DataType {
  if (left.kind !== "decimal" && right.kind !== "decimal")
    return WIDENING_ORDER.indexOf(left.kind) >= WIDENING_ORDER.indexOf(right.kind) ? left : right;
  if ([left, right].some((type) => type === FloatType || type === DoubleType)) return DoubleType;
  const [a, b] = [asDecimal(left), asDecimal(right)];
  const scale = Math.max(a.scale, b.scale);
  const whole = Math.max(a.precision - a.scale, b.precision - b.scale);
  return new DecimalType(Math.min(whole + scale, MAX_PRECISION), scale);
}

const isTime = ({ kind }: DataType): boolean => kind === "date" || kind === "timestamp";
const joinsStrings = (type: DataType): boolean => isAtomic(type) && type.kind !== "boolean" && type.kind !== "binary";

/** The type of a column that holds values of both, as the branches of `when` do. */
export function widerType(left: DataType, right: DataType): DataType | undefined {
  if (left instanceof ArrayType && right instanceof ArrayType) {
    const element = widerType(left.elementType, right.elementType);
    return element && new ArrayType(element, left.containsNull || right.containsNull);
  }
  if (left.sameType(right) || right.kind === "void") return left;
  if (left.kind === "void") return right;
  if (isNumeric(left) && isNumeric(right)) return widerNumber(left, right);
  if (isTime(left) && isTime(right)) return TimestampType;
  const hasString = left === StringType || right === StringType;
  return hasString && joinsStrings(left) && joinsStrings(right) ? StringType : undefined;
}

export function widestType(types: readonly DataType[]): DataType | undefined {
  // Strings go first, since a date and a number meet only through them.
  const ordered = [...types.filter((type) => type === StringType), ...types.filter((type) => type !== StringType)];
  return ordered.reduce<DataType | undefined>((widest, type) => widest && widerType(widest, type), ordered[0]);
}

/** The type in which two values are compared. Here a string gives way to the other side. */
export function comparisonType(left: DataType, right: DataType): DataType | undefined {
  const other = left === StringType ? right : right === StringType ? left : undefined;
  if (!other || other.kind === "void" || !isAtomic(other)) return widerType(left, right);
  return other.kind === "decimal" ? DoubleType : other;
}

/** Whether a function that wants one type accepts the other. */
export function castsImplicitly(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || from.sameType(to)) return true;
  if (from instanceof ArrayType && to instanceof ArrayType) return castsImplicitly(from.elementType, to.elementType);
  if (to === StringType) return isAtomic(from);
  if (from === StringType) return isNumeric(to) || isTime(to) || to.kind === "binary";
  return (isNumeric(from) && isNumeric(to)) || (isTime(from) && isTime(to));
}
