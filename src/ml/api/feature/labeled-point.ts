/** A label with its features, as one row of training data. */
import { Labelled } from "../data/labelled.ts";
import type { Vector } from "../linalg/vectors.ts";

export class LabeledPoint extends Labelled<Vector> {}
