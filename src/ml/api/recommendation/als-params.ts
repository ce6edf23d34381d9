/** The params of ALS, and the fewer that its model keeps. */
import { checkpointInterval, maxIter, predictionCol, regParam, seed } from "../param/shared/specs.ts";
import { above, atLeast, oneOf, param } from "../param/spec.ts";

const STORAGE_LEVELS = [
  ...["DISK_ONLY", "MEMORY_ONLY", "MEMORY_ONLY_SER", "MEMORY_AND_DISK", "MEMORY_AND_DISK_SER"].flatMap((level) => [
    level,
    `${level}_2`,
  ]),
  "DISK_ONLY_3",
  "OFF_HEAP",
];

export const MODEL_PARAMS = {
  predictionCol,
  userCol: param("String", "The column of user ids, which are whole numbers in Int's range.", { default: "user" }),
  itemCol: param("String", "The column of item ids, which are whole numbers in Int's range.", { default: "item" }),
  coldStartStrategy: param("String", "Whether a row with an unseen user or item predicts NaN or is dropped.", {
    default: "nan",
    rule: oneOf("nan", "drop"),
    ignoreCase: true,
  }),
  blockSize: param("Int", "How many factors a cluster scores at once; it has no effect here.", {
    default: 4096,
    rule: above(0),
  }),
};

export const PARAMS = {
  ...MODEL_PARAMS,
  checkpointInterval,
  seed,
  maxIter: { ...maxIter, default: 10 },
  regParam: { ...regParam, default: 0.1 },
  ratingCol: param("String", "The column of ratings.", { default: "rating" }),
  rank: param("Int", "How many factors each user and item has.", { default: 10, rule: atLeast(1) }),
  numUserBlocks: param("Int", "Into how many blocks the users are dealt.", { default: 10, rule: atLeast(1) }),
  numItemBlocks: param("Int", "Into how many blocks the items are dealt.", { default: 10, rule: atLeast(1) }),
  implicitPrefs: param("Boolean", "Whether a rating measures confidence in a liking, as a count of views does.", {
    default: false,
  }),
  alpha: param("Double", "How fast confidence grows with an implicit rating.", { default: 1, rule: atLeast(0) }),
  nonnegative: param("Boolean", "Whether factors are kept from being negative.", { default: false }),
  intermediateStorageLevel: param("String", "Where a cluster keeps its work; it has no effect here.", {
    default: "MEMORY_AND_DISK",
    rule: oneOf(...STORAGE_LEVELS),
  }),
  finalStorageLevel: param("String", "Where a cluster keeps the factors; it has no effect here.", {
    default: "MEMORY_AND_DISK",
    rule: oneOf("NONE", ...STORAGE_LEVELS),
  }),
};
