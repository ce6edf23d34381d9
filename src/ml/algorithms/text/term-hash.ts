/** The hash that gives a term its place in a vector. */
import { Box, numberKind } from "../../../scala/runtime/boxes.ts";
import { classNameOf } from "../../../scala/runtime/classes.ts";
import { HASH_SEED, hashInt, hashStandardText, hashText, hashWords } from "../../../sql/columns/row-hash.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";

const words = new Int32Array(2);
const asDouble = new Float64Array(words.buffer);
const asFloat = new Float32Array(words.buffer);
const asLong = new BigInt64Array(words.buffer);

function termHash(term: unknown, legacy: boolean): number {
  if (typeof term === "string") return (legacy ? hashText : hashStandardText)(term, HASH_SEED);
  if (term === null) return HASH_SEED;
  if (typeof term === "boolean") return hashInt(+term, HASH_SEED);
  const value = term instanceof Box ? +term : (term as number);
  switch (numberKind(term)) {
    case "Byte":
    case "Short":
    case "Int":
      return hashInt(value, HASH_SEED);
    case "Float":
      asFloat[0] = value;
      return hashInt(Number.isNaN(value) ? 0x7fc00000 : words[0], HASH_SEED);
    case "Double":
      asDouble[0] = value;
      return Number.isNaN(value) ? hashWords(0, 0x7ff80000, HASH_SEED) : hashWords(words[0], words[1], HASH_SEED);
    case "Long":
      asLong[0] = term as bigint;
      return hashWords(words[0], words[1], HASH_SEED);
    default:
      throw new SparkException(`A term must be a string, a number or a Boolean, not a ${classNameOf(term)}.`);
  }
}

/** `term` is boxed. `legacy` asks for the hash of `spark.mllib`, which `spark.ml` used before Spark 3. */
export function termIndex(term: unknown, size: number, legacy = false): number {
  return ((termHash(term, legacy) % size) + size) % size;
}
