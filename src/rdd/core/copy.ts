/** A deep copy, for a start value that each partition or key may change in place. Spark gets one by serializing. */

export function copyOf<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== "object" || value === null || isSingleton(value)) return value;
  if (ArrayBuffer.isView(value)) return (value as unknown as Int8Array).slice() as T;
  if (copies.has(value)) return copies.get(value) as T;
  if (value instanceof Map) return new Map([...value].map(([key, held]) => [key, copyOf(held, copies)])) as T;
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const [name, field] of Object.entries(value)) copy[name] = copyOf(field, copies);
  return copy;
}

/** Objects such as `None` and `Nil` are compared by identity. */
const isSingleton = (value: { $className?: string }): boolean => value.$className?.endsWith("$") === true;
