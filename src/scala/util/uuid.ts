/** `java.util.UUID`. */
import { dataViewOf } from "../../platform/bytes.ts";
import { platform } from "../../platform/platform.ts";
import { compareNatively } from "../core/ordering.ts";
import { longHash } from "../runtime/equality.ts";
import { IllegalArgumentException } from "../runtime/exceptions.ts";

const hex = (half: bigint): string => BigInt.asUintN(64, half).toString(16).padStart(16, "0");

export class UUID {
  constructor(
    private readonly high: bigint,
    private readonly low: bigint,
  ) {}

  static randomUUID(): UUID {
    return UUID.fromString(platform().crypto.randomUuid());
  }

  static fromString(text: string): UUID {
    if (!/^[\da-f]+(-[\da-f]+){4}$/i.test(text)) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const parts = text.split("-");
    const bits = BigInt(
      `0x${[8, 4, 4, 4, 12].map((width, i) => parts[i].padStart(width, "0").slice(-width)).join("")}`,
    );
    return new UUID(BigInt.asIntN(64, bits >> 64n), BigInt.asIntN(64, bits));
  }

  static nameUUIDFromBytes(name: Int8Array): UUID {
    const digest = platform().crypto.digest("md5", name);
    digest[6] = (digest[6] & 0x0f) | 0x30;
    digest[8] = (digest[8] & 0x3f) | 0x80;
    const halves = dataViewOf(digest);
    return new UUID(halves.getBigInt64(0), halves.getBigInt64(8));
  }

  getMostSignificantBits(): bigint {
    return this.high;
  }
  getLeastSignificantBits(): bigint {
    return this.low;
  }
  version(): number {
    return Number((this.high >> 12n) & 15n);
  }
  compareTo(that: UUID): number {
    return compareNatively(this.high, that.high) || compareNatively(this.low, that.low);
  }
  equals(that: unknown): boolean {
    return that instanceof UUID && this.compareTo(that) === 0;
  }
  hashCode(): number {
    return longHash(this.high ^ this.low);
  }
  toString(): string {
    return (hex(this.high) + hex(this.low)).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }
}
