/** Every combination of some values of some params. */

import { HashMap } from "../../../scala/collection/mutable/maps-and-sets.ts";
import { arrayElements, type ScalaArray } from "../../../scala/runtime/arrays.ts";
import { type Param, ParamMap, type ParamPair } from "../param/param.ts";

export class ParamGridBuilder {
  /** Scala's own map, since its order decides which param varies fastest. */
  private readonly $grid = new HashMap<Param, unknown[]>();

  baseOn(pairs: Iterable<ParamPair>): this {
    for (const { param, value } of pairs) this.addGrid(param, [value]);
    return this;
  }

  baseOnMap(paramMap: ParamMap): this {
    return this.baseOn(paramMap.$pairs());
  }

  addGrid(param: Param, values: Iterable<unknown> = [true, false]): this {
    this.$grid.update(param, [...values]);
    return this;
  }

  addArray(param: Param, values: ScalaArray): this {
    return this.addGrid(param, arrayElements(values));
  }

  build(): ParamMap[] {
    let maps = [new ParamMap()];
    for (const { _1: param, _2: values } of this.$grid)
      maps = values.flatMap((value) => maps.map((map) => map.copy().put(param, value)));
    return maps;
  }
}
