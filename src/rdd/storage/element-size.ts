/** Estimates the memory that an RDD's elements take, by measuring a few of them. */

const POINTER = 8;
const HEADER = 24;
const TYPED_ARRAY = 200;
/** Of a long array, so many items are measured. */
const MEASURED_ITEMS = 16;
/** What an element reaches beyond this is most likely shared with others. */
const MOST_OBJECTS = 10_000;
const LONGEST_GAP = 256;
const BYTES_BETWEEN_MEASURES = 1 << 16;

function sizeOf(value: unknown, seen: Set<object>): number {
  if (typeof value === "string") return POINTER + HEADER + value.length;
  if (typeof value === "bigint") return POINTER + HEADER;
  if (typeof value === "number") return (value | 0) === value ? POINTER : POINTER + HEADER;
  if (typeof value !== "object" || value === null || seen.has(value) || seen.size > MOST_OBJECTS) return POINTER;
  if (ArrayBuffer.isView(value)) return TYPED_ARRAY + value.byteLength;
  seen.add(value);
  const items: readonly unknown[] = Array.isArray(value)
    ? value
    : value instanceof Map
      ? [...value]
      : Object.values(value);
  const count = Math.min(items.length, MEASURED_ITEMS);
  let bytes = 0;
  for (let i = 0; i < count; i++) bytes += sizeOf(items[Math.floor((i * items.length) / count)], seen);
  return POINTER + HEADER + (count && Math.ceil((bytes * items.length) / count));
}

export class SizeSampler {
  private unmeasured = 0;
  private gap = 1;

  /** Now and then, the size of all the elements since it last gave one; otherwise 0. */
  add(element: unknown): number {
    if (++this.unmeasured < this.gap) return 0;
    const size = sizeOf(element, new Set());
    const bytes = size * this.unmeasured;
    this.unmeasured = 0;
    this.gap = Math.min(2 * this.gap + 1, LONGEST_GAP - 1, Math.ceil(BYTES_BETWEEN_MEASURES / size));
    return bytes;
  }
}
