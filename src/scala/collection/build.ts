/** Makes Scala collections from JavaScript iterables of boxed values. */
export { listOf } from "./immutable/list.ts";
export { vectorOf } from "./immutable/vector.ts";
export { iteratorOf } from "./iterator.ts";
export { mapOf } from "./map.ts";
export { wrappedArrayOf } from "./mutable/wrapped-array.ts";
export { setOf } from "./set.ts";
