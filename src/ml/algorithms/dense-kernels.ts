/** The kernels of the dense fits that the pool's threads can run. */
export { addCandidatesRange, lloydRange } from "./clustering/k-means-kernels.ts";
export { rangeSpreads } from "./linear/feature-moments.ts";
export { rangeGradient } from "./simd/passes.ts";
