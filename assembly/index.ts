/** The dense kernels, in AssemblyScript. `src/ml/algorithms/simd/workspace.ts` gives their types and owns their memory. */
export { setRows } from "./batch";
export { assignRows, sumClusters } from "./centres";
export { expEach, logEach } from "./elementary";
export { addMomentsToFour, addMomentsToOne } from "./histogram";
export { setLoss } from "./losses";
export { scoreBatch, setNetwork, trainBatch } from "./network";
export { RUN } from "./strips";

export function firstFreeByte(): usize {
  return __heap_base;
}
