/** Doubles and Floats as Java 17 prints them, which for large numbers is not always the shortest form. */

const DOUBLE_BITS = 53;
const FLOAT_BITS = 24;

export function doubleToString(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  // Java gives two digits at least, which shows in the smallest numbers: 4.9E-324.
  return (
    specialText(value) ?? longerText(value, DOUBLE_BITS) ?? layOut(value.toExponential(size < 1e-322 ? 1 : undefined))
  );
}

export function floatToString(value: number): string {
  const known = specialText(value) ?? longerText(value, FLOAT_BITS);
  if (known) return known;
  let decimals = Math.abs(value) < 1e-43 ? 1 : 0;
  while (decimals < 8 && Math.fround(Number(value.toExponential(decimals))) !== value) decimals++;
  // Exactly between two candidates, Java takes the even one and JavaScript the greater.
  const longer = value.toExponential(decimals + 1);
  const isEvenTie = /[02468]5e/.test(longer) && Number(longer) === value;
  return layOut(isEvenTie ? longer.replace("5e", "e") : value.toExponential(decimals));
}

function specialText(value: number): string | undefined {
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  return Number.isFinite(value) ? undefined : String(value);
}

function layOut(exponential: string): string {
  const [mantissa, exponentText] = exponential.split("e");
  const exponent = Number(exponentText);
  const plain = exponent >= -3 && exponent < 7;
  const digits = plain ? String(Number(exponential)) : mantissa;
  return `${digits.includes(".") ? digits : `${digits}.0`}${plain ? "" : `E${exponent}`}`;
}

/** The text of a number whose neighbours are whole numbers, or of a small power of two; Java treats both apart. */
function longerText(value: number, bits: number): string | undefined {
  const size = Math.abs(value);
  const estimate = Math.floor(Math.log2(size));
  const power = 2 ** estimate > size ? estimate - 1 : estimate;
  const isSmallPower = size === 2 ** power && size < 1e-3 && power > (bits === FLOAT_BITS ? -126 : -1022);
  if (power < bits && !isSmallPower) return undefined;
  const [scaled, exponent] =
    power > 0 && power < 63 ? roundedWhole(BigInt(size), power - bits - 1) : digitsWithinMargin(size, power, bits);
  const digits = String(scaled);
  return `${value < 0 ? "-" : ""}${digits[0]}.${digits.slice(1).replace(/0+$/, "") || "0"}E${exponent + digits.length - 1}`;
}

type Scaled = [digits: bigint, exponent: number];

/** Drops only as many digits as the unused low bits certainly cover. */
function roundedWhole(whole: bigint, unusedBits: number): Scaled {
  const dropped = unusedBits > 1 ? String(1n << BigInt(unusedBits)).length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  return [(whole + unit / 2n) / unit, dropped];
}

/** Takes digits until the result is within half a step of the number, or within a quarter for a power of two. */
function digitsWithinMargin(size: number, power: number, bits: number): Scaled {
  const first = Number(size.toExponential(20).split("e")[1]);
  const quarterStep = power - bits - 1;
  const scale = 2n ** BigInt(Math.max(quarterStep, 0)) * 10n ** BigInt(Math.max(-first, 0));
  const unit = 2n ** BigInt(Math.max(-quarterStep, 0)) * 10n ** BigInt(Math.max(first, 0));
  let rest = BigInt((size / 2 ** power) * 2 ** (bits + 1)) * scale;
  let margin = (size === 2 ** power ? 1n : 2n) * scale;
  for (let [digits, count] = [0n, 0]; ; count++) {
    digits = digits * 10n + rest / unit;
    rest %= unit;
    const [isNearBelow, isNearAbove] = [rest < margin, rest + margin > unit];
    if (count > 0 && (isNearBelow || isNearAbove)) {
      const roundsUp = isNearAbove && (!isNearBelow || 2n * rest > unit || (2n * rest === unit && digits % 2n === 1n));
      return [digits + BigInt(roundsUp), first - count];
    }
    rest *= 10n;
    margin *= 10n;
  }
}
