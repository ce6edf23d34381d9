/** How an RDD's partitions come from those of another. */
import { identityText } from "../../scala/runtime/text.ts";
import type { RDD } from "./rdd.ts";

export abstract class Dependency {
  constructor(private readonly parent: RDD) {}

  rdd(): RDD {
    return this.parent;
  }

  toString(): string {
    return identityText(this);
  }
}

export class NarrowDependency extends Dependency {}
export class OneToOneDependency extends NarrowDependency {}
export class RangeDependency extends NarrowDependency {}
export class ShuffleDependency extends Dependency {}

/** Spark makes these of a class with no name. */
export class UnnamedDependency extends NarrowDependency {
  constructor(
    parent: RDD,
    private readonly owner: string,
  ) {
    super(parent);
  }

  $ownClassName(): string {
    return `org.apache.spark.rdd.${this.owner}$$anon$1`;
  }
}
