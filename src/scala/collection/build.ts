/** Makes Scala collections from JavaScript iterables of boxed values. */

export { iteratorOf } from "./generic/iterator.ts";
export { listOf } from "./immutable/list.ts";
export { mapOf } from "./immutable/map.ts";
export { setOf } from "./immutable/set.ts";
export { vectorOf } from "./immutable/vector.ts";
export { wrappedArrayOf } from "./mutable/wrapped-array.ts";
