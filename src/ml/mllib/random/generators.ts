/** mllib's sources of random values. */

import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import { defaultSeed, XORShiftRandom } from "../../../sql/random/xorshift.ts";
import { Draws } from "../../algorithms/random/distributions.ts";

export class NotStrictlyPositiveException extends IllegalArgumentException {}

function requirePositive(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values))
    if (!(value > 0 && value < Infinity))
      throw new NotStrictlyPositiveException(`${name} must be above 0 and finite, not ${value}.`);
}

export abstract class RandomDataGenerator {
  abstract nextValue(): unknown;
  abstract setSeed(seed: bigint): void;
  abstract copy(): RandomDataGenerator;
}

/** Draws Doubles from a stream of random bits, which starts with the first draw unless a seed is set. */
abstract class Drawing<Stream> extends RandomDataGenerator {
  private $stream?: Stream;

  constructor(
    private readonly $Stream: new (seed: bigint) => Stream,
    private readonly $draw: (stream: Stream) => number,
  ) {
    super();
  }

  nextValue(): unknown {
    this.$stream ??= new this.$Stream(defaultSeed());
    return boxDouble(this.$draw(this.$stream));
  }

  setSeed(seed: bigint): void {
    this.$stream = new this.$Stream(seed);
  }

  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { $stream: undefined });
  }
}

export class UniformGenerator extends Drawing<XORShiftRandom> {
  constructor() {
    super(XORShiftRandom, (random) => random.nextDouble());
  }
}

export class StandardNormalGenerator extends Drawing<XORShiftRandom> {
  constructor() {
    super(XORShiftRandom, (random) => random.nextGaussian());
  }
}

export class PoissonGenerator extends Drawing<Draws> {
  constructor(readonly mean: number) {
    super(Draws, (draws) => draws.poisson(mean));
    requirePositive({ mean });
  }
}

export class ExponentialGenerator extends Drawing<Draws> {
  constructor(readonly mean: number) {
    super(Draws, (draws) => mean * draws.exponential());
    requirePositive({ mean });
  }
}

export class GammaGenerator extends Drawing<Draws> {
  constructor(
    readonly shape: number,
    readonly scale: number,
  ) {
    super(Draws, (draws) => scale * draws.gamma(shape));
    requirePositive({ shape, scale });
  }
}

export class LogNormalGenerator extends Drawing<Draws> {
  constructor(
    readonly mean: number,
    readonly std: number,
  ) {
    super(Draws, (draws) => Math.exp(mean + std * draws.normal()));
    requirePositive({ std });
  }
}

export class WeibullGenerator extends Drawing<Draws> {
  constructor(
    readonly alpha: number,
    readonly beta: number,
  ) {
    super(Draws, (draws) => beta * (-Math.log1p(-draws.uniform())) ** (1 / alpha));
    requirePositive({ alpha, beta });
  }
}
