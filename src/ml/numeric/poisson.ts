/** Poisson counts as commons-math draws them: Knuth's product of uniforms from a WELL19937c generator. */

const POOL_SIZE = 624;

/** For means under 40, above which commons-math changes its method. */
export class PoissonSampler {
  private readonly pool = new Int32Array(POOL_SIZE);
  private position = 0;
  private readonly floor: number;
  private readonly mostEvents: number;

  constructor(mean: number, seed: bigint) {
    this.floor = Math.exp(-mean);
    this.mostEvents = 1000 * mean;
    const pool = this.pool;
    pool[0] = Number(BigInt.asIntN(32, seed >> 32n));
    pool[1] = Number(BigInt.asIntN(32, seed));
    for (let i = 2; i < POOL_SIZE; i++) pool[i] = Math.imul(1812433253, pool[i - 2] ^ (pool[i - 2] >> 30)) + i;
  }

  next(): number {
    let events = 0;
    for (let product = 1; events < this.mostEvents; events++) {
      product *= (this.next26Bits() * 2 ** 26 + this.next26Bits()) * 2 ** -52;
      if (product < this.floor) break;
    }
    return events;
  }

  private next26Bits(): number {
    const pool = this.pool;
    const at = this.position;
    const last = at < 1 ? at + 623 : at - 1;
    const beforeLast = at < 2 ? at + 622 : at - 2;
    const near = pool[at < 554 ? at + 70 : at - 554];
    const middle = pool[at < 445 ? at + 179 : at - 445];
    const far = pool[at < 175 ? at + 449 : at - 175];
    const a = pool[at] ^ (pool[at] << 25) ^ near ^ (near >>> 27);
    const b = (middle >>> 9) ^ far ^ (far >>> 1);
    const carried = (pool[last] & 0x80000000) ^ (pool[beforeLast] & 0x7fffffff);
    let bits = carried ^ (a << 9) ^ (b << 21) ^ ((a ^ b) >>> 21);
    pool[at] = a ^ b;
    pool[last] = bits;
    pool[beforeLast] &= 0x80000000;
    this.position = last;
    bits ^= (bits << 7) & 0xe46e1700;
    bits ^= (bits << 15) & 0x9b868000;
    return bits >>> 6;
  }
}
