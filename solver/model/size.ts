export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];

export const MILLIMETRES_PER_UNIT: Readonly<Record<Unit, number>> = { mm: 1, cm: 10, m: 1000, in: 25.4 };

/** Sizes have at most six decimals, so in millionths they are whole numbers that add up exactly. */
export const toExact = (size: number): number => Math.round(size * 1e6);
export const fromExact = (millionths: number): number => millionths / 1e6;

/** The greatest common divisor of whole numbers; 0 when all are 0. */
export function gcd(values: Iterable<number>): number {
  let divisor = 0;
  for (const value of values) {
    for (let rest = Math.abs(value); rest > 0;) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor;
}

/** Whether two sums of sizes or prices differ by rounding error alone. */
export const near = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= 1e-7 + 1e-10 * Math.min(Math.abs(a), Math.abs(b));

export function sum<T>(values: Iterable<T>, of: (value: T) => number): number {
  let total = 0;
  for (const value of values) total += of(value);
  return total;
}
