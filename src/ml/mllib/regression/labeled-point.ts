/** A label with its features, and its text form. */

import { parseDouble } from "../../../scala/text/parse-number.ts";
import { Labelled } from "../../api/data/labelled.ts";
import { cannotParse, parseNumeric } from "../linalg/numeric-parser.ts";
import { DenseVector, type Vector, vectorOfNumeric } from "../linalg/vectors.ts";

export class LabeledPoint extends Labelled<Vector> {
  static parse(text: string): LabeledPoint {
    if (!text.startsWith("(")) {
      const [label, features = ""] = text.split(",");
      return new LabeledPoint(
        parseDouble(label),
        new DenseVector(Float64Array.from(features.trim().split(" "), parseDouble)),
      );
    }
    const parsed = parseNumeric(text);
    if (!Array.isArray(parsed) || parsed.length !== 2 || typeof parsed[0] !== "number") throw cannotParse(text);
    return new LabeledPoint(parsed[0], vectorOfNumeric(parsed[1], text));
  }
}
