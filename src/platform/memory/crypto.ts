/** Digests and random bytes by @noble/hashes, since the web's own digests are asynchronous and lack MD5. */
import { md5, sha1 } from "@noble/hashes/legacy";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2";
import { bytesToHex, randomBytes } from "@noble/hashes/utils";
import { unsignedBytes } from "../bytes.ts";
import type { Crypto } from "../platform.ts";

const DIGESTS = { md5, sha1, sha224, sha256, sha384, sha512 };

/** A composite number passes each round with a chance of at most a quarter. */
const PRIMALITY_ROUNDS = 32;

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of exponent.toString(2)) power = (power * power * (bit === "1" ? base : 1n)) % modulus;
  return power;
}

/** Miller and Rabin's test, with random bases. */
function isPrime(candidate: bigint): boolean {
  if (candidate < 4n || candidate % 2n === 0n) return candidate === 2n || candidate === 3n;
  const last = candidate - 1n;
  // The lowest set bit is the power of two that divides it.
  const oddPart = last / (last & -last);
  const passes = (base: bigint): boolean => {
    let power = powerModulo(base, oddPart, candidate);
    if (power === 1n) return true;
    for (let exponent = oddPart; exponent < last; exponent *= 2n) {
      if (power === last) return true;
      power = (power * power) % candidate;
    }
    return false;
  };
  for (let round = 0; round < PRIMALITY_ROUNDS; round++)
    if (!passes(2n + (BigInt(`0x${bytesToHex(randomBytes(32))}`) % (candidate - 3n)))) return false;
  return true;
}

export const portableCrypto = (): Crypto => ({
  digest: (name, bytes) => DIGESTS[name](unsignedBytes(bytes)),
  randomBytes,
  randomUuid: () => crypto.randomUUID(),
  isPrime,
});
