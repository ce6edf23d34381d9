/** Doubles and Floats as Java prints them. */

export function doubleToString(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  // Java gives two digits at least, which shows in the smallest numbers: 4.9E-324.
  return specialText(value) ?? layOut(value.toExponential(size < 1e-322 ? 1 : undefined));
}

export function floatToString(value: number): string {
  const special = specialText(value);
  if (special) return special;
  let decimals = Math.abs(value) < 1e-43 ? 1 : 0;
  while (decimals < 8 && Math.fround(Number(value.toExponential(decimals))) !== value) decimals++;
  return layOut(value.toExponential(decimals));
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
