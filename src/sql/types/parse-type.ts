/** Reads type names and DDL schemas. They are common in casts, which should not have to load the SQL grammar. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { ParseException } from "../errors/exceptions.ts";
import * as types from "./data-type.ts";
import { StructField, StructType } from "./struct-type.ts";

const NAMED_TYPES = new Map<string, types.DataType>([
  ["void", types.NullType],
  ["boolean", types.BooleanType],
  ["byte", types.ByteType],
  ["tinyint", types.ByteType],
  ["short", types.ShortType],
  ["smallint", types.ShortType],
  ["int", types.IntegerType],
  ["integer", types.IntegerType],
  ["long", types.LongType],
  ["bigint", types.LongType],
  ["float", types.FloatType],
  ["real", types.FloatType],
  ["double", types.DoubleType],
  ["string", types.StringType],
  ["binary", types.BinaryType],
  ["date", types.DateType],
  ["timestamp", types.TimestampType],
  ["timestamp_ltz", types.TimestampType],
]);

class TypeReader {
  private readonly tokens: string[];

  constructor(private readonly text: string) {
    this.tokens = text.match(/`(?:[^`]|``)*`|'(?:[^'\\]|\\.)*'|\w+|\S/g) ?? [];
  }

  whole<T>(result: T): T {
    return this.tokens.length === 0 ? result : this.fail(`unexpected '${this.tokens[0]}'`);
  }

  type(): types.DataType {
    const name = this.take(/^\w+$/, "a type").toLowerCase();
    switch (name) {
      case "decimal":
      case "dec":
      case "numeric":
        return new types.DecimalType(...this.sizes());
      case "char":
      case "varchar":
        return this.sizes().length === 1 ? types.StringType : this.fail(`${name} needs a length`);
      case "array":
        return this.bracketed(() => new types.ArrayType(this.type()));
      case "map":
        return this.bracketed(() => {
          const key = this.type();
          this.expect(",");
          return new types.MapType(key, this.type());
        });
      case "struct":
        return this.bracketed(() => (this.tokens[0] === ">" ? new StructType() : this.fields()));
      case "interval":
      case "timestamp_ntz":
        throw notSupported(`The type ${name}`);
    }
    return NAMED_TYPES.get(name) ?? this.fail(`there is no type named ${name}`);
  }

  fields(): StructType {
    const fields: StructField[] = [];
    do {
      const name = this.take(/^[\w`]/, "a field name").replace(/^`|`$|`(`)/g, "$1");
      this.accept(":");
      const type = this.type();
      const required = this.accept("not");
      if (required) this.expect("null");
      const field = new StructField(name, type, !required);
      fields.push(this.accept("comment") ? field.withComment(this.quoted()) : field);
    } while (this.accept(","));
    return new StructType(fields);
  }

  private quoted(): string {
    const text = this.take(/^'.*'$/s, "a comment in single quotes").slice(1, -1);
    return text.replace(/\\(.)/g, (sequence, character: string) => {
      if (/['"\\]/.test(character)) return character;
      throw notSupported(`The escape ${sequence} in a column's comment`);
    });
  }

  private sizes(): number[] {
    const sizes: number[] = [];
    if (!this.accept("(")) return sizes;
    do sizes.push(Number(this.take(/^\d+$/, "a number")));
    while (sizes.length < 2 && this.accept(","));
    this.expect(")");
    return sizes;
  }

  private bracketed(read: () => types.DataType): types.DataType {
    this.expect("<");
    const type = read();
    this.expect(">");
    return type;
  }

  private accept(token: string): boolean {
    return this.tokens[0]?.toLowerCase() === token && this.tokens.shift() !== undefined;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(`expected '${token}'`);
  }

  private take(pattern: RegExp, what: string): string {
    const token = this.tokens.shift() ?? "";
    return pattern.test(token) ? token : this.fail(`expected ${what}`);
  }

  private fail(reason: string): never {
    throw new ParseException(`Cannot read "${this.text}" as a data type: ${reason}`).$withHint(
      "The usual types are int, long, double, string, boolean, date, timestamp and decimal(10,2).",
    );
  }
}

export function parseDataType(text: string): types.DataType {
  const reader = new TypeReader(text);
  return reader.whole(reader.type());
}

/** Reads `a INT, b STRING` or `struct<a:int,b:string>`. */
export function parseSchema(text: string): StructType {
  const reader = new TypeReader(text);
  return reader.whole(/^\s*struct\s*</i.test(text) ? (reader.type() as StructType) : reader.fields());
}
