/** `scala.util.Random`. */

import type { IterableLike } from "../collection/generic/iterable-like.ts";
import { type Stream, StreamCompanion } from "../collection/immutable/stream.ts";
import { type Box, boxChar } from "../runtime/boxes.ts";
import { JavaRandom } from "./java-random.ts";

const ALPHANUMERIC = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

export class Random {
  readonly self: JavaRandom;

  constructor(seed?: bigint | number | JavaRandom) {
    this.self = seed instanceof JavaRandom ? seed : new JavaRandom(seed);
  }

  setSeed(seed: bigint): void {
    this.self.setSeed(seed);
  }
  nextInt(bound?: number): number {
    return this.self.nextInt(bound);
  }
  nextLong(): bigint {
    return this.self.nextLong();
  }
  nextDouble(): number {
    return this.self.nextDouble();
  }
  nextFloat(): number {
    return this.self.nextFloat();
  }
  nextBoolean(): boolean {
    return this.self.nextBoolean();
  }
  nextGaussian(): number {
    return this.self.nextGaussian();
  }
  nextBytes(bytes: Int8Array): void {
    this.self.nextBytes(bytes);
  }
  nextPrintableChar(): number {
    return this.nextInt(127 - 33) + 33;
  }
  nextString(length: number): string {
    return Array.from({ length }, () => String.fromCharCode(this.nextInt(0xd800 - 1) + 1)).join("");
  }
  alphanumeric(): Stream<Box> {
    return StreamCompanion.continually(() => boxChar(ALPHANUMERIC.charCodeAt(this.nextInt(ALPHANUMERIC.length))));
  }

  shuffle(elements: IterableLike<unknown>): unknown {
    const items = elements.$items().slice();
    for (let last = items.length - 1; last > 0; last--) {
      const chosen = this.nextInt(last + 1);
      [items[last], items[chosen]] = [items[chosen], items[last]];
    }
    return elements.$same(items);
  }
}

export const RandomCompanion = new Random();
