/** The names that tell one stage from another. */

export function randomUID(prefix: string): string {
  const digits = Math.floor(Math.random() * 2 ** 48).toString(16);
  return `${prefix}_${digits.padStart(12, "0")}`;
}

export const IdentifiableCompanion = { randomUID };
