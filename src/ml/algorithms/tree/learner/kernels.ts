/** The kernels of this folder that the pool's threads can run. */

export { scoreRows } from "../routing.ts";
export { drawCounts, listRows } from "./bags.ts";
export { fillBins, packBins } from "./bin-filling.ts";
export { descend } from "./losses.ts";
export { splitNodes, sumSlices, sumSweeps } from "./node-tasks.ts";
export { cutSamples } from "./thresholds.ts";
