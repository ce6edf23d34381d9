/** What the LabeledPoints of both APIs share. Scala code sees no class in common. */
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { CaseClass } from "../../../scala/runtime/product.ts";

export abstract class Labelled<Vector> extends CaseClass {
  constructor(
    readonly label: number,
    readonly features: Vector,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [boxDouble(this.label), this.features];
  }

  productPrefix(): string {
    return "LabeledPoint";
  }

  getLabel(): number {
    return this.label;
  }

  getFeatures(): Vector {
    return this.features;
  }

  override toString(): string {
    return `(${doubleToString(this.label)},${this.features})`;
  }
}
