/** The params that linear regression and the linear classifiers share. */
import {
  aggregationDepth,
  fitIntercept,
  maxBlockSizeInMB,
  maxIter,
  regParam,
  standardization,
  tol,
  weightCol,
} from "../param/shared/specs.ts";

export const LINEAR_PARAMS = {
  maxIter: { ...maxIter, default: 100 },
  regParam,
  tol,
  fitIntercept,
  standardization,
  weightCol,
  aggregationDepth,
  maxBlockSizeInMB,
};
